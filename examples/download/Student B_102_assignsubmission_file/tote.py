import sys

numbers = iter(sys.stdin.read().split())
matches, types, budget, prize = (int(next(numbers)) for _ in range(4))

chance = {(0, 0): 1.0}
for _ in range(matches):
    first, second, _ = sorted((float(next(numbers)) for _ in range(3)), reverse=True)
    after = {}
    for (doubles, triples), so_far in chance.items():
        for key, cover in ((doubles, triples), first), ((doubles + 1, triples), first + second), ((doubles, triples + 1), 1):
            after[key] = max(after.get(key, 0), so_far * cover)
    chance = after

tickets = [(chance[int(next(numbers)), int(next(numbers))], int(next(numbers))) for _ in range(types)]
wins = 0
for value, cost in sorted(tickets, key=lambda ticket: -ticket[0] / ticket[1]):
    wins += budget // cost * value
    budget %= cost
print(f"{wins * prize:.12f}")

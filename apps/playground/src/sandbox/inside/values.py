"""Describes a learner's values and variables in a few words. values.ts does the same for JavaScript."""

import collections
import decimal
import json
import math
import numbers
import types

LONGEST_TEXT = 200
MOST_ITEMS = 12


def described(value, depth=0):
    if isinstance(value, float):
        return f"{value:.7g}"
    if not isinstance(value, (list, tuple, dict)):
        return "a function" if callable(value) else repr(value)[:LONGEST_TEXT]
    if depth > 3:
        return "…"
    if isinstance(value, dict):
        brackets = "{}"
        items = (f"{described(key, depth + 1)}: {described(item, depth + 1)}" for key, item in value.items())
    else:
        brackets = "[]" if isinstance(value, list) else "()"
        items = (described(item, depth + 1) for item in value)
    kept = []
    for item in items:
        if len(kept) == MOST_ITEMS or sum(map(len, kept)) > LONGEST_TEXT:
            kept.append(f"… {len(value) - len(kept):,} more")
            break
        kept.append(item)
    return brackets[0] + ", ".join(kept) + brackets[1]


def shown(value):
    if value is None:
        return None
    if not isinstance(value, (numbers.Real, decimal.Decimal)) or isinstance(value, bool):
        return described(value)
    try:
        number = float(value)
    except OverflowError:
        number = math.inf if value > 0 else -math.inf
    return number if math.isfinite(number) else {"notFinite": json.dumps(number)}


def twins_in(name, value):
    places = {}
    waiting = collections.deque([(name, value)])
    while waiting and len(places) < 1000:
        place, item = waiting.popleft()
        if not isinstance(item, list):
            continue
        if id(item) in places:
            return [places[id(item)], place]
        places[id(item)] = place
        waiting += ((f"{place}[{index}]", inner) for index, inner in enumerate(item[:MOST_ITEMS]))
    return None


def variables_in(scope):
    return [
        {"name": name, "text": described(value)} | ({"twins": twins} if (twins := twins_in(name, value)) else {})
        for name, value in scope.items()
        if not (name.startswith("__") or callable(value) or isinstance(value, types.ModuleType))
    ]

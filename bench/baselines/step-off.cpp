// Gilmore and Gomory's terminating step-off for the unbounded knapsack, in 64-bit integers.
// Reads "k capacity" and k rows of "cost value", any number of times. Prints each optimum and its time in ms.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>
using namespace std;

struct Item {
  long long cost, value;
};

static long long stepOff(vector<Item> items, long long capacity) {
  sort(items.begin(), items.end(), [](Item a, Item b) {
    __int128 difference = (__int128)a.value * b.cost - (__int128)b.value * a.cost;
    return difference != 0 ? difference > 0 : a.cost < b.cost;
  });
  vector<long long> best(capacity + 1);
  vector<int> last(capacity + 1);
  last[0] = items.size() - 1;
  // Past `horizon` every plan ends in the most efficient item, so copies of it finish the job.
  long long horizon = 0, record = -1, answer = 0;
  for (long long coins = 0; coins <= horizon; coins++) {
    if (best[coins] <= record) continue;
    record = best[coins];
    answer = max(answer, record + (capacity - coins) / items[0].cost * items[0].value);
    for (int t = 0; t <= last[coins]; t++) {
      long long next = coins + items[t].cost, value = record + items[t].value;
      if (next > capacity || value < best[next] || (value == best[next] && t > last[next])) continue;
      best[next] = value;
      last[next] = t;
      if (t > 0) horizon = max(horizon, next);
    }
  }
  return answer;
}

int main() {
  long long capacity;
  for (int k; scanf("%d %lld", &k, &capacity) == 2;) {
    vector<Item> items(k);
    for (Item& item : items)
      if (scanf("%lld %lld", &item.cost, &item.value) != 2) return 1;
    auto start = chrono::steady_clock::now();
    long long answer = stepOff(items, capacity);
    chrono::duration<double, milli> took = chrono::steady_clock::now() - start;
    printf("%lld %.4f\n", answer, took.count());
  }
}

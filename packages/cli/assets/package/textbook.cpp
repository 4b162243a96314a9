// The marking table in O(n^3), then an unbounded knapsack in O(kS).
#include <algorithm>
#include <cstdio>
#include <functional>
#include <iostream>
#include <vector>
using namespace std;
using number = double;

// chance[i][j]: the best chance of covering the matches so far with i doubles and j triples.
static number chance[101][101];

int main() {
  int matches, types, budget;
  long long prize;
  cin >> matches >> types >> budget >> prize;

  chance[0][0] = 1;
  for (int m = 1; m <= matches; m++) {
    number p[3];
    cin >> p[0] >> p[1] >> p[2];
    sort(p, p + 3, greater<number>());
    for (int i = m; i >= 0; i--) {
      for (int j = m - i; j >= 0; j--) {
        chance[i][j] *= p[0];
        if (i > 0) chance[i][j] = max(chance[i][j], chance[i - 1][j] * (p[0] + p[1]));
        if (j > 0) chance[i][j] = max(chance[i][j], chance[i][j - 1]);
      }
    }
  }

  // wins[coins]: the largest expected number of winning tickets for that many coins.
  vector<number> wins(budget + 1);
  while (types--) {
    int doubles, triples, cost;
    cin >> doubles >> triples >> cost;
    number value = chance[doubles][triples];
    for (int coins = cost; coins <= budget; coins++) {
      wins[coins] = max(wins[coins], wins[coins - cost] + value);
    }
  }
  printf("%.12f\n", wins[budget] * prize);
}

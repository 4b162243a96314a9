#include <cstdio>
#include "marking.h"

int main() {
  int matches, types, budget;
  double prize;
  if (scanf("%d %d %d %lf", &matches, &types, &budget, &prize) != 4) return 1;
  Table chance = readMatches(matches);
  std::vector<double> wins(budget + 1);
  for (int doubles, triples, cost; scanf("%d %d %d", &doubles, &triples, &cost) == 3;)
    for (int coins = cost; coins <= budget; coins++)
      wins[coins] = std::max(wins[coins], wins[coins - cost] + chance[doubles + 1][triples + 1]);
  printf("%.12f\n", wins[budget] * prize);
}

#include <math.h>
#include <stdio.h>

static double chance[102][102], wins[100001];

int main(void) {
  FILE *in = fopen("input.txt", "r");
  int matches, types, budget;
  double prize, a, b, c;
  if (!in || fscanf(in, "%d %d %d %lf", &matches, &types, &budget, &prize) != 4) return 1;

  // Indices are shifted by one, so that row and column 0 stay zero.
  chance[1][1] = 1;
  for (int m = 1; m <= matches && fscanf(in, "%lf %lf %lf", &a, &b, &c) == 3; m++) {
    double one = fmax(a, fmax(b, c)), two = 1 - fmin(a, fmin(b, c));
    for (int i = m + 1; i > 0; i--)
      for (int j = m + 2 - i; j > 0; j--)
        chance[i][j] = fmax(chance[i][j] * one, fmax(chance[i - 1][j] * two, chance[i][j - 1]));
  }
  for (int doubles, triples, cost; fscanf(in, "%d %d %d", &doubles, &triples, &cost) == 3;) {
    double value = chance[doubles + 1][triples + 1];
    for (int coins = cost; coins <= budget; coins++)
      if (wins[coins - cost] + value > wins[coins]) wins[coins] = wins[coins - cost] + value;
  }
  fprintf(fopen("output.txt", "w"), "%.12f\n", wins[budget] * prize);
}

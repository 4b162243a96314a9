#include <algorithm>
#include <cstdio>
#include <vector>

// Indices are shifted by one, so that row and column 0 stay zero.
using Table = std::vector<std::vector<double>>;

inline Table readMatches(int matches) {
  Table chance(matches + 2, std::vector<double>(matches + 2));
  chance[1][1] = 1;
  double p[3];
  for (int m = 0; m < matches && scanf("%lf %lf %lf", p, p + 1, p + 2) == 3; m++) {
    std::sort(p, p + 3);
    for (int i = matches + 1; i > 0; i--)
      for (int j = matches + 1; j > 0; j--)
        chance[i][j] = std::max({chance[i][j] * p[2], chance[i - 1][j] * (p[1] + p[2]), chance[i][j - 1]});
  }
  return chance;
}

/* Most contest programs include GCC's <bits/stdc++.h>, which libc++ lacks, and so does every Mac. */

const STANDARD_HEADERS =
  `algorithm any array atomic bit bitset cassert cctype cerrno cfenv cfloat charconv chrono cinttypes
  climits clocale cmath compare complex concepts condition_variable csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib
  cstring ctime cwchar cwctype deque exception filesystem format forward_list fstream functional future initializer_list iomanip
  ios iostream istream iterator limits list locale map memory mutex new numbers numeric optional ostream queue random
  ranges ratio regex set span sstream stack stdexcept streambuf string string_view thread tuple type_traits typeinfo
  unordered_map unordered_set utility valarray variant vector`.split(/\s+/);

/** Two of GCC's inner functions are in common use. libc++ has its own by the first name, for unsigned types only. */
const GCC_FUNCTIONS = `namespace std {
template <class T> constexpr T __tote_gcd(T a, T b) { return b == 0 ? a : __tote_gcd<T>(b, a % b); }
template <class T> constexpr T __tote_lg(T n) { return 63 - __builtin_clzll(n); }
}
#define __gcd __tote_gcd
#define __lg __tote_lg
`;

/** Searched after the toolchain's own folders, so that it serves only where they lack the header. */
export const FALLBACK_FOLDER = ".tote-include";

export const FALLBACK_HEADERS: Record<string, string> = {
  [`${FALLBACK_FOLDER}/bits/stdc++.h`]: [
    "#pragma once",
    ...STANDARD_HEADERS.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif`),
    GCC_FUNCTIONS,
  ].join("\n"),
};

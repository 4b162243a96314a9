/*
 * Contest programs are written for GCC, but a Mac has clang with libc++. This file makes clang accept the
 * most common GCC extensions, and recognises clang's errors for the others.
 */

const STANDARD_HEADERS =
  `algorithm any array atomic bit bitset cassert cctype cerrno cfenv cfloat charconv chrono cinttypes
  climits clocale cmath compare complex concepts condition_variable csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib
  cstring ctime cwchar cwctype deque exception filesystem format forward_list fstream functional future initializer_list iomanip
  ios iostream istream iterator limits list locale map memory mutex new numbers numeric optional ostream queue random
  ranges ratio regex set span sstream stack stdexcept streambuf string string_view thread tuple type_traits typeinfo
  unordered_map unordered_set utility valarray variant vector`.split(/\s+/);

/** Programs often use GCC's internal __gcd and __lg. libc++ has its own __gcd, but only for unsigned types. */
const GCC_FUNCTIONS = `#include <algorithm>
#include <numeric>
#ifndef __GLIBCXX__
namespace std {
template <class T> constexpr T __tote_gcd(T a, T b) { return b == 0 ? a : __tote_gcd<T>(b, a % b); }
template <class T> constexpr T __tote_lg(T n) { return 63 - __builtin_clzll(n); }
}
#define __gcd __tote_gcd
#define __lg __tote_lg
#endif
`;

/** libc++'s std::sort, unlike GCC's, needs a const operator<. This adds one for a type that lacks it. */
const CONST_LESS_THAN = `#ifdef __cpp_concepts
template <class T>
  requires requires(T &a) { a.operator<(a); } && (!requires(const T &a) { a.operator<(a); })
bool operator<(const T &a, const T &b) { return const_cast<T &>(a).operator<(const_cast<T &>(b)); }
#endif
`;

/** The folder for Tote's own headers. It is searched last, so the compiler's headers have priority. */
export const FALLBACK_HEADER_FOLDER = ".tote-include";

const PRELUDE_PATH = `${FALLBACK_HEADER_FOLDER}/prelude.h`;

const BITS_STDCPP_HEADER = STANDARD_HEADERS.map(
  (name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`,
).join("");

/**
 * Returns Tote's own headers, by file name. GCC_FUNCTIONS is added only if the code uses __gcd or __lg,
 * because it includes standard headers whose names can clash with the program's names.
 */
export function fallbackHeadersFor(code: string): Record<string, string> {
  const functions = /\b__(gcd|lg)\b/.test(code) ? GCC_FUNCTIONS : "";
  return {
    [PRELUDE_PATH]: `#ifdef __cplusplus\n${CONST_LESS_THAN}${functions}#endif\n`,
    [`${FALLBACK_HEADER_FOLDER}/bits/stdc++.h`]: BITS_STDCPP_HEADER,
  };
}

/**
 * Options for clang. They allow code that GCC only warns about, and enable library functions that C++17
 * removed but GCC's library still has.
 */
export const GCC_COMPATIBILITY_OPTIONS: readonly string[] = [
  `-include${PRELUDE_PATH}`,
  ...[
    "c++11-narrowing",
    "register",
    "reserved-user-defined-literal",
    "implicit-function-declaration",
    "implicit-int",
  ].map((warning) => `-Wno-${warning}`),
  ...["RANDOM_SHUFFLE", "BINDERS", "UNARY_BINARY_FUNCTION"].map(
    (part) => `-D_LIBCPP_ENABLE_CXX17_REMOVED_${part}`,
  ),
];

/**
 * Each row has an error from clang, and the GCC-only feature that causes it. If an ordinary mistake can give
 * the same error, a third item is a pattern that the source code must also match.
 */
const GCC_ONLY_FEATURES: readonly (readonly [RegExp, string, RegExp?])[] = [
  [/variable-sized object may not be initialized/, "an initialised array of variable length"],
  [/no member named '_Find_\w+'/, "bitset's _Find_first and _Find_next"],
  [/reference to local binding/, "a lambda that captures a structured binding"],
  [/__float128 is not supported/, "__float128"],
  [/'bits\/(extc\+\+|stdtr1c\+\+|stl_\w+)\.h' file not found/, "its inner headers"],
  [/undeclared identifier '__gnu_\w+'/, "the __gnu namespaces"],
  // A libc++ header includes more of the other headers than GCC's does, so it declares more names.
  [
    /reference to '\w+' is ambiguous[\s\S]*lookup is 'std::/,
    "a name that libc++ also uses",
    /^(?![\s\S]*bits\/stdc)/,
  ],
  [
    /(undeclared identifier|no member named) '(ranges|views)'|in namespace 'std::(ranges|views)/,
    "a newer library",
  ],
  [/only meant to be used on x86/, "x86 intrinsics"],
  [/error: .*type specifier.*\n[\d |\t]*main\s*\(/, "a main with no return type"],
  [
    /non-constexpr function '(log\w*|sqrt|cbrt|pow|exp2?|ceil|floor|round|a?(sin|cos|tan)|f?abs)['<]/,
    "mathematics in a constant",
  ],
  [
    /variable length array declaration not allowed at file scope/,
    "an array's size that clang cannot work out",
  ],
  // A missing brace causes this error too. So the pattern rejects output that also has "expected '}'".
  [
    /^(?![\s\S]*expected '\}')[\s\S]*\.c:\d+:\d+: error: function definition is not allowed here/,
    "a nested function",
  ],
  [/error: .*\('const .*' and 'const /, "an operator< without const", /operator\s*<\s*\(/],
];

export function gccOnlyFeatureIn(clangOutput: string, code: string): string | undefined {
  return GCC_ONLY_FEATURES.find(
    ([error, , sourcePattern]) => error.test(clangOutput) && (sourcePattern?.test(code) ?? true),
  )?.[1];
}

export const CLANG_CAVEAT = "the compiler here is clang, which refuses a few programs that GCC takes";

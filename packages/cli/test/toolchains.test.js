// Toolchains as other machines have them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { graded, gradeIn, under } from "./support/classes.js";
import { folderWith, judgeAllOnSample, judgeOnSample, SAMPLE, tote } from "./support/cli.js";
import { binWith, envWith, pathOf, testWith } from "./support/tools.js";

describe("clang with libc++, as on a Mac", () => {
  const withClang = testWith("libc++");
  const env = { ...process.env, CC: "clang", CXX: "clang++ -stdlib=libc++" };

  withClang("accepts the GCC extensions that contest programs use", () => {
    const results = judgeAllOnSample(
      {
        "a.cpp": `#include <bits/stdc++.h>
          using namespace std;
          #ifndef _LIBCPP_VERSION
          #error not libc++
          #endif
          struct Ticket { int cost; bool operator<(const Ticket &other) { return cost < other.cost; } };
          int main() {
            Ticket tickets[] = {{5}, {0}, {3}}; sort(tickets, tickets + 3);
            register int n = tickets[0].cost; int k; cin >> k;
            vector<int> v{k * 1.0, 2}; random_shuffle(v.begin(), v.end());
            map<int, bitset<8>> m; priority_queue<int> q;
            cout << setprecision(9) << __gcd(6 * k, 8) * std::__lg(k + 2) * 1.3 + n;
          }`,
        "c.cpp": `#include <algorithm>
          #include <cstdio>
          int main() { printf("%f", std::__gcd(12, 8) * 2.6); }`,
        "b.c": 'main() { puts("10.4"); }',
      },
      ["--jobs", "2"],
      { env },
    );
    expect(Object.values(results).map(({ verdict }) => verdict)).toEqual(["AC", "AC", "AC"]);
  });

  const GCC_ONLY = {
    "constant.cpp": "#include <cmath>\nconstexpr int LOG = log2(1000); int main() {}",
    "find.cpp": "#include <bitset>\nint main() { return std::bitset<8>()._Find_first(); }",
    "main.cpp": "#define int long long\nmain() {}",
    "name.cpp": "#include <iostream>\nusing namespace std; int ratio; int main() { return ratio; }",
    "nested.c": "int main() { int f() { return 0; } return f(); }",
    "size.cpp": "#include <math.h>\nconst int N = sqrt(1e4); int a[N]; int main() {}",
    "sort.cpp":
      "#include <algorithm>\nstruct T {} t[2]; bool operator<(T &, T &) { return 0; } int main() { std::sort(t, t + 2); }",
    "tree.cpp": "#include <ext/pb_ds/tag_and_trait.hpp>\nint main() {}",
  };

  testWith("libc++", "g++")(
    "does not judge a program that needs GCC, but gives CE for an ordinary mistake",
    () => {
      const slips = {
        "slip.cpp": "int main() { return x; }",
        "brace.c": "int f() { if (1) {}\nint main() {}",
      };
      const { cwd, students } = graded(under("c", { ...GCC_ONLY, ...slips }), ["c"], { env });
      for (const name of Object.keys(GCC_ONLY))
        execFileSync(name.endsWith(".c") ? "gcc" : "g++", ["-w", "-fsyntax-only", `c/${name}`], { cwd });
      expect(Object.fromEntries(students.map(({ files, verdict }) => [files[0], verdict]))).toEqual({
        ...Object.fromEntries(Object.keys(GCC_ONLY).map((name) => [name, "NOT_JUDGED"])),
        "slip.cpp": "CE",
        "brace.c": "CE",
      });
      const slip = students.find(({ name }) => name === "slip");
      for (const text of [slip.remarks.join(), readFileSync(join(cwd, "out", slip.feedback), "utf8")])
        expect(text).toContain("is clang");
      const { stdout } = tote(["judge", "c/nested.c", "c/slip.cpp", "--tests", "t", "--json"], { cwd, env });
      expect(stdout).toMatch(/seems to need GCC \(for a nested function\).*the compiler here is clang/s);
    },
  );
});

testWith("g++")("a toolchain's own bits/stdc++.h comes before Tote's", () => {
  // Only GCC's brings in <cuchar>.
  const source = "#include <bits/stdc++.h>\n#ifndef _GLIBCXX_CUCHAR\n#error replaced\n#endif\n#error its own";
  const cwd = folderWith({ "a.cpp": source, "t/1.in": SAMPLE });
  const { stdout } = tote(["judge", "a.cpp", "--tests", "t", "--no-findings", "--json"], { cwd });
  expect(JSON.parse(stdout).submissions[0].compilerOutput.match(/(?<=error: #error ).*/g)).toEqual([
    "its own",
  ]);
});

testWith("gcc")("CC may hold options, a wrong one is named, and a change judges the class again", () => {
  const withCC = (CC) => ({ env: { ...process.env, CC } });
  const source = '#include <stdio.h>\nint main() { printf("%f", X); }';
  const first = graded({ "c/a.c": source }, ["c"], withCC("gcc -DX=10.4"));
  const again = (CC) => gradeIn(first.cwd, ["c"], withCC(CC)).students[0];
  expect([first.students[0].verdict, again("gcc '-DX=1.0 + 2'").verdict]).toEqual(["AC", "WA"]);
  expect(again("absent-cc").reason).toContain('CC is "absent-cc", but there is no program absent-cc');
});

describe("Python", () => {
  const real = () =>
    execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" }).trim();

  testWith("python3").each([
    ["python", "echo 'Python was not found; install it from the Store' >&2; exit 9"],
    ["py", "exit 0"],
  ])("is found as %s if python3 does not work", (name, stub) => {
    const PATH = binWith({ python3: stub, [name]: `exec '${real()}' "$@"` });
    expect(judgeOnSample("a.py", "print(10.4)", [], { env: { PATH } }).verdict).toBe("AC");
  });

  testWith("Linux")("says what is wrong with the first if none works", () => {
    const PATH = binWith({ python3: "echo no such version >&2; exit 1" });
    expect(() => judgeOnSample("a.py", "", [], { env: { PATH } })).toThrow(
      /python3 does not work \(no such version\); install Python 3/,
    );
  });

  testWith("python3")("writes UTF-8 whatever the system's code page", () => {
    const source = "import sys\nsys.exit('Ж é ' + str(sys.flags.utf8_mode))";
    expect(judgeOnSample("a.py", source).message).toContain("Ж é 1");
  });
});

testWith("rustc")("Rust needs no linker on the user's PATH", () => {
  const root = execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim();
  const PATH = binWith({ rustc: { linkTo: `${root}/bin/rustc` } });
  expect(judgeOnSample("a.rs", 'fn main() { println!("10.4"); }', [], { env: { PATH } }).verdict).toBe("AC");
});

testWith("mcs")("C# needs only mono on PATH, since mcs is a batch file on Windows", () => {
  const PATH = binWith({ mono: { linkTo: pathOf("mono") } });
  const source = "class P { static void Main() { System.Console.WriteLine(10.4); } }";
  expect(judgeOnSample("a.cs", source, [], { env: { PATH } }).verdict).toBe("AC");
});

testWith("Linux", "gcc")("a compiler's CRLF line ends are not shown as \\x0d", () => {
  const gcc = `grep -q slip main.c || exec '${pathOf("gcc")}' "$@"; printf 'main.c:1: error: one\\r\\ntwo\\r\\n' >&2; exit 1`;
  const cwd = folderWith({ "a.c": "slip", "t/1.in": SAMPLE });
  const { stdout } = tote(["judge", "a.c", "--tests", "t"], { cwd, env: envWith({ gcc }) });
  expect(stdout).toMatch(/error: one\n +two\n/);
});

test("--weights accepts spaces, because PowerShell turns commas into spaces", () => {
  const files = { "c/a.js": "console.log(10.4)", "t/b c/1.in": "1 1 1 1\n1 0 0\n0 0 1\n" };
  for (const weights of ["1=3,b c=1", "1=3 b c=1"])
    expect(graded(files, ["c", "--weights", weights]).students[0].score).toBe(75);
});

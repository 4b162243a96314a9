// These tests read the build, as a user's program would.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Rolldown } from "tsdown";
import { expect, test } from "vitest";
import { SAMPLE, thrownBy } from "./support/fixtures.js";

const DIST = join(import.meta.dirname, "../dist");
const ENTRIES = ["index", "tables", "judging"];
const load = { js: (file) => import(file), cjs: createRequire(import.meta.url) };

async function bundleOf(source) {
  const plugin = {
    resolveId: (id) => (id === "entry" ? id : null),
    load: (id) => (id === "entry" ? source : null),
  };
  const { output } = await Rolldown.build({
    input: "entry",
    plugins: [plugin],
    write: false,
    output: { minify: true },
  });
  return output[0].code;
}

const declarations = readdirSync(DIST)
  .filter((file) => file.endsWith(".d.ts"))
  .map((file) => [file.replace(/-\w+\.d\.ts$/, "-shared.d.ts"), readFileSync(join(DIST, file), "utf8")]);

test("the public API is pinned: a line may be added to the snapshot, but never changed or removed", async () => {
  const bare = (text) =>
    text
      .replace(/\/\*\*[\s\S]*?\*\/|^\/\/#.*|^import .*/gm, "")
      .split("\n")
      .filter((line) => line.trim() !== "" && !/^export \{ \w+ as \w,/.test(line))
      .join("\n");
  const api = declarations.map(([name, text]) => `// ${name}\n${bare(text)}\n`).sort();
  await expect(api.join("\n")).toMatchFileSnapshot("public-api.txt");
});

test("every declaration has TSDoc", () => {
  const undocumented = declarations.flatMap(
    ([, text]) => text.match(/(?<!\*\/\n)^(export )?(declare|interface|type) .*/gm) ?? [],
  );
  expect(undocumented).toEqual([]);
});

test("an InputError is recognised whichever entry point and module system threw it", async () => {
  const builds = await Promise.all(
    ["js", "cjs"].map((format) =>
      Promise.all(ENTRIES.map((entry) => load[format](join(DIST, `${entry}.${format}`)))),
    ),
  );
  const errors = builds.flatMap(([main, tables, judging]) =>
    [
      () => main.parseProblem(""),
      () => new tables.MarkingTable(SAMPLE).layer(9),
      () => judging.validateInput(""),
    ].map(thrownBy),
  );
  for (const { InputError } of builds.flat()) {
    expect(errors.every((error) => error instanceof InputError)).toBe(true);
    expect([new Error(), null, "text"].some((value) => value instanceof InputError)).toBe(false);
  }
});

test("importing only solve bundles to under 7 kB, minified and gzipped", async () => {
  const size = gzipSync(
    await bundleOf(`export { solve } from ${JSON.stringify(join(DIST, "index.js"))};`),
  ).length;
  expect(size).toBeGreaterThan(1000);
  expect(size).toBeLessThan(7000);
});

test.each(ENTRIES)("loading %s does nothing that a bundler must keep", async (entry) => {
  const code = readdirSync(DIST)
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(DIST, file), "utf8"));
  expect(code.join()).not.toMatch(/from "(?!\.\/)|\bprocess\.|\bBuffer\b|globalThis/);
  expect(await bundleOf(`import ${JSON.stringify(join(DIST, `${entry}.js`))};`)).toBe("");
});

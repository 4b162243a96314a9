/* An option that a rerun leaves out keeps its earlier value, so that one class is marked in one way. */
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { Failure, note } from "../failure.ts";

/** By option. A path is from the output folder, so that both can be moved. */
export type Settings = Record<string, string | string[] | boolean>;

/** The options in one list replace each other. Both seed and tests choose the tests. */
const REMEMBERED = [
  ["seed", "tests"],
  ["weights"],
  ["time-limit"],
  ["memory-limit"],
  ["pypy", "no-pypy"],
  ["from"],
  ["gradebook"],
  ["column"],
  ["playground"],
  ["sandbox"],
];
const PATHS = ["tests", "gradebook"];

/** `given` are the options on the command line. Returns those for this run, and what to store for the next. */
export function withEarlierSettings(
  given: Settings,
  earlier: Settings,
  out: string,
): { options: Settings; stored: Settings } {
  const before = withPaths(earlier, (path) => relative(".", resolve(out, path)) || ".");
  if (typeof before.gradebook === "string" && !given.gradebook && !existsSync(before.gradebook)) {
    note(
      `the earlier run's gradebook is not found at ${before.gradebook}, so no copy is filled in; give --gradebook`,
    );
    delete before.gradebook;
  }
  // Running with no sandbox has to be asked for each time.
  if (before.sandbox !== "require") delete before.sandbox;
  const isGiven = (names: string[]): boolean => names.some((name) => name in given);
  if (typeof before.tests === "string" && !isGiven(["seed", "tests"]) && !existsSync(before.tests))
    throw new Failure(`the earlier run's tests are not found at ${before.tests}; give --tests or --seed`);
  const typed = withPaths(given, (path) => relative(".", path) || ".");
  if (before.weights && !given.weights && isGiven(["seed", "tests"]) && typed.tests !== before.tests) {
    note(
      `other tests may have other groups, so the earlier ${spelled(only(before, ["weights"]))} is not used`,
    );
    delete before.weights;
  }
  const kept = only(before, REMEMBERED.filter((names) => !isGiven(names)).flat());
  if (Object.keys(kept).length > 0) note(`as in the earlier run: ${spelled(kept)}`);
  for (const names of REMEMBERED.filter(isGiven)) {
    const [old, now] = [before, typed].map((settings) => spelled(only(settings, names)));
    if (old && old !== now) note(`${now} replaces the earlier ${old}`);
  }
  const options = { ...given, ...kept };
  // A seed has no effect on a folder of tests.
  if (options.tests) delete options.seed;
  return { options, stored: withPaths(only(options, REMEMBERED.flat()), (path) => relative(out, path)) };
}

function only(settings: Settings, names: readonly string[]): Settings {
  return Object.fromEntries(names.flatMap((name) => (name in settings ? [[name, settings[name]!]] : [])));
}

function withPaths(settings: Settings, change: (path: string) => string): Settings {
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [
      name,
      PATHS.includes(name) ? change(String(value)) : value,
    ]),
  );
}

function spelled(settings: Settings): string {
  return Object.entries(settings)
    .flatMap(([name, value]) =>
      [value].flat().map((each) => (each === true ? `--${name}` : `--${name} ${each}`)),
    )
    .join(" ");
}

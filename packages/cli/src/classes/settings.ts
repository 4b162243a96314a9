/* If a later run leaves out an option, the earlier run's value is used, so that the whole class is graded alike. */
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { Failure, note } from "../failure.ts";

/**
 * Values by the option's name. A stored path is relative to the output folder, so that both can be moved
 * together.
 */
export type Settings = Record<string, string | string[] | boolean>;

/**
 * The options that are stored. Giving one option of an inner list discards the stored values of that whole
 * list.
 */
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
const PATH_OPTIONS = ["tests", "gradebook"];

/**
 * `given` are the options on the command line. Returns the options for this run, and those to store for the
 * next run.
 */
export function withEarlierSettings(
  given: Settings,
  earlier: Settings,
  out: string,
): { options: Settings; stored: Settings } {
  const before = mapPaths(earlier, (path) => relative(".", resolve(out, path)) || ".");
  if (typeof before.gradebook === "string" && !given.gradebook && !existsSync(before.gradebook)) {
    note(
      `the earlier run's gradebook is not found at ${before.gradebook}, so no copy is filled in; give --gradebook`,
    );
    delete before.gradebook;
  }
  // Only `--sandbox require` is remembered. For safety, `--sandbox off` must be given each time.
  if (before.sandbox !== "require") delete before.sandbox;
  const isGiven = (names: string[]): boolean => names.some((name) => name in given);
  if (typeof before.tests === "string" && !isGiven(["seed", "tests"]) && !existsSync(before.tests))
    throw new Failure(`the earlier run's tests are not found at ${before.tests}; give --tests or --seed`);
  const typed = mapPaths(given, (path) => relative(".", path) || ".");
  if (before.weights && !given.weights && isGiven(["seed", "tests"]) && typed.tests !== before.tests) {
    note(
      `other tests may have other groups, so the earlier ${asArguments(pick(before, ["weights"]))} is not used`,
    );
    delete before.weights;
  }
  const kept = pick(before, REMEMBERED.filter((names) => !isGiven(names)).flat());
  if (Object.keys(kept).length > 0) note(`as in the earlier run: ${asArguments(kept)}`);
  for (const names of REMEMBERED.filter(isGiven)) {
    const [old, now] = [before, typed].map((settings) => asArguments(pick(settings, names)));
    if (old && old !== now) note(`${now} replaces the earlier ${old}`);
  }
  const options = { ...given, ...kept };
  // A seed has no effect on a folder of tests.
  if (options.tests) delete options.seed;
  return { options, stored: mapPaths(pick(options, REMEMBERED.flat()), (path) => relative(out, path)) };
}

function pick(settings: Settings, names: readonly string[]): Settings {
  return Object.fromEntries(names.flatMap((name) => (name in settings ? [[name, settings[name]!]] : [])));
}

function mapPaths(settings: Settings, change: (path: string) => string): Settings {
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [
      name,
      PATH_OPTIONS.includes(name) ? change(String(value)) : value,
    ]),
  );
}

function asArguments(settings: Settings): string {
  return Object.entries(settings)
    .flatMap(([name, value]) =>
      [value].flat().map((each) => (each === true ? `--${name}` : `--${name} ${each}`)),
    )
    .join(" ");
}

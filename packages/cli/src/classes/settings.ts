/*
 * Remembers the options of `tote grade`. If a later run leaves out an option, the earlier value is used, so
 * that all students are graded in the same way.
 */
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { Failure, printNote } from "../failure.ts";

/**
 * Option values, by the option's name. A path is stored relative to the output folder, so it stays valid if
 * the output folder and the file are moved together.
 */
export type Settings = Record<string, string | string[] | boolean>;

/**
 * The options to remember. Options in the same inner list replace each other: for example, giving --seed
 * discards a remembered --tests.
 */
const REMEMBERED_OPTIONS = [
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
 * Adds the earlier run's settings to those on the command line. Returns the `options` for this run, and the
 * settings to be `stored` for the next run.
 */
export function withEarlierSettings(
  givenSettings: Settings,
  earlierSettings: Settings,
  outFolder: string,
): { options: Settings; stored: Settings } {
  const oldSettings = mapPaths(earlierSettings, (path) => relative(".", resolve(outFolder, path)) || ".");
  if (
    typeof oldSettings.gradebook === "string" &&
    !givenSettings.gradebook &&
    !existsSync(oldSettings.gradebook)
  ) {
    printNote(
      `the earlier run's gradebook is not found at ${oldSettings.gradebook}, so no copy is filled in; give --gradebook`,
    );
    delete oldSettings.gradebook;
  }
  // Only `--sandbox require` is remembered. For safety, `--sandbox off` must be given each time.
  if (oldSettings.sandbox !== "require") delete oldSettings.sandbox;
  const isGiven = (names: string[]): boolean => names.some((name) => name in givenSettings);
  if (typeof oldSettings.tests === "string" && !isGiven(["seed", "tests"]) && !existsSync(oldSettings.tests))
    throw new Failure(
      `the earlier run's tests are not found at ${oldSettings.tests}; give --tests or --seed`,
    );
  const newSettings = mapPaths(givenSettings, (path) => relative(".", path) || ".");
  if (
    oldSettings.weights &&
    !givenSettings.weights &&
    isGiven(["seed", "tests"]) &&
    newSettings.tests !== oldSettings.tests
  ) {
    printNote(
      `other tests may have other groups, so the earlier ${asArguments(pickOptions(oldSettings, ["weights"]))} is not used`,
    );
    delete oldSettings.weights;
  }
  const keptSettings = pickOptions(oldSettings, REMEMBERED_OPTIONS.filter((names) => !isGiven(names)).flat());
  if (Object.keys(keptSettings).length > 0) printNote(`as in the earlier run: ${asArguments(keptSettings)}`);
  for (const names of REMEMBERED_OPTIONS.filter(isGiven)) {
    const [oldArguments, newArguments] = [oldSettings, newSettings].map((settings) =>
      asArguments(pickOptions(settings, names)),
    );
    if (oldArguments && oldArguments !== newArguments)
      printNote(`${newArguments} replaces the earlier ${oldArguments}`);
  }
  const options = { ...givenSettings, ...keptSettings };
  // A seed has no effect on a folder of tests.
  if (options.tests) delete options.seed;
  return {
    options,
    stored: mapPaths(pickOptions(options, REMEMBERED_OPTIONS.flat()), (path) => relative(outFolder, path)),
  };
}

function pickOptions(settings: Settings, names: readonly string[]): Settings {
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
      [value].flat().map((item) => (item === true ? `--${name}` : `--${name} ${item}`)),
    )
    .join(" ");
}

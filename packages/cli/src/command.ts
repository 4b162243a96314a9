import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { UsageError } from "./failure.ts";
import { expandWildcards } from "./io/wildcards.ts";

/** What each file in commands/ exports. */
export interface Command {
  help: string;
  /** Returns the exit code. */
  run(args: string[]): number | Promise<number>;
  /** The exit code for wrong usage. The default is 2. */
  usageExitCode?: number;
  /** The exit code for any other failure. The default is 1. */
  exitCodeOnError?: number;
}

type ParsedArguments<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true; tokens: true }>
>;

export function parseCommandLine<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
  maxPositionals: number,
): ParsedArguments<Options> & { givenOptions: Set<string> } {
  let parsed: ParsedArguments<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    // The first sentence of Node's message gives the cause. The rest is advice for programmers.
    const cause = (error as Error).message.split(/\.\s/)[0]!;
    throw new UsageError(cause[0]!.toLowerCase() + cause.slice(1));
  }
  if (process.platform === "win32") parsed.positionals = parsed.positionals.flatMap(expandWildcards);
  const extraArgument = parsed.positionals[maxPositionals];
  if (extraArgument !== undefined) throw new UsageError(`unexpected argument "${extraArgument}"`);
  if (parsed.positionals.includes("")) throw new UsageError("an argument is empty");
  const emptyOption = Object.entries(parsed.values).find(([, value]) => value === "");
  if (emptyOption) throw new UsageError(`the value of --${emptyOption[0]} is empty`);
  const givenOptions = new Set(parsed.tokens.flatMap((token) => (token.kind === "option" ? token.name : [])));
  return { ...parsed, givenOptions };
}

/** Parses a numeric option. The number must be whole, unless a `unit` such as "seconds" is given. */
export function numberOption(name: string, text: string, min: number, max: number, unit?: string): number {
  const value = (unit ? /^\d*\.?\d+$/ : /^\d+$/).test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new UsageError(
    `--${name}: expected ${unit ?? "a whole number"} from ${min} to ${max}, found "${text}"`,
  );
}

/**
 * Removes the options for test sets and log files, which Tote does not need. Online judges pass them to
 * checkers and validators that follow the conventions of the testlib library.
 */
export function withoutTestlibOptions(args: readonly string[]): string[] {
  const keptArgs: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    if (arg === "--") return [...keptArgs, ...args.slice(index)];
    if (!/^--(testset|group|testCase|test(OverviewLog|Markup|Case)FileName)(=|$)/.test(arg))
      keptArgs.push(arg);
    // Skip the option's value unchecked, because it may be empty or start with a dash.
    else if (!arg.includes("=") && ++index === args.length)
      throw new UsageError(`${arg} needs a name after it`);
  }
  return keptArgs;
}

export const SEED_OPTION = { seed: { type: "string", default: "1" } } as const;

export function seedFrom({ seed }: { seed: string }): number {
  return numberOption("seed", seed, 0, Number.MAX_SAFE_INTEGER);
}

/** `--points` sets how many of an assignment's points the autograder on Gradescope can give. */
export const POINTS_OPTION = { points: { type: "string" } } as const;

export function pointsFrom({ points }: { points?: string }): number | undefined {
  return points === undefined ? undefined : numberOption("points", points, 0.01, 1e6, "a number");
}

import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { UsageError } from "./failure.ts";
import { expandWildcards } from "./io/wildcards.ts";

/** What each file in commands/ exports. */
export interface Command {
  help: string;
  /** Returns the exit code. */
  run(args: string[]): number | Promise<number>;
  /** The exit code for wrong usage; 2 unless given. */
  usageExit?: number;
  /** The exit code for any other failure; 1 unless given. */
  failureExit?: number;
}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true; tokens: true }>
>;

/** `given` names the options that were typed. */
export function parseCommandLine<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
  mostPositionals: number,
): Parsed<Options> & { given: Set<string> } {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    // Node's first sentence names the fault; the rest is advice for programmers.
    const fault = (error as Error).message.split(/\.\s/)[0]!;
    throw new UsageError(fault[0]!.toLowerCase() + fault.slice(1));
  }
  if (process.platform === "win32") parsed.positionals = parsed.positionals.flatMap(expandWildcards);
  const extra = parsed.positionals[mostPositionals];
  if (extra !== undefined) throw new UsageError(`unexpected argument "${extra}"`);
  if (parsed.positionals.includes("")) throw new UsageError("an argument is empty");
  const empty = Object.entries(parsed.values).find(([, value]) => value === "");
  if (empty) throw new UsageError(`the value of --${empty[0]} is empty`);
  const given = new Set(parsed.tokens.flatMap((token) => (token.kind === "option" ? token.name : [])));
  return { ...parsed, given };
}

/** The value of a numeric option. It must be whole unless it has a `unit` that can be divided. */
export function numberOption(name: string, text: string, least: number, most: number, unit?: string): number {
  const value = (unit ? /^\d*\.?\d+$/ : /^\d+$/).test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(
    `--${name}: expected ${unit ?? "a whole number"} from ${least} to ${most}, found "${text}"`,
  );
}

/** Testlib's programs are told which tests a file belongs to, and where to describe it. Neither matters here. */
export function withoutTestlibLabels(args: readonly string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    if (arg === "--") return [...kept, ...args.slice(index)];
    if (!/^--(testset|group|testCase|test(OverviewLog|Markup|Case)FileName)(=|$)/.test(arg)) kept.push(arg);
    // A group's name may be empty, or start with a dash.
    else if (!arg.includes("=") && ++index === args.length)
      throw new UsageError(`${arg} needs a name after it`);
  }
  return kept;
}

export const SEED_OPTION = { seed: { type: "string", default: "1" } } as const;

export function seedFrom({ seed }: { seed: string }): number {
  return numberOption("seed", seed, 0, Number.MAX_SAFE_INTEGER);
}

/** A Gradescope autograder's share of the assignment's points. */
export const POINTS_OPTION = { points: { type: "string" } } as const;

export function pointsFrom({ points }: { points?: string }): number | undefined {
  return points === undefined ? undefined : numberOption("points", points, 0.01, 1e6, "a number");
}

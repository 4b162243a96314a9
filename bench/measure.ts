import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { join } from "node:path";

export const CLI: string = join(import.meta.dirname, "../packages/cli/dist/tote.cjs");

// Extra certificates add tens of milliseconds to every start of Node, which would make the ratios look better.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...environment } = process.env;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function milliseconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export function medianOf(runs: number, sample: () => number): number {
  return median(Array.from({ length: runs }, sample));
}

export function run([program, ...args]: readonly string[], input = "", status = 0): SpawnSyncReturns<string> {
  const result = spawnSync(program!, args, { input, encoding: "utf8", env: environment, maxBuffer: 1 << 28 });
  if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
  if (result.status !== status) throw new Error(`${program} ${args.join(" ")} failed: ${result.stderr}`);
  return result;
}

/**
 * The median wall time of each command, in ms. They take turns, so that a change in the machine's speed affects
 * all of them. A shell starts them, because forking this large process would add milliseconds to each.
 */
export function wallTimes(
  commands: readonly (readonly string[])[],
  runs: number,
  inputFile = "/dev/null",
): number[] {
  const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const round = commands.map(
    (words) => `time ${words.map(quoted).join(" ")} <${quoted(inputFile)} &>/dev/null\n`,
  );
  const script = `set -e; LC_NUMERIC=C; TIMEFORMAT=%3R\n${round.join("").repeat(runs)}`;
  const seconds = run(["bash", "-c", script]).stderr.trim().split("\n").map(Number);
  return commands.map(
    (_, side) => 1000 * median(seconds.filter((_, index) => index % commands.length === side)),
  );
}

/** Peak resident memory, from GNU time. */
export function peakMiB(command: readonly string[], input = ""): number {
  return (
    Number(
      run(["time", "-f", "%M", ...command], input)
        .stderr.trim()
        .split("\n")
        .at(-1),
    ) / 1024
  );
}

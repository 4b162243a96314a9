import { availableParallelism } from "node:os";
import { numberOption } from "../command.ts";
import { UsageError } from "../failure.ts";
import { LANGUAGES } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import { SANDBOX_MODES, type SandboxMode } from "../sandbox/machine.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { Cores } from "./cores.ts";

/** The options that `judge`, `grade` and `stress` share. */
export const RUN_OPTIONS = {
  "time-limit": { type: "string", multiple: true },
  pypy: { type: "boolean" },
  "no-findings": { type: "boolean" },
  "memory-limit": { type: "string", default: "256" },
  sandbox: { type: "string", default: "auto" },
} as const;

export const RUN_OPTIONS_HELP = `  --time-limit SEC    CPU time for each test (2); repeat it as python=10 to give
                      one language its own
  --pypy              Run all Python with PyPy, not only files that ask for it
  --no-findings       Do not experiment on a failing program to find its faults
  --memory-limit MIB  Resident memory (256)
  --sandbox MODE      auto: confine where bubblewrap works; require; off`;

export const COMMAND_OPTION = { command: { type: "string", multiple: true } } as const;
export const COMMAND_OPTION_HELP = "  --command TEXT      Take a command as a submission; no shell reads it";

const FIXED_LIMITS = { outputBytes: 8 << 20, diskBytes: 64 << 20, files: 1000 };

/** Returns the limits for a language. With no argument, returns those for an executable or a command. */
export type LimitsFor = (language?: Language) => Limits;

export function limitsFrom(values: { "time-limit"?: string[]; "memory-limit": string }): LimitsFor {
  const memoryKiB = 1024 * numberOption("memory-limit", values["memory-limit"], 1, 65_536);
  // The time limits, by language id. The key `undefined` holds the default limit.
  const secondsByLanguage = new Map<string | undefined, number>([[undefined, 2]]);
  for (const text of values["time-limit"] ?? []) {
    const [, name, amount = ""] = /^(?:(.*)=)?(.*)$/s.exec(text)!;
    secondsByLanguage.set(
      name === undefined ? name : languageNamed(name).id,
      numberOption("time-limit", amount, 0.01, 3600, "seconds"),
    );
  }
  return (language) => {
    const cpuMs = Math.round(
      1000 * (secondsByLanguage.get(language?.id) ?? secondsByLanguage.get(undefined)!),
    );
    return { cpuMs, wallMs: 2 * cpuMs + 1000, memoryKiB, ...FIXED_LIMITS };
  };
}

function languageNamed(text: string): Language {
  const word = text.toLowerCase();
  const language = LANGUAGES.find(
    ({ id, name, extensions }) =>
      word === id || word === name.toLowerCase() || extensions.includes(`.${word}`),
  );
  if (language) return language;
  throw new UsageError(
    `--time-limit: expected one of ${LANGUAGES.map(({ id }) => id).join(", ")}, found "${text}"`,
  );
}

export function sandboxModeFrom({ sandbox }: { sandbox: string }): SandboxMode {
  const mode = SANDBOX_MODES.find((known) => known === sandbox);
  if (!mode) throw new UsageError(`--sandbox: expected ${SANDBOX_MODES.join(", ")}, found "${sandbox}"`);
  return mode;
}

/**
 * Reads --jobs, and allows at most one job for each core. More jobs would slow the programs down, which could
 * change their verdicts.
 */
export function coresFrom({ jobs = "4096" }: { jobs?: string }): Cores {
  return new Cores(Math.min(numberOption("jobs", jobs, 1, 4096), availableParallelism()));
}

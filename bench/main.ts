import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchAttack } from "./attack.ts";
import { benchFindings } from "./findings.ts";
import { benchGrade } from "./grade.ts";
import { hostileInputs, inputsIn, knownSlowInputs, seededInputs } from "./inputs.ts";
import { benchJudge } from "./judge.ts";
import { benchKnapsack, instancesIn } from "./knapsack.ts";
import { benchPlayground } from "./playground.ts";
import { benchScale } from "./scale.ts";
import { benchSolver } from "./solver.ts";

const HELP = `Usage: pnpm bench [FOLDER] [--seed N] [--only PARTS] [--rounds N] [--save DIR]

Times the solvers on seeded inputs, or on the .in or .ukp files in FOLDER.
Needs Linux, g++, GNU time and Chromium.

  --only PARTS  Some of solver,hostile,attack,knapsack,scale,judge,findings,grade,playground
  --rounds N    Changes that the attack tries on each starting input (default 10)
  --save DIR    Keep the slowest inputs that the attack finds, in a new folder in DIR`;

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    args: process.argv.slice(2).filter((arg) => arg !== "--"),
    options: {
      seed: { type: "string", default: "1" },
      only: { type: "string" },
      rounds: { type: "string", default: "10" },
      save: { type: "string" },
      help: { type: "boolean" },
    },
    allowPositionals: true,
  });
  if (values.help) {
    console.log(HELP);
    return;
  }
  const { seed } = values;
  if (!/^\d+$/.test(values.rounds)) throw new Error(`--rounds takes a whole number, not "${values.rounds}"`);
  const [folder, saveIn] = [positionals[0], values.save].map(
    (path) => path && resolve(process.env.INIT_CWD ?? ".", path),
  );
  const instances = folder ? instancesIn(folder) : [];
  const parts: Record<string, () => void | Promise<void>> = {
    solver: () => benchSolver(folder ? inputsIn(folder) : seededInputs(seed), scratch, "usual"),
    hostile: () =>
      benchSolver(
        folder ? inputsIn(folder) : [...hostileInputs(seed), ...knownSlowInputs()],
        scratch,
        "hostile",
      ),
    attack: () => benchAttack(seed, Number(values.rounds), scratch, saveIn, folder),
    knapsack: () => benchKnapsack(seed, scratch, instances),
    scale: () => benchScale(seed),
    judge: () => benchJudge(scratch),
    findings: () => benchFindings(scratch),
    grade: () => benchGrade(scratch),
    playground: benchPlayground,
  };
  const forFolder = instances.length > 0 ? "knapsack" : "solver";
  const chosen = values.only?.split(",") ?? (folder ? [forFolder] : Object.keys(parts));
  const unknown = chosen.find((part) => !Object.hasOwn(parts, part));
  if (unknown !== undefined) throw new Error(`no part is called "${unknown}"\n${HELP}`);
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  for (const part of chosen) await parts[part]!();
}

const scratch = mkdtempSync(join(tmpdir(), "tote-bench-"));
try {
  await main(scratch);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/* The solver as one file for an online judge. `tote export --format submission` writes it. */
import { formatAnswer, parseProblem, solve } from "@tote-solver/core";
import { waitForV8Compiler } from "../exit-deadlock.ts";

// A dynamic import works whether the judge runs this file as CommonJS or as a module.
Promise.all([import("node:fs"), import("node:v8")]).then(
  ([{ existsSync, readFileSync, writeFileSync }, v8]) => {
    const usesFiles = existsSync("input.txt");
    try {
      const answer = `${formatAnswer(solve(parseProblem(readFileSync(usesFiles ? "input.txt" : 0))))}\n`;
      if (usesFiles) writeFileSync("output.txt", answer);
      else process.stdout.write(answer);
    } catch (error) {
      console.error((error as Error).message);
      process.exitCode = 1;
    }
    waitForV8Compiler(v8.setFlagsFromString);
  },
);

/* A cache of test results. Each is a JSON file, named by a hash of everything that can affect the result. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../io/output.ts";
import type { Assessment } from "./assess.ts";

const VERSION = 1;

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** Hashes Tote's own code. Any change to it may change a result, even if the version number is the same. */
function hashOfToteCode(): string {
  const bundles = readdirSync(__dirname).filter((name) => name.endsWith(".cjs"));
  return hashOf(Buffer.concat(bundles.sort().map((name) => readFileSync(join(__dirname, name)))));
}

export class AssessmentStore {
  private readonly folder: string;
  private readonly conditions: string;

  /** `conditions` holds the data that affects all results, such as the tests and the options. */
  constructor(folder: string, conditions: unknown) {
    this.folder = folder;
    this.conditions = hashOf(JSON.stringify([hashOfToteCode(), conditions]));
  }

  /** Returns the cache key. `program` holds the data that affects only this result, such as the source. */
  keyFor(program: unknown): string {
    return hashOf(JSON.stringify([this.conditions, program]));
  }

  /** Reads a stored assessment. Undefined if its file is missing or damaged, so that it is computed again. */
  load(key: string): Assessment | undefined {
    try {
      const { version, check, assessment } = JSON.parse(readFileSync(this.pathOf(key), "utf8"));
      return version === VERSION && check === hashOf(JSON.stringify(assessment)) ? assessment : undefined;
    } catch {
      return undefined;
    }
  }

  save(key: string, assessment: Assessment): void {
    const check = hashOf(JSON.stringify(assessment));
    writeAtomically(this.pathOf(key), `${JSON.stringify({ version: VERSION, check, assessment })}\n`);
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.json`);
  }
}

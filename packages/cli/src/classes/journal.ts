/* What earlier runs on an output folder did. It only grows, so a kill can lose no more than its last line. */
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, Failure } from "../failure.ts";
import type { Marks } from "./earlier-marks.ts";
import type { Settings } from "./settings.ts";

const VERSION = 1;

type Line =
  | { version: number }
  | { file: string; hash: string }
  | { source: string; students: string[] }
  | { student: string; entry: string }
  | { marks: Marks }
  | { settings: Settings };

export class Journal {
  /** For each file, the hashes of all that has been written to it, the newest last. */
  readonly written: Map<string, Set<string>> = new Map();
  /** The entry file that the teacher has chosen, by student. */
  readonly entries: Map<string, string> = new Map();
  roster: { source: string; students: string[] } | undefined;
  marks: Marks | undefined;
  settings: Settings | undefined;
  private readonly path: string;

  /** Writes nothing until there is something to record. */
  constructor(folder: string) {
    this.path = join(folder, "results", "journal.jsonl");
    if (!existsSync(this.path)) return;
    for (const text of attempt(`read ${this.path}`, () => readFileSync(this.path, "utf8")).split("\n")) {
      const line = lineIn(text);
      if (line && "version" in line && line.version > VERSION)
        throw new Failure(`${folder} was written by a newer version of Tote`);
      if (line) this.remember(line);
    }
  }

  record(line: Line): void {
    const lines = existsSync(this.path) ? [line] : [{ version: VERSION }, line];
    attempt(`write ${this.path}`, () => {
      mkdirSync(dirname(this.path), { recursive: true });
      // The break comes first, so that a line cut short by a kill spoils no other.
      appendFileSync(this.path, lines.map((each) => `\n${JSON.stringify(each)}`).join(""));
    });
    this.remember(line);
  }

  private remember(line: Line): void {
    if ("students" in line) this.roster = line;
    if ("marks" in line) this.marks = line.marks;
    if ("settings" in line) this.settings = line.settings;
    if ("entry" in line) this.entries.set(line.student, line.entry);
    if (!("file" in line)) return;
    const hashes = this.written.get(line.file) ?? new Set();
    hashes.delete(line.hash);
    this.written.set(line.file, hashes.add(line.hash));
  }
}

function lineIn(text: string): Line | undefined {
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

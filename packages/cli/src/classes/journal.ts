/*
 * A log of what earlier runs did in an output folder, with one JSON object on each line. Lines are only
 * appended, so if the process is killed, at most the last line is lost.
 */
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, tryTo } from "../failure.ts";
import type { Marks } from "./earlier-marks.ts";
import type { Settings } from "./settings.ts";

const FORMAT_VERSION = 1;

type JournalLine =
  | { version: number }
  | { file: string; hash: string }
  | { source: string; students: string[] }
  | { student: string; entry: string }
  | { marks: Marks }
  | { settings: Settings };

export class Journal {
  /** For each file, the hashes of all the versions that Tote has written, with the newest last. */
  readonly writtenHashes: Map<string, Set<string>> = new Map();
  /** Each main file that the teacher has chosen with `--entry`. The key is like "Student A (101)". */
  readonly mainFiles: Map<string, string> = new Map();
  /** The name of the zip or folder that was last graded, and its students. */
  roster: { source: string; students: string[] } | undefined;
  marks: Marks | undefined;
  settings: Settings | undefined;
  private readonly path: string;

  /** Reads the journal if it exists. The file is created only by the first call to `record`. */
  constructor(folder: string) {
    this.path = join(folder, "results", "journal.jsonl");
    if (!existsSync(this.path)) return;
    for (const text of tryTo(`read ${this.path}`, () => readFileSync(this.path, "utf8")).split("\n")) {
      const line = parseLine(text);
      if (line && "version" in line && line.version > FORMAT_VERSION)
        throw new Failure(`${folder} was written by a newer version of Tote`);
      if (line) this.apply(line);
    }
  }

  record(line: JournalLine): void {
    const lines = existsSync(this.path) ? [line] : [{ version: FORMAT_VERSION }, line];
    tryTo(`write ${this.path}`, () => {
      mkdirSync(dirname(this.path), { recursive: true });
      // The newline comes first, so that an incomplete line from a killed run cannot damage this line.
      appendFileSync(this.path, lines.map((newLine) => `\n${JSON.stringify(newLine)}`).join(""));
    });
    this.apply(line);
  }

  private apply(line: JournalLine): void {
    if ("students" in line) this.roster = line;
    if ("marks" in line) this.marks = line.marks;
    if ("settings" in line) this.settings = line.settings;
    if ("entry" in line) this.mainFiles.set(line.student, line.entry);
    if (!("file" in line)) return;
    const hashes = this.writtenHashes.get(line.file) ?? new Set();
    hashes.delete(line.hash);
    this.writtenHashes.set(line.file, hashes.add(line.hash));
  }
}

/** Parses one line. Returns undefined if it is empty or damaged. */
function parseLine(text: string): JournalLine | undefined {
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/*
 * The folder that `tote grade` writes. A journal holds the hash of each file before that file is written, so
 * that even after a kill anything else can be told for the teacher's own, and left alone.
 */
import { appendFileSync, existsSync, lstatSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { attempt, Failure, faultOf, note } from "../failure.ts";
import { writeWhole } from "../io/output.ts";
import { versionOf } from "../io/rescue.ts";
import { type Marks, marksIn } from "./earlier-marks.ts";
import { hashOf } from "./store.ts";

const VERSION = 1;
const MOST_NAMES_SHOWN = 5;
/** The spare may be held open too. After more faults than that, the folder itself is the cause. */
const MOST_FAULTS = 3;

type Line =
  | { version: number }
  | { file: string; hash: string }
  | { source: string; students: string[] }
  | { student: string; entry: string }
  | { marks: Marks };

export class OutFolder {
  readonly path: string;
  readonly results: string;
  private readonly journal: string;
  /** For each file, the hashes of all that has been written to it. */
  private readonly written = new Map<string, Set<string>>();
  private readonly entries = new Map<string, string>();
  /** For each file of this run, the name that it took. */
  private readonly current = new Map<string, string>();
  private roster: { source: string; students: string[] } | undefined;
  private marks: Marks | undefined;

  constructor(path: string) {
    this.path = path;
    this.results = join(path, "results");
    this.journal = join(this.results, "journal.jsonl");
    attempt(`write ${path}`, () => mkdirSync(this.results, { recursive: true }));
    if (!existsSync(this.journal)) this.record({ version: VERSION });
    for (const text of attempt(`read ${this.journal}`, () => readFileSync(this.journal, "utf8")).split(
      "\n",
    )) {
      const line = lineIn(text);
      if (line && "version" in line && line.version > VERSION)
        throw new Failure(`${path} was written by a newer version of Tote`);
      if (line) this.remember(line);
    }
  }

  /** Refuses a download of only some students, which would push the others out of the reports. */
  enrol(source: string, students: string[]): void {
    const present = new Set(students);
    const absent = this.roster?.students.filter((student) => !present.has(student)) ?? [];
    const names =
      absent.slice(0, MOST_NAMES_SHOWN).join(", ") + (absent.length > MOST_NAMES_SHOWN ? " and more" : "");
    // Moodle gives a download of a few students the same name as one of all.
    const isMostGone = 2 * absent.length > (this.roster?.students.length ?? 0);
    if (absent.length > 0 && (this.roster?.source !== source || isMostGone)) {
      throw new Failure(
        `${this.path} holds the marks for ${this.roster?.source}, and ${source} lacks ${names}; grade the whole class, or choose another --out`,
      );
    }
    if (absent.length > 0) note(`no longer in the class, and left out of the reports: ${names}`);
    if (JSON.stringify(this.roster) !== JSON.stringify({ source, students }))
      this.record({ source, students });
  }

  /** The entry file that the teacher has chosen for a student, now or in an earlier run. */
  entryFor(student: string, chosen: string | undefined): string | undefined {
    if (chosen !== undefined && chosen !== this.entries.get(student)) this.record({ student, entry: chosen });
    return this.entries.get(student);
  }

  /** The marks of the last run that ended. An earlier version kept them only in grades.csv. */
  earlierMarks(): Marks {
    return this.marks ?? (this.written.has("grades.csv") ? marksIn(join(this.path, "grades.csv")) : {});
  }

  keepMarks(marks: Marks): void {
    if (JSON.stringify(marks) !== JSON.stringify(this.marks)) this.record({ marks });
  }

  /**
   * Writes a file, or a ".new" one beside it if the teacher's own is in the way or is held open. Says whether all went
   * well, which is not so if it was held open. One file's failure never costs another.
   */
  write(file: string, content: string | Uint8Array): boolean {
    let firstFault: string | undefined;
    for (let index = 0, faults = 0; faults < MOST_FAULTS; index++) {
      const candidate = versionOf(file, index);
      const fault = faultOf(() => this.offer(file, candidate, content));
      firstFault ??= fault;
      if (fault) faults++;
      if (this.current.get(file) !== candidate) continue;
      const name = posix.basename(candidate);
      if (firstFault) note(`${firstFault}; saved it as ${name} instead`);
      else if (index > 0)
        note(`kept your ${join(this.path, file)}; it is out of date, and the new one is ${name}`);
      faultOf(() => this.removeIfUntouched(versionOf(file, index + 1)));
      return !firstFault;
    }
    note(firstFault!);
    return false;
  }

  /** Makes `candidate` this run's version of a file, unless it is the teacher's own. */
  private offer(file: string, candidate: string, content: string | Uint8Array): void {
    const hash = hashOf(content);
    const found = this.hashAt(candidate);
    const known = [...(this.written.get(candidate) ?? [])];
    const isForeign = found !== undefined && !known.includes(found);
    // An edit of this very content needs nothing beside it.
    if (isForeign && known.at(-1) !== hash) return;
    if (isForeign) note(`kept your changes to ${join(this.path, candidate)}`);
    else if (found !== hash) this.replace(candidate, content, hash);
    this.current.set(file, candidate);
  }

  /** This run's version of a file, with the teacher's edits if they are to that version. */
  latest(file: string): Uint8Array {
    return this.read(this.current.get(file) ?? file);
  }

  private read(file: string): Uint8Array {
    return attempt(`read ${join(this.path, file)}`, () => readFileSync(join(this.path, file)));
  }

  /** Removes the untouched files of earlier runs under a prefix, if this run has not written them again. */
  sweep(prefix: string): void {
    const current = new Set(this.current.values());
    for (const file of this.written.keys()) {
      if (!file.startsWith(prefix) || file.includes("/../") || current.has(file)) continue;
      const fault = faultOf(() => this.removeIfUntouched(file));
      if (fault) note(fault);
    }
  }

  private removeIfUntouched(file: string): void {
    if (this.written.get(file)?.has(this.hashAt(file) ?? ""))
      attempt(`remove ${file}`, () => rmSync(join(this.path, file)));
  }

  private replace(file: string, content: string | Uint8Array, hash: string): void {
    const path = join(this.path, file);
    this.record({ file, hash });
    attempt(`write ${path}`, () => mkdirSync(dirname(path), { recursive: true }));
    writeWhole(path, content);
  }

  private hashAt(file: string): string | undefined {
    const path = join(this.path, file);
    // It is only ever looked at in order to be replaced.
    return attempt(`write ${path}`, () => {
      const status = lstatSync(path, { throwIfNoEntry: false });
      return status && (status.isFile() ? hashOf(readFileSync(path)) : "not a file");
    });
  }

  private record(line: Line): void {
    // The break comes first, so that a line cut short by a kill spoils no other.
    attempt(`write ${this.journal}`, () => appendFileSync(this.journal, `\n${JSON.stringify(line)}`));
    this.remember(line);
  }

  private remember(line: Line): void {
    if ("students" in line) this.roster = line;
    if ("marks" in line) this.marks = line.marks;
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

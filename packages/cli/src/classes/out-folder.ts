/*
 * The folder that `tote grade` writes. A journal holds the hash of each file before that file is written, so
 * that even after a kill anything else can be told for the teacher's own, and left alone.
 */
import { existsSync, lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { attempt, Failure, failureMessageOf, note } from "../failure.ts";
import { alternativePathOf } from "../io/fallback-output.ts";
import { writeAtomically } from "../io/output.ts";
import { ADJUSTMENTS } from "./adjustments.ts";
import { type Marks, marksIn } from "./earlier-marks.ts";
import { Journal } from "./journal.ts";
import { lockFolder } from "./lock.ts";
import type { Settings } from "./settings.ts";
import { hashOf } from "./store.ts";

const MOST_NAMES_SHOWN = 5;
/** The spare may be held open too. After more faults than that, the folder itself is the cause. */
const MOST_FAULTS = 3;

function isTable(file: string): boolean {
  return !file.includes("/") && !/\.(html|zip)$/.test(file);
}

function adviceOn(file: string): string {
  return isTable(file)
    ? `; a mark that you type there reaches no other file, so put it in ${ADJUSTMENTS}`
    : "; make any changes there";
}

export class OutFolder {
  readonly path: string;
  readonly results: string;
  private readonly journal: Journal;
  /** For each file of this run, the name that it took. */
  private readonly current = new Map<string, string>();

  /** The files that this run could not replace. */
  private readonly unwritten = new Set<string>();

  /** The run's own inputs, which may lie in this folder. */
  private readonly inputs: readonly string[];

  private constructor(path: string, inputs: readonly string[]) {
    this.path = path;
    this.inputs = inputs.map((input) => resolve(input));
    this.results = join(path, "results");
    this.journal = new Journal(path);
  }

  /** Makes the folder if need be, and keeps other runs out of it. */
  static async open(path: string, inputs: readonly string[]): Promise<OutFolder> {
    attempt(`write ${path}`, () => mkdirSync(join(path, "results"), { recursive: true }));
    await lockFolder(path);
    return new OutFolder(path, inputs);
  }

  keepSettings(settings: Settings): void {
    if (JSON.stringify(settings) !== JSON.stringify(this.journal.settings)) this.journal.record({ settings });
  }

  /** Refuses a download of only some students, which would push the others out of the reports. */
  enrol(source: string, students: string[]): void {
    const { roster } = this.journal;
    const present = new Set(students);
    const absent = roster?.students.filter((student) => !present.has(student)) ?? [];
    const names =
      absent.slice(0, MOST_NAMES_SHOWN).join(", ") + (absent.length > MOST_NAMES_SHOWN ? " and more" : "");
    // Moodle gives a download of a few students the same name as one of all.
    const isMostGone = 2 * absent.length > (roster?.students.length ?? 0);
    if (absent.length > 0 && (roster?.source !== source || isMostGone)) {
      throw new Failure(
        `${this.path} holds the marks for ${roster?.source}, and ${source} lacks ${names}; grade the whole class, or choose another --out`,
      );
    }
    if (absent.length > 0) note(`no longer in the class, and left out of the reports: ${names}`);
    if (JSON.stringify(roster) !== JSON.stringify({ source, students }))
      this.journal.record({ source, students });
  }

  /** The entry file that the teacher has chosen for a student, now or in an earlier run. */
  entryFor(student: string, chosen: string | undefined): string | undefined {
    if (chosen !== undefined && chosen !== this.journal.entries.get(student))
      this.journal.record({ student, entry: chosen });
    return this.journal.entries.get(student);
  }

  /** The marks of the last run that ended. An earlier version kept them only in grades.csv. */
  earlierMarks(): Marks {
    return (
      this.journal.marks ??
      (this.journal.written.has("grades.csv") ? marksIn(join(this.path, "grades.csv")) : {})
    );
  }

  keepMarks(marks: Marks): void {
    if (JSON.stringify(marks) !== JSON.stringify(this.journal.marks)) this.journal.record({ marks });
  }

  /**
   * Writes a file, or a ".new" one beside it if the teacher's own is in the way or is held open. Says whether all went
   * well, which is not so if it was held open. One file's failure never costs another.
   */
  write(file: string, content: string | Uint8Array): boolean {
    let firstFault: string | undefined;
    for (let index = 0, faults = 0; faults < MOST_FAULTS; index++) {
      const candidate = alternativePathOf(file, index);
      const fault = failureMessageOf(() => this.offer(file, candidate, content));
      firstFault ??= fault;
      if (fault) faults++;
      if (fault) this.unwritten.add(candidate);
      if (this.current.get(file) !== candidate) continue;
      const name = posix.basename(candidate);
      if (firstFault) note(`${firstFault}; saved it as ${name} instead`);
      else if (index > 0)
        note(`kept your ${join(this.path, file)}, but this run uses ${name}${adviceOn(file)}`);
      failureMessageOf(() => this.removeIfUntouched(alternativePathOf(file, index + 1)));
      return !firstFault;
    }
    note(firstFault!);
    return false;
  }

  /** Makes `candidate` this run's version of a file, unless it is the teacher's own. */
  private offer(file: string, candidate: string, content: string | Uint8Array): void {
    const hash = hashOf(content);
    const found = this.hashAt(candidate);
    if (found !== hash && this.inputs.includes(resolve(this.path, candidate))) return;
    const known = [...(this.journal.written.get(candidate) ?? [])];
    const isForeign = found !== undefined && !known.includes(found);
    // An edit of this very content needs nothing beside it.
    if (isForeign && known.at(-1) !== hash) return;
    if (isForeign)
      note(`kept your changes to ${join(this.path, candidate)}${isTable(file) ? adviceOn(file) : ""}`);
    else if (found !== hash) this.replace(candidate, content, hash);
    this.current.set(file, candidate);
  }

  /** The name that this run's version of a file took. */
  nameOf(file: string): string {
    return this.current.get(file) ?? file;
  }

  /** This run's version of a file, with the teacher's edits if they are to that version. */
  latest(file: string): Uint8Array {
    const path = join(this.path, this.nameOf(file));
    return attempt(`read ${path}`, () => readFileSync(path));
  }

  /** Removes the untouched files of earlier runs that this run has not written again, so that none is out of date. */
  sweep(): void {
    const current = new Set(this.current.values());
    for (const file of this.journal.written.keys()) {
      if (file.split("/").includes("..") || current.has(file) || this.unwritten.has(file)) continue;
      const fault = failureMessageOf(() => this.removeIfUntouched(file));
      if (fault) note(fault);
      if (!fault && !this.current.has(file) && existsSync(join(this.path, file)))
        note(`kept your ${join(this.path, file)}, which is out of date`);
      // A student's folder goes with its last file. One that still holds anything stays.
      if (file.startsWith("sources/"))
        failureMessageOf(() => attempt("remove", () => rmdirSync(join(this.path, dirname(file)))));
    }
  }

  private removeIfUntouched(file: string): void {
    if (this.inputs.includes(resolve(this.path, file))) return;
    if (this.journal.written.get(file)?.has(this.hashAt(file) ?? ""))
      attempt(`remove ${file}`, () => rmSync(join(this.path, file)));
  }

  private replace(file: string, content: string | Uint8Array, hash: string): void {
    const path = join(this.path, file);
    this.journal.record({ file, hash });
    attempt(`write ${path}`, () => mkdirSync(dirname(path), { recursive: true }));
    writeAtomically(path, content);
  }

  private hashAt(file: string): string | undefined {
    const path = join(this.path, file);
    // It is only ever looked at in order to be replaced.
    return attempt(`write ${path}`, () => {
      const status = lstatSync(path, { throwIfNoEntry: false });
      return status && (status.isFile() ? hashOf(readFileSync(path)) : "not a file");
    });
  }
}

/*
 * The output folder of `tote grade`. Tote never overwrites a file that the teacher has created or edited
 * there. To recognise its own files, Tote records their hashes in a log, called the journal. It records each
 * hash before it writes the file, so the journal is complete even if the process is killed.
 */
import { existsSync, lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { Failure, failureMessageOf, printNote, tryTo } from "../failure.ts";
import { alternativePathOf } from "../io/fallback-output.ts";
import { writeAtomically } from "../io/output.ts";
import { ADJUSTMENTS } from "./adjustments.ts";
import { hashOf } from "./assessment-store.ts";
import { type Marks, readMarks } from "./earlier-marks.ts";
import { Journal } from "./journal.ts";
import { lockFolder } from "./lock.ts";
import type { Settings } from "./settings.ts";

const MAX_NAMES_SHOWN = 5;
/**
 * How many names to try for a file. Another program may have locked both "grades.csv" and "grades.new.csv".
 * If a third name fails too, a lock is not the cause.
 */
const MAX_WRITE_FAILURES = 3;

/** Whether the file is grades.csv or the copy of the gradebook. */
function holdsMarks(file: string): boolean {
  return !file.includes("/") && !/\.(html|zip)$/.test(file);
}

function editAdvice(file: string): string {
  return holdsMarks(file)
    ? `; a mark that you type there reaches no other file, so put it in ${ADJUSTMENTS}`
    : "; make any changes there";
}

export class OutFolder {
  readonly path: string;
  readonly results: string;
  private readonly journal: Journal;
  /** For each file of this run, the name under which it was saved: its own, or one such as "grades.new.csv". */
  private readonly savedNames = new Map<string, string>();

  /** The files that this run could not replace. */
  private readonly unwrittenFiles = new Set<string>();

  /** The paths of the students' work and the gradebook. They are never changed, even inside this folder. */
  private readonly inputs: readonly string[];

  private constructor(path: string, inputs: readonly string[]) {
    this.path = path;
    this.inputs = inputs.map((input) => resolve(input));
    this.results = join(path, "results");
    this.journal = new Journal(path);
  }

  /** Creates the folder if it is missing, and locks it. */
  static async open(path: string, inputs: readonly string[]): Promise<OutFolder> {
    tryTo(`write ${path}`, () => mkdirSync(join(path, "results"), { recursive: true }));
    await lockFolder(path);
    return new OutFolder(path, inputs);
  }

  saveSettings(settings: Settings): void {
    if (JSON.stringify(settings) !== JSON.stringify(this.journal.settings)) this.journal.record({ settings });
  }

  /**
   * Records the students of the zip or folder called `source`. Throws if it seems to hold only part of the
   * class, because the other students would disappear from the reports.
   */
  saveRoster(source: string, students: string[]): void {
    const { roster } = this.journal;
    const presentStudents = new Set(students);
    const absentStudents = roster?.students.filter((student) => !presentStudents.has(student)) ?? [];
    const names =
      absentStudents.slice(0, MAX_NAMES_SHOWN).join(", ") +
      (absentStudents.length > MAX_NAMES_SHOWN ? " and more" : "");
    // Even if the name is the same as before, check whether most students are missing. Moodle gives the same
    // name to a download of a few students as to a download of the whole class.
    const areMostAbsent = 2 * absentStudents.length > (roster?.students.length ?? 0);
    if (absentStudents.length > 0 && (roster?.source !== source || areMostAbsent)) {
      throw new Failure(
        `${this.path} holds the marks for ${roster?.source}, and ${source} lacks ${names}; grade the whole class, or choose another --out`,
      );
    }
    if (absentStudents.length > 0) printNote(`no longer in the class, and left out of the reports: ${names}`);
    if (JSON.stringify(roster) !== JSON.stringify({ source, students }))
      this.journal.record({ source, students });
  }

  /**
   * Returns the main file that the teacher last chose for this student, in this run or an earlier one.
   * `newChoice` is the choice from this run's `--entry`, if any, and is recorded.
   */
  chosenMainFile(student: string, newChoice: string | undefined): string | undefined {
    if (newChoice !== undefined && newChoice !== this.journal.mainFiles.get(student))
      this.journal.record({ student, entry: newChoice });
    return this.journal.mainFiles.get(student);
  }

  /** Returns the marks from the last finished run. Older versions of Tote kept them only in grades.csv. */
  earlierMarks(): Marks {
    return (
      this.journal.marks ??
      (this.journal.writtenHashes.has("grades.csv") ? readMarks(join(this.path, "grades.csv")) : {})
    );
  }

  saveMarks(marks: Marks): void {
    if (JSON.stringify(marks) !== JSON.stringify(this.journal.marks)) this.journal.record({ marks });
  }

  /**
   * Writes a file. If the teacher has edited the file, or it cannot be replaced, writes a version such as
   * "grades.new.csv" beside it. Returns false if any write failed. It does not throw, so that the caller can
   * still write its other files.
   */
  write(file: string, content: string | Uint8Array): boolean {
    let firstError: string | undefined;
    for (let index = 0, failureCount = 0; failureCount < MAX_WRITE_FAILURES; index++) {
      const candidate = alternativePathOf(file, index);
      const error = failureMessageOf(() => this.trySaveAs(file, candidate, content));
      firstError ??= error;
      if (error) {
        failureCount++;
        this.unwrittenFiles.add(candidate);
      }
      if (this.savedNames.get(file) !== candidate) continue;
      const name = posix.basename(candidate);
      if (firstError) printNote(`${firstError}; saved it as ${name} instead`);
      else if (index > 0)
        printNote(`kept your ${join(this.path, file)}, but this run uses ${name}${editAdvice(file)}`);
      failureMessageOf(() => this.removeIfUnedited(alternativePathOf(file, index + 1)));
      return !firstError;
    }
    printNote(firstError!);
    return false;
  }

  /**
   * Saves the content under the name `candidate`, and records that in `savedNames`. Does nothing if an input,
   * or a file that the teacher created or edited, already has that name.
   */
  private trySaveAs(file: string, candidate: string, content: string | Uint8Array): void {
    const hash = hashOf(content);
    const existingHash = this.hashAt(candidate);
    if (existingHash !== hash && this.inputs.includes(resolve(this.path, candidate))) return;
    const writtenHashes = [...(this.journal.writtenHashes.get(candidate) ?? [])];
    const isTeachersFile = existingHash !== undefined && !writtenHashes.includes(existingHash);
    // If Tote last wrote this same content, the teacher's edited version is still up to date, so it is used.
    // Otherwise the caller must try another name.
    if (isTeachersFile && writtenHashes.at(-1) !== hash) return;
    if (isTeachersFile)
      printNote(
        `kept your changes to ${join(this.path, candidate)}${holdsMarks(file) ? editAdvice(file) : ""}`,
      );
    else if (existingHash !== hash) this.replace(candidate, content, hash);
    this.savedNames.set(file, candidate);
  }

  /** The name under which this run saved a file. */
  savedNameOf(file: string): string {
    return this.savedNames.get(file) ?? file;
  }

  /** Reads this run's version of a file, including any edits that the teacher has made to that version. */
  readCurrent(file: string): Uint8Array {
    const path = join(this.path, this.savedNameOf(file));
    return tryTo(`read ${path}`, () => readFileSync(path));
  }

  /** Removes the files that only earlier runs wrote. Files that the teacher has edited are kept. */
  removeOutdatedFiles(): void {
    const currentFiles = new Set(this.savedNames.values());
    for (const file of this.journal.writtenHashes.keys()) {
      if (file.split("/").includes("..") || currentFiles.has(file) || this.unwrittenFiles.has(file)) continue;
      const error = failureMessageOf(() => this.removeIfUnedited(file));
      if (error) printNote(error);
      if (!error && !this.savedNames.has(file) && existsSync(join(this.path, file)))
        printNote(`kept your ${join(this.path, file)}, which is out of date`);
      // Removes the student's folder too. This fails, harmlessly, if the folder is not empty.
      if (file.startsWith("sources/"))
        failureMessageOf(() => tryTo("remove", () => rmdirSync(join(this.path, dirname(file)))));
    }
  }

  private removeIfUnedited(file: string): void {
    if (this.inputs.includes(resolve(this.path, file))) return;
    if (this.journal.writtenHashes.get(file)?.has(this.hashAt(file) ?? ""))
      tryTo(`remove ${file}`, () => rmSync(join(this.path, file)));
  }

  private replace(file: string, content: string | Uint8Array, hash: string): void {
    const path = join(this.path, file);
    this.journal.record({ file, hash });
    tryTo(`write ${path}`, () => mkdirSync(dirname(path), { recursive: true }));
    writeAtomically(path, content);
  }

  private hashAt(file: string): string | undefined {
    const path = join(this.path, file);
    // The error message says "write", because the file is read only to decide whether to replace it.
    return tryTo(`write ${path}`, () => {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      return stats && (stats.isFile() ? hashOf(readFileSync(path)) : "not a file");
    });
  }
}

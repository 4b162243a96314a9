import pLimit from "p-limit";
import type { Sitting } from "../grading/examine.ts";
import type { Sources } from "../languages/source.ts";
import { dialectOf } from "../languages/submissions.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { type Assessed, type Assessment, assess, isProvisional } from "./assess.ts";
import { findProgram } from "./program.ts";
import { type Scheme, scoreOf } from "./scheme.ts";
import type { Store } from "./store.ts";
import type { Student } from "./students.ts";

/** A student's one row. */
export type Row = { student: Student; files: string[] } & (
  | { assessment: Assessment; score: number; wasStored: boolean; remarks: string[] }
  | { reason: string; assessment?: undefined; score?: undefined }
);

export interface Course extends Omit<Sitting, "sandbox"> {
  scheme: Scheme;
  allPypy: boolean;
  store?: Store;
  /** Asked for only if somebody has to be judged. */
  sandbox(): Promise<Sandbox>;
  /** The entry file that the teacher has chosen. */
  entryFor(student: Student): string | undefined;
}

/** `onRow` is given each student's sources while they are at hand, as they are not kept. */
export function gradeClass(
  students: readonly Student[],
  course: Course,
  onRow: (row: Row, sources: Sources | undefined) => void,
): Promise<Row[]> {
  const turns = pLimit(course.cores.count);
  const rows = turns.map(students, async (student) => {
    const [row, sources] = await gradeStudent(student, {
      ...course,
      isCrowded: () => turns.pendingCount > 0,
    });
    onRow(row, sources);
    return row;
  });
  return rows.finally(() => turns.clearQueue());
}

async function gradeStudent(student: Student, course: Course): Promise<[Row, Sources?]> {
  const { scheme, store } = course;
  const found = await findProgram(student.entries, course.entryFor(student));
  const { files } = found;
  if ("reason" in found) {
    course.onProgress(student.name, course.tests.length);
    return [{ student, files, reason: found.reason }];
  }
  const { sources } = found;
  const language = dialectOf(found.language, student.name, () => sources[0].text, course.allPypy);
  const compiler = language.chosenBy && process.env[language.chosenBy];
  const key =
    store?.keyFor([language.id, course.limitsFor(language), sources, ...(compiler ? [compiler] : [])]) ?? "";
  const earlier = store?.load(key);
  const stored = earlier && !isProvisional(earlier) ? earlier : undefined;
  if (stored) course.onProgress(student.name, course.tests.length);
  const assessed: Assessed = stored
    ? { assessment: stored }
    : await assess(student.name, { language, sources }, scheme, {
        ...course,
        sandbox: await course.sandbox(),
      });
  if ("reason" in assessed) return [{ student, files, reason: assessed.reason }, sources];
  const { assessment } = assessed;
  if (!stored) store?.save(key, assessment);
  const score = scoreOf(scheme, assessment.groups);
  const { rival } = found;
  // A helper script or an older version must not be marked in place of the real work.
  if (rival && assessment.verdict !== "AC" && (rival.isClosed || score === 0))
    return [
      { student, files, reason: `${files[0]} fails, and may not be the work that was meant: ${rival.text}` },
      sources,
    ];
  const remarks = [
    student.isLate && "handed in late",
    rival && assessment.verdict !== "AC" && `not used: ${rival.text}`,
    score === 0 &&
      (assessment.verdict === "CE" ? "0 because it does not compile" : "0 because every group failed"),
    assessment.buildCaveat,
    score > 0 &&
      assessment.groups.some(({ isUndecided }) => isUndecided) &&
      "its wrong chances hide whether it buys well, so it has no marks for buying",
    assessment.wasStarved && "it ran out of time on a busy machine, and the next run judges it again",
    assessment.findings.some(({ isCutShort }) => isCutShort) &&
      "the experiments were cut short, and the next run tries again",
    language.speedAdvice &&
      isSlowWithBothTables(assessment) &&
      "too slow at full size, as even a right method usually is in plain Python; see --time-limit and --pypy",
  ].filter((remark) => typeof remark === "string");
  return [{ student, files, assessment, score, wasStored: !!stored, remarks }, sources];
}

function isSlowWithBothTables({ groups }: Assessment): boolean {
  const hasTables = groups.every(
    ({ name, isEarned }) => isEarned || (name !== "marking" && name !== "buying"),
  );
  return hasTables && groups.some(({ failed }) => failed.some(({ verdict }) => verdict === "TLE"));
}

export function labelOf({ name, id }: Pick<Student, "name" | "id">): string {
  return id === undefined ? name : `${name} (${id})`;
}

import pLimit from "p-limit";
import type { JudgingContext } from "../grading/test-submission.ts";
import type { Language } from "../languages/language.ts";
import type { Sources } from "../languages/source.ts";
import { pypyIfRequested } from "../languages/submissions.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { type Adjustment, adjusted } from "./adjustments.ts";
import { type Assessed, type Assessment, assess, isProvisional } from "./assess.ts";
import { fingerprintOf } from "./copies.ts";
import { findProgram } from "./program.ts";
import { type Scheme, scoreOf } from "./scheme.ts";
import type { Store } from "./store.ts";
import { grouped, type Student } from "./students.ts";

/** What came of one piece of work. `reason` says why it was not judged. */
type Judgement = {
  files: string[];
  /** The rest of what was handed in. */
  otherFiles: string[];
  /** What a teacher may want to know before they stand by the mark. */
  remarks: string[];
  /** Equal for programs that differ only in spacing and comments. */
  fingerprint?: string;
} & (
  | { assessment: Assessment; judgedScore: number; wasStored: boolean }
  | { reason: string; assessment?: undefined; judgedScore?: undefined }
);

/** A student's one row. `score` is the final mark. Without one, the student needs a person. */
export type Row = Judgement & { student: Student; score?: number; adjustment?: Adjustment };

export interface JudgedProgram {
  language: Language;
  sources: Sources;
}

export interface Course extends Omit<JudgingContext, "sandbox"> {
  scheme: Scheme;
  allPypy: boolean;
  store?: Store;
  adjustments?: ReadonlyMap<Student, Adjustment>;
  /** Asked for only if somebody has to be judged. */
  sandbox(): Promise<Sandbox>;
  /** The entry file that the teacher has chosen. */
  entryFor(student: Student): string | undefined;
}

/** A group's work is judged once. `onRows` is given its members' rows with its sources, as those are not kept. */
export async function gradeClass(
  students: readonly Student[],
  course: Course,
  onRows: (rows: Row[], program: JudgedProgram | undefined) => void,
): Promise<Row[]> {
  const turns = pLimit(course.cores.count);
  const rowOf = new Map<Student, Row>();
  const graded = turns.map(
    grouped(students, (student) => student.group ?? student),
    async (members) => {
      const work = members[0]!.group ?? members[0]!;
      const [judgement, program] = await judgeWork(work, {
        ...course,
        areOthersWaiting: () => turns.pendingCount > 0,
      });
      const rows = members.map((student): Row => {
        const adjustment = course.adjustments?.get(student);
        const remarks = [...(student.remarks ?? []), ...judgement.remarks];
        return {
          ...judgement,
          student,
          remarks,
          adjustment,
          score: adjusted(judgement.judgedScore, adjustment),
        };
      });
      for (const row of rows) rowOf.set(row.student, row);
      onRows(rows, program);
    },
  );
  await graded.finally(() => turns.clearQueue());
  return students.map((student) => rowOf.get(student)!);
}

async function judgeWork(work: Student, course: Course): Promise<[Judgement, JudgedProgram?]> {
  const found = await findProgram(work, course.entryFor(work));
  const { files, otherFiles } = found;
  if ("reason" in found) {
    course.onProgress(work.name, course.tests.length);
    return [{ files, otherFiles, remarks: [], reason: found.reason }];
  }
  const { sources, setAside } = found;
  const language = pypyIfRequested(found.language, work.name, () => sources[0].text, course.allPypy);
  const known = { files, otherFiles, remarks: [] };
  const assessed = await storedOrAssessed(work.name, { language, sources }, course);
  if ("reason" in assessed) return [{ ...known, reason: assessed.reason }, found];
  const { assessment, wasStored } = assessed;
  const judgedScore = scoreOf(course.scheme, assessment.groups);
  const others = assessment.verdict === "AC" ? [] : setAside;
  const named = others.map(({ text }) => text).join("; ");
  // A helper script or another version must not be marked in place of the real work.
  if (others.some(({ isClosed }) => isClosed || judgedScore === 0))
    return [
      { ...known, reason: `${files[0]} fails, and may not be the work that was meant: ${named}` },
      found,
    ];
  const remarks = [
    ...(named ? [`marked on ${files[0]}, but ${named}`] : []),
    ...remarksOn(assessment, judgedScore, language),
  ];
  const fingerprint = fingerprintOf(sources, language);
  return [{ ...known, fingerprint, assessment, judgedScore, wasStored: !!wasStored, remarks }, found];
}

async function storedOrAssessed(
  name: string,
  program: JudgedProgram,
  course: Course,
): Promise<Assessed & { wasStored?: true }> {
  const { language, sources } = program;
  const { store } = course;
  const compiler = language.toolVariable && process.env[language.toolVariable];
  const key = store?.keyFor([language.id, course.limitsFor(language), sources, compiler]) ?? "";
  const stored = store?.load(key);
  if (stored && !isProvisional(stored)) {
    course.onProgress(name, course.tests.length);
    return { assessment: stored, wasStored: true };
  }
  const assessed = await assess(name, program, course.scheme, { ...course, sandbox: await course.sandbox() });
  if ("assessment" in assessed) store?.save(key, assessed.assessment);
  return assessed;
}

function remarksOn(assessment: Assessment, score: number, language: Language): string[] {
  return [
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
}

function isSlowWithBothTables({ groups }: Assessment): boolean {
  const hasTables = groups.every(
    ({ name, isEarned }) => isEarned || (name !== "marking" && name !== "buying"),
  );
  return hasTables && groups.some(({ failed }) => failed.some(({ verdict }) => verdict === "TLE"));
}

import pLimit from "p-limit";
import type { JudgingContext } from "../grading/test-submission.ts";
import type { Language } from "../languages/language.ts";
import { pypyIfRequested } from "../languages/submissions.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { type Adjustment, adjustedMark } from "./adjustments.ts";
import { type Assessment, type AssessmentOutcome, assess, isProvisional } from "./assess.ts";
import type { AssessmentStore } from "./assessment-store.ts";
import { fingerprintOf } from "./copies.ts";
import { findProgram, type Program } from "./find-program.ts";
import { type Scheme, scoreOf } from "./scheme.ts";
import { groupBy, type Student, submitterOf } from "./students.ts";

/** The result for one student or group: an assessment, or the `reason` why their work was not judged. */
type Judgement = {
  /** The files of the program. If no program was found, the submitted files. */
  files: string[];
  /** The submitted files that are not in `files`. */
  otherFiles: string[];
  /** What the teacher should know before they accept the mark. */
  remarks: string[];
  /** A hash of the source, for finding copies. It ignores spacing and comments. */
  fingerprint?: string;
} & (
  | { assessment: Assessment; judgedScore: number; wasStored: boolean }
  | { reason: string; assessment?: undefined; judgedScore?: undefined }
);

/** `score` is the student's final mark out of 100. It is undefined if the teacher must give the mark. */
export type StudentRow = Judgement & { student: Student; score?: number; adjustment?: Adjustment };

/** The tests, limits and options with which a class is graded. */
export interface GradingSetup extends Omit<JudgingContext, "sandbox"> {
  scheme: Scheme;
  /** Run every Python program with PyPy. */
  usesPypyForAll: boolean;
  store?: AssessmentStore;
  adjustments?: ReadonlyMap<Student, Adjustment>;
  /** Returns the sandbox. It is called only if some program has no cached result and must be run. */
  sandbox(): Promise<Sandbox>;
  /** The main file that the teacher has chosen with `--entry`, if any. */
  chosenMainFile(student: Student): string | undefined;
}

/**
 * Judges each student's work. Work that a group of students submitted together is judged once. After each
 * piece of work, `onRows` gets the rows of its authors, and also the program, which the rows do not store.
 */
export async function gradeClass(
  students: readonly Student[],
  setup: GradingSetup,
  onRows: (rows: StudentRow[], program: Program | undefined) => void,
): Promise<StudentRow[]> {
  const queue = pLimit(setup.cores.count);
  const rowByStudent = new Map<Student, StudentRow>();
  const allGraded = queue.map(groupBy(students, submitterOf), async (members) => {
    const [judgement, program] = await judgeWork(submitterOf(members[0]!), {
      ...setup,
      areOthersWaiting: () => queue.pendingCount > 0,
    });
    const rows = members.map((student): StudentRow => {
      const adjustment = setup.adjustments?.get(student);
      const remarks = [...(student.remarks ?? []), ...judgement.remarks];
      return {
        ...judgement,
        student,
        remarks,
        adjustment,
        score: adjustedMark(judgement.judgedScore, adjustment),
      };
    });
    for (const row of rows) rowByStudent.set(row.student, row);
    onRows(rows, program);
  });
  await allGraded.finally(() => queue.clearQueue());
  return students.map((student) => rowByStudent.get(student)!);
}

async function judgeWork(submitter: Student, setup: GradingSetup): Promise<[Judgement, Program?]> {
  const searchResult = await findProgram(submitter, setup.chosenMainFile(submitter));
  const { files, otherFiles } = searchResult;
  const notJudged = (reason: string): Judgement => ({ files, otherFiles, remarks: [], reason });
  if ("reason" in searchResult) {
    setup.onProgress(submitter.name, setup.tests.length);
    return [notJudged(searchResult.reason)];
  }
  const { sources, alternatives } = searchResult;
  const language = pypyIfRequested(
    searchResult.language,
    submitter.name,
    () => sources[0].text,
    setup.usesPypyForAll,
  );
  const outcome = await loadOrAssess(submitter.name, { language, sources }, setup);
  if ("reason" in outcome) return [notJudged(outcome.reason), searchResult];
  const { assessment, wasStored } = outcome;
  const judgedScore = scoreOf(setup.scheme, assessment.groups);
  const otherCandidates = assessment.verdict === "AC" ? [] : alternatives;
  const otherCandidatesText = otherCandidates.map(({ description }) => description).join("; ");
  // Leave the mark to the teacher if the real work may be in another file. The failing program may be only a
  // helper script or an old version.
  if (otherCandidates.some(({ isUnreadable }) => isUnreadable || judgedScore === 0))
    return [
      notJudged(`${files[0]} fails, and may not be the work that was meant: ${otherCandidatesText}`),
      searchResult,
    ];
  const remarks = [
    ...(otherCandidatesText ? [`marked on ${files[0]}, but ${otherCandidatesText}`] : []),
    ...remarksOn(assessment, judgedScore, language),
  ];
  const fingerprint = fingerprintOf(sources, language);
  return [{ files, otherFiles, fingerprint, assessment, judgedScore, wasStored, remarks }, searchResult];
}

async function loadOrAssess(
  name: string,
  program: Program,
  setup: GradingSetup,
): Promise<AssessmentOutcome & { wasStored: boolean }> {
  const { language, sources } = program;
  const { store } = setup;
  const compiler = language.toolVariable && process.env[language.toolVariable];
  const key = store?.keyFor([language.id, setup.limitsForLanguage(language), sources, compiler]) ?? "";
  const storedAssessment = store?.load(key);
  if (storedAssessment && !isProvisional(storedAssessment)) {
    setup.onProgress(name, setup.tests.length);
    return { assessment: storedAssessment, wasStored: true };
  }
  const outcome = await assess(name, program, setup.scheme, { ...setup, sandbox: await setup.sandbox() });
  if ("assessment" in outcome) store?.save(key, outcome.assessment);
  return { ...outcome, wasStored: false };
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
      isRightButSlow(assessment) &&
      "too slow at full size, as even a right method usually is in plain Python; see --time-limit and --pypy",
  ].filter((remark) => typeof remark === "string");
}

/** Whether the program exceeds a time limit, but earns the groups for marking and buying. */
function isRightButSlow({ groups }: Assessment): boolean {
  const areBothStepsRight = groups.every(
    ({ name, isEarned }) => isEarned || (name !== "marking" && name !== "buying"),
  );
  return areBothStepsRight && groups.some(({ failed }) => failed.some(({ verdict }) => verdict === "TLE"));
}

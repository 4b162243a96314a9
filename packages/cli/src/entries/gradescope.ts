// The autograder program that the Gradescope service runs. It grades the files in ROOT/submission, and writes
// ROOT/results/results.json. ROOT is its argument, or /autograder by default.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gradeClass } from "../classes/grade-class.ts";
import { GRADING_OPTIONS, gradingSetupFrom } from "../classes/grading-setup.ts";
import { listFolder } from "../classes/listing.ts";
import { POINTS_OPTION, parseCommandLine, pointsFrom } from "../command.ts";
import { Failure, reportFailure } from "../failure.ts";
import { writeAtomically } from "../io/output.ts";
import { formatGradescope } from "../reports/gradescope.ts";

async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseCommandLine(args, { ...GRADING_OPTIONS, ...POINTS_OPTION }, 1);
  const [root = "/autograder"] = positionals;
  const student = { name: "submission", feedbackName: "", entries: listFolder(join(root, "submission")) };
  const callbacks = { chosenMainFile: () => undefined, onProgress() {}, onExperiment() {} };
  const setup = { ...gradingSetupFrom(values, []), ...callbacks };
  const points = pointsFrom(values) ?? assignmentPoints(root);
  const [result] = await gradeClass([student], setup, () => {});
  mkdirSync(join(root, "results"), { recursive: true });
  writeAtomically(join(root, "results/results.json"), formatGradescope(result!, setup.scheme, points));
}

/** Reads the total points of the assignment, including any points that are graded by hand. */
function assignmentPoints(root: string): number {
  try {
    const { assignment } = JSON.parse(readFileSync(join(root, "submission_metadata.json"), "utf8"));
    return Number(assignment.total_points) || 100;
  } catch {
    // A run outside Gradescope has no metadata.
    return 100;
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  reportFailure(Failure.from(error), "tote grade --help");
  process.exitCode = 2;
});

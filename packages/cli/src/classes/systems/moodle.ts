/* Reads the zip from Moodle's "Download all submissions". */
import { readWorksheet } from "./moodle-worksheet.ts";
import { type CourseSystem, entriesMatching, pathInWork } from "./system.ts";

/**
 * Matches a name such as "Student A_101_assignsubmission_file". The number is the id of a student or of a
 * group. It is absent for Moodle's default group.
 */
const NAME_PATTERN = /^(.*?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$/s;

export const MOODLE: CourseSystem = {
  id: "moodle",
  name: "Moodle",
  pattern: NAME_PATTERN,
  read: (entries) => ({
    ownedEntries: entriesMatching(entries, NAME_PATTERN).map(
      ({ entry, match: [, rawName = "", id, file], parentPath, innerPath }) => {
        // Moodle requires two names, so a student with only one has "." as the other. Remove that dot.
        const name = rawName.replace(/^\. +| +\.$/, "");
        const feedbackName = id ? `${name.replaceAll("_", " ")}_${id}_assignsubmission_file_feedback` : name;
        const owner = { name, id, feedbackName, canReceiveFeedback: id !== undefined };
        return { entry, owner, path: pathInWork(file, innerPath), attempt: { name: parentPath } };
      },
    ),
  }),
  readGradebook: readWorksheet,
  feedbackFormat: "html",
  nextSteps: ({ gradebook, feedbackZip }) => [
    gradebook
      ? "If anyone has handed in or been graded since you downloaded the worksheet, download both again and rerun. An old worksheet makes Moodle skip marks or erase newer ones."
      : "Download the grading worksheet, and rerun with --gradebook FILE.",
    `Upload ${gradebook ?? "the filled-in copy"} with "Upload grading worksheet". Tick "Allow updating records that have been modified more recently".`,
    ...(feedbackZip
      ? [
          `Only then upload ${feedbackZip} with "Upload multiple feedback files in a zip". If it goes first, Moodle skips the marks and says nothing.`,
        ]
      : []),
    "Check a few marks in Moodle, and every 0.",
  ],
};

import { basename, extname, join } from "node:path";
import { convert } from "html-to-text";
import { ADJUSTMENTS, type Adjustment } from "../classes/adjustments.ts";
import type { Program } from "../classes/find-program.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { OutFolder } from "../classes/out-folder.ts";
import { groupBy, labelOf, type Student, submitterOf } from "../classes/students.ts";
import type { CourseSystem } from "../classes/systems/system.ts";
import { failureMessageOf, printNote } from "../failure.ts";
import { zipped } from "../io/zip.ts";
import { formatClassHtml } from "./class-html.ts";
import type { ClassReport } from "./class-report.ts";
import { formatClassCsv } from "./class-text.ts";
import { FileNames } from "./file-names.ts";

const RESERVED_NAMES = [
  "grades.csv",
  "report.html",
  "feedback.zip",
  "feedback",
  "results",
  "sources",
  ADJUSTMENTS,
];

/** The paths of the files that the teacher uploads to the course system. */
export interface Uploads {
  gradebook?: string;
  feedbackZip?: string;
  /** The students whose feedback page is not in the zip. */
  studentsNotInZip: Student[];
}

/** Names and writes the files in the output folder. */
export class ClassFiles {
  areAllWritten = true;
  private readonly pagePaths = new Map<Student, string>();
  private readonly outFolder: OutFolder;
  private readonly sourceFolders = new Map<Student, string>();
  /** The students whose page the course system can deliver, if it is uploaded in feedback.zip. */
  private readonly studentsInZip = new Set<Student>();

  /**
   * Chooses each student's file names. Students who submitted as a group share one feedback page, unless the
   * teacher has adjusted their marks differently.
   */
  constructor(
    outFolder: OutFolder,
    students: readonly Student[],
    adjustments: ReadonlyMap<Student, Adjustment>,
  ) {
    this.outFolder = outFolder;
    const [pageNames, folderNames] = [new FileNames(), new FileNames()];
    for (const members of groupBy(students, submitterOf)) {
      const submitter = submitterOf(members[0]!);
      const haveSameAdjustment =
        groupBy(members, (member) => JSON.stringify(adjustments.get(member))).length === 1;
      const sharedPage = haveSameAdjustment && pageNames.claim(submitter.feedbackName, ".html");
      const folder = folderNames.claim(labelOf(submitter));
      for (const member of members) {
        this.pagePaths.set(member, `feedback/${sharedPage || pageNames.claim(labelOf(member), ".html")}`);
        this.sourceFolders.set(member, folder);
        if (sharedPage && submitter.canReceiveFeedback) this.studentsInZip.add(member);
      }
    }
  }

  /**
   * Writes the feedback pages of one student or group. It also saves their sources, in the folder structure
   * that the plagiarism detectors JPlag and Dolos expect.
   */
  writeFeedbackAndSources(
    rows: readonly StudentRow[],
    program: Program | undefined,
    pageFor: (row: StudentRow) => string,
  ): void {
    for (const [row] of groupBy(rows, ({ student }) => this.pagePaths.get(student)))
      this.write(this.pagePaths.get(row!.student)!, () => pageFor(row!));
    const names = new FileNames();
    for (const { name, text } of program?.sources ?? []) {
      const extension = extname(name);
      const folder = `sources/${program!.language.id}/${this.sourceFolders.get(rows[0]!.student)}`;
      this.write(`${folder}/${names.claim(basename(name, extension), extension.toLowerCase())}`, () => text);
    }
  }

  /**
   * Returns the path of the student's feedback page, relative to the output folder. The name ends in
   * ".new.html" if Tote kept an older page that the teacher had edited.
   */
  pagePathOf(student: Student): string {
    return this.outFolder.savedNameOf(this.pagePaths.get(student)!);
  }

  writeClassReports(
    report: ClassReport,
    system: CourseSystem,
    gradebook: { path: string; bytes: Uint8Array } | undefined,
  ): Uploads {
    this.write("grades.csv", () => formatClassCsv(report));
    this.write("report.html", () => formatClassHtml(report));
    const uploads: Uploads = {
      studentsNotInZip: [...this.pagePaths.keys()].filter((student) => !this.studentsInZip.has(student)),
    };
    if (gradebook) uploads.gradebook = this.write(nameOfGradebookCopy(gradebook.path), () => gradebook.bytes);
    const zippedPages = [...new Set([...this.studentsInZip].map((student) => this.pagePaths.get(student)!))];
    const zipEntryOf = (page: string): [string, Uint8Array] =>
      system.feedbackFormat === "text"
        ? [`${basename(page, ".html")}.txt`, feedbackAsPlainText(this.outFolder.readCurrent(page))]
        : [basename(page), this.outFolder.readCurrent(page)];
    if (zippedPages.length > 0)
      uploads.feedbackZip = this.write("feedback.zip", () =>
        zipped(Object.fromEntries(zippedPages.map(zipEntryOf))),
      );
    this.outFolder.removeOutdatedFiles();
    return uploads;
  }

  /**
   * Saves the result of `makeContent`, and returns the file's path. If `makeContent` fails, for example on an
   * unreadable page for the zip, the error is printed and not thrown.
   */
  private write(file: string, makeContent: () => string | Uint8Array): string {
    let isWritten = false;
    const error = failureMessageOf(() => {
      isWritten = this.outFolder.write(file, makeContent());
    });
    if (error) printNote(error);
    this.areAllWritten &&= isWritten;
    return join(this.outFolder.path, this.outFolder.savedNameOf(file));
  }
}

function nameOfGradebookCopy(gradebook: string): string {
  const name = basename(gradebook);
  if (!RESERVED_NAMES.includes(name.toLowerCase())) return name;
  printNote(
    `${name} is the name of one of Tote's own files, so the gradebook's copy is named gradebook-${name}`,
  );
  return `gradebook-${name}`;
}

/**
 * Converts a feedback page from HTML to plain text, without the source code and the accepted tests. It is
 * given the saved page, so the teacher's edits are included.
 */
function feedbackAsPlainText(page: Uint8Array): Uint8Array {
  const blockSelectors = ["tr", "td", "details", "summary"].map((selector) => ({
    selector,
    format: "block",
  }));
  const selectors = [
    ...blockSelectors,
    { selector: "tr", format: "paragraph" },
    ...["thead", ".program", ".accepted", 'a[href^="#"]'].map((selector) => ({ selector, format: "skip" })),
    ...["h1", "h2", "h4"].map((selector) => ({ selector, options: { uppercase: false } })),
  ];
  return Buffer.from(`${convert(Buffer.from(page).toString(), { wordwrap: 100, selectors })}\n`);
}

import { basename, extname, join } from "node:path";
import { convert } from "html-to-text";
import { ADJUSTMENTS, type Adjustment } from "../classes/adjustments.ts";
import type { Program } from "../classes/find-program.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { OutFolder } from "../classes/out-folder.ts";
import { groupBy, labelOf, type Student } from "../classes/students.ts";
import type { CourseSystem } from "../classes/systems/system.ts";
import { failureMessageOf, note } from "../failure.ts";
import { zipped } from "../io/zip.ts";
import { formatClassHtml } from "./class-html.ts";
import type { ClassGrades } from "./class-summary.ts";
import { formatClassCsv } from "./class-text.ts";
import { FileNames } from "./file-names.ts";

const OWN_NAMES = [
  "grades.csv",
  "report.html",
  "feedback.zip",
  "feedback",
  "results",
  "sources",
  ADJUSTMENTS,
];

/** Where this run's files for the course system are. */
export interface Uploads {
  gradebook?: string;
  feedbackZip?: string;
  /** Those whose page is not in the zip. */
  leftOut: Student[];
}

/** Names and writes the files in the output folder. */
export class ClassFiles {
  areAllWritten = true;
  private readonly pages = new Map<Student, string>();
  private readonly out: OutFolder;
  private readonly sourceFolders = new Map<Student, string>();
  /** Those whose page the course system can take back. */
  private readonly returnable = new Set<Student>();

  /** A group shares one page, unless the teacher has decided differently for its members. */
  constructor(out: OutFolder, students: readonly Student[], adjustments: ReadonlyMap<Student, Adjustment>) {
    this.out = out;
    const [pageNames, folderNames] = [new FileNames(), new FileNames()];
    for (const members of groupBy(students, (student) => student.group ?? student)) {
      const work = members[0]!.group ?? members[0]!;
      const isAlike = groupBy(members, (member) => JSON.stringify(adjustments.get(member))).length === 1;
      const shared = isAlike && pageNames.take(work.feedbackName, ".html");
      const folder = folderNames.take(labelOf(work));
      for (const member of members) {
        this.pages.set(member, `feedback/${shared || pageNames.take(labelOf(member), ".html")}`);
        this.sourceFolders.set(member, folder);
        if (shared && work.canReceiveFeedback) this.returnable.add(member);
      }
    }
  }

  /** The pages for one piece of work, and its sources in the layout that JPlag and Dolos take. */
  writeWork(
    rows: readonly StudentRow[],
    program: Program | undefined,
    pageFor: (row: StudentRow) => string,
  ): void {
    for (const [row] of groupBy(rows, ({ student }) => this.pages.get(student)))
      this.write(this.pages.get(row!.student)!, () => pageFor(row!));
    const names = new FileNames();
    for (const { name, text } of program?.sources ?? []) {
      const ending = extname(name);
      const folder = `sources/${program!.language.id}/${this.sourceFolders.get(rows[0]!.student)}`;
      this.write(`${folder}/${names.take(basename(name, ending), ending.toLowerCase())}`, () => text);
    }
  }

  /** Each student's page, from the output folder. It is the new one, where the teacher's edit is out of date. */
  writtenPages(): Map<Student, string> {
    return new Map([...this.pages].map(([student, page]) => [student, this.out.savedNameOf(page)]));
  }

  writeClass(
    grades: ClassGrades,
    system: CourseSystem,
    gradebook: { path: string; bytes: Uint8Array } | undefined,
  ): Uploads {
    this.write("grades.csv", () => formatClassCsv(grades));
    this.write("report.html", () => formatClassHtml(grades));
    const uploads: Uploads = { leftOut: [...this.pages.keys()].filter((each) => !this.returnable.has(each)) };
    if (gradebook) uploads.gradebook = this.write(nameOfCopy(gradebook.path), () => gradebook.bytes);
    const returned = [...new Set([...this.returnable].map((student) => this.pages.get(student)!))];
    const asReturned = (page: string): [string, Uint8Array] =>
      system.feedbackFormat === "text"
        ? [`${basename(page, ".html")}.txt`, plainText(this.out.readCurrent(page))]
        : [basename(page), this.out.readCurrent(page)];
    if (returned.length > 0)
      uploads.feedbackZip = this.write("feedback.zip", () =>
        zipped(Object.fromEntries(returned.map(asReturned))),
      );
    this.out.removeOutdatedFiles();
    return uploads;
  }

  /** Gives the path that the file took. The zip is made from the pages, and one of those may be unreadable. */
  private write(file: string, make: () => string | Uint8Array): string {
    let isWritten = false;
    const fault = failureMessageOf(() => {
      isWritten = this.out.write(file, make());
    });
    if (fault) note(fault);
    this.areAllWritten &&= isWritten;
    return join(this.out.path, this.out.savedNameOf(file));
  }
}

function nameOfCopy(gradebook: string): string {
  const name = basename(gradebook);
  if (!OWN_NAMES.includes(name.toLowerCase())) return name;
  note(`${name} is the name of Tote's own file, so the gradebook's copy is gradebook-${name}`);
  return `gradebook-${name}`;
}

/** It is made from the page, so that it holds the teacher's edits too. The student already has their program. */
function plainText(page: Uint8Array): Uint8Array {
  const blocks = ["tr", "td", "details", "summary"].map((selector) => ({ selector, format: "block" }));
  const selectors = [
    ...blocks,
    { selector: "tr", format: "paragraph" },
    ...["thead", ".program", ".accepted", 'a[href^="#"]'].map((selector) => ({ selector, format: "skip" })),
    ...["h1", "h2", "h4"].map((selector) => ({ selector, options: { uppercase: false } })),
  ];
  return Buffer.from(`${convert(Buffer.from(page).toString(), { wordwrap: 100, selectors })}\n`);
}

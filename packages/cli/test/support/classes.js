import { strToU8, zipSync } from "fflate";
import { folderWith, SAMPLE, tote } from "./cli.js";

/** Right and wrong on the one test that `graded` uses. */
export const RIGHT = 'require("fs").readFileSync(0); console.log(10.4);';
export const WRONG = 'require("fs").readFileSync(0); console.log(1);';

export const GRADE = ["--tests", "t", "--out", "out", "--no-findings", "--json"];

export function zipOf(files) {
  const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])),
  );
}

export function gradeIn(cwd, args, options = {}) {
  const { status, stdout, stderr } = tote(["grade", ...GRADE, ...args], { cwd, ...options });
  return { cwd, status, stderr, ...(stdout && JSON.parse(stdout)) };
}

/** Grades a class in a new folder, on the first sample alone. */
export function graded(files, args, options) {
  return gradeIn(folderWith({ "t/1.in": SAMPLE, ...files }), args, options);
}

export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

export function rowsOf({ students }) {
  return students.map(({ name, id, files, verdict }) => [name, id, files.join(" "), verdict]);
}

/** A file of a download, held in memory. */
export function entryOf(path, content = "", changes = {}) {
  const bytes = Buffer.from(content);
  return { path: path.split("/"), isFolder: false, size: bytes.length, read: async () => bytes, ...changes };
}

export function entriesOf(files) {
  return Object.entries(files).map(([path, content]) => entryOf(path, content));
}

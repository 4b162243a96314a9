/** All in one folder, so that the same relative addresses work from each, under any path. */
export const PAGES = {
  lesson: { name: "Lesson", address: "lesson.html" },
  tables: { name: "Tables", address: "./" },
  code: { name: "Code", address: "code.html" },
  problem: { name: "The problem", address: "problem.html" },
};

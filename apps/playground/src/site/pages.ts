/** All pages are in one folder, so the same relative addresses work from every page, wherever the site is hosted. */
export const PAGES = {
  lesson: { name: "Lesson", address: "lesson.html" },
  tables: { name: "Tables", address: "./" },
  code: { name: "Code", address: "code.html" },
  problem: { name: "The problem", address: "problem.html" },
};

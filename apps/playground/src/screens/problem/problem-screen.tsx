/* This file runs when the site is built. It renders docs/problem.md, so the page always matches the docs. */
import { readFile } from "node:fs/promises";
import { marked, type Token } from "marked";
import type { ReactNode } from "react";
import { Masthead } from "../../site/masthead.tsx";
import { PAGES } from "../../site/pages.ts";
import { fragmentOf } from "../../state/link.ts";
import { load } from "../../worker/problem-calls.ts";
import { Sample } from "./sample.tsx";
import "./problem.css";

/** Gives each heading the same id as GitHub does, because the links inside problem.md use those ids. */
const markdownRenderer = marked.use({
  renderer: {
    heading({ tokens, depth, text }): string {
      return `<h${depth} id="${text.toLowerCase().replace(/\W+/g, "-")}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

/** A code block that is a valid input is shown with its solution. Other blocks are plain Markdown. */
async function renderBlock(token: Token, index: number): Promise<ReactNode> {
  if (token.type === "space") return null;
  const solved = token.type === "code" && load({ source: token.text }).solved;
  if (solved) {
    const link = PAGES.tables.address + (await fragmentOf({ input: solved.input, place: {} }));
    return <Sample key={index} text={token.text} {...{ solved, link }} />;
  }
  // The HTML is safe, because it comes from this repository's own file.
  return <div key={index} dangerouslySetInnerHTML={{ __html: markdownRenderer.parser([token]) }} />;
}

export async function ProblemScreen(): Promise<ReactNode> {
  const tokens = markdownRenderer.lexer(await readFile("../../docs/problem.md", "utf8"));
  return (
    <div className="page">
      <Masthead page="problem" />
      <main className="prose statement">{await Promise.all(tokens.map(renderBlock))}</main>
    </div>
  );
}

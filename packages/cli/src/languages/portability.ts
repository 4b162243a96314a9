/* Finds portability issues: code that works on the student's computer, but not on a contest judge. */
import type { Language, PortabilityIssue } from "./language.ts";
import { lineAt, type SourceFile } from "./source.ts";

/** The first occurrence of an issue in one source. */
interface Occurrence {
  line: number;
  matchedText: string;
  advice: string;
  /** The whole source with the issue fixed. Absent for an issue that causes a compile error. */
  fixedText?: string;
}

export interface FoundIssue extends Omit<Occurrence, "fixedText"> {
  /** The name of the first file that has the issue. */
  name: string;
  /** All the sources with the issue fixed. Absent for an issue that causes a compile error. */
  fixedSources?: SourceFile[];
}

/** A file name in quotes, other than input.txt and output.txt. */
const OTHER_FILE_NAME =
  /(?<=["'])(?!(?:in|out)put\.txt["'])[^"'\n]*\w\.(?:txt|in|inp|out|dat|ans|res|sol)(?=["'])/gi;
const LOOKS_LIKE_OUTPUT = /out|ans|res|sol/i;

/** Finds possible issues. The caller must confirm each, by a run or a compile error, before reporting it. */
export function portabilityIssuesIn(
  sources: readonly SourceFile[],
  { portabilityIssues = [] }: Language,
): FoundIssue[] {
  const finders = [
    ...portabilityIssues.map((issue) => (source: string) => findIssue(source, issue)),
    findOtherFileNames,
  ];
  return finders.flatMap((find) => {
    const occurrences = sources.map(({ text }) => find(text));
    const firstIndex = occurrences.findIndex((occurrence) => occurrence !== undefined);
    if (firstIndex < 0) return [];
    const { fixedText, ...occurrence } = occurrences[firstIndex]!;
    const fixedSources = sources.map(({ name, text }, index) => ({
      name,
      text: occurrences[index]?.fixedText ?? text,
    }));
    return {
      ...occurrence,
      name: sources[firstIndex]!.name,
      fixedSources: fixedText === undefined ? undefined : fixedSources,
    };
  });
}

function findIssue(
  source: string,
  { pattern, advice, replacement }: PortabilityIssue,
): Occurrence | undefined {
  const [match] = source.matchAll(pattern);
  if (!match) return undefined;
  return {
    line: lineAt(source, match.index),
    matchedText: match[0],
    advice: advice.replace(/\$([&1])/g, (_, group) => match[group === "&" ? 0 : 1]!),
    fixedText: replacement === undefined ? undefined : source.replace(pattern, replacement),
  };
}

function findOtherFileNames(source: string): Occurrence | undefined {
  const matches = [...source.matchAll(OTHER_FILE_NAME)];
  if (matches.length === 0) return undefined;
  const standardNameFor = (name: string): string =>
    LOOKS_LIKE_OUTPUT.test(name.split(/[\\/]/).at(-1)!) ? "output.txt" : "input.txt";
  const names = [...new Set(matches.map(([name]) => name))];
  const advice =
    `Your program opens ${names.join(" and ")}, which a judge does not provide or read. Use ` +
    `${[...new Set(names.map(standardNameFor))].join(" and ")}, or the standard streams.`;
  return {
    line: lineAt(source, matches[0]!.index),
    matchedText: names[0]!,
    advice,
    fixedText: source.replace(OTHER_FILE_NAME, standardNameFor),
  };
}

import type { Habit, Language } from "./language.ts";
import { lineAt } from "./source.ts";

export interface FoundHabit {
  line: number;
  /** The text that shows it. */
  word: string;
  advice: string;
  /** The source without it, unless the habit stops the build. */
  mended?: string;
}

const QUOTED_FILE =
  /(?<=["'])(?!(?:in|out)put\.txt["'])[^"'\n]*\w\.(?:txt|in|inp|out|dat|ans|res|sol)(?=["'])/gi;
const NAMED_AS_OUTPUT = /out|ans|res|sol/i;

/** The habits that a source shows, each at its first line. They are suspicions until a run or the compiler agrees. */
export function habitsIn(source: string, { habits = [] }: Language): FoundHabit[] {
  return [...habits.flatMap((habit) => firstUse(source, habit)), ...otherFileNames(source)];
}

function firstUse(source: string, { pattern, advice, remedy }: Habit): FoundHabit[] {
  const [match] = source.matchAll(pattern);
  if (!match) return [];
  return [
    {
      line: lineAt(source, match.index),
      word: match[0],
      advice: advice.replace(/\$([&1])/g, (_, group) => match[group === "&" ? 0 : 1]!),
      mended: remedy === undefined ? undefined : source.replace(pattern, remedy),
    },
  ];
}

function otherFileNames(source: string): FoundHabit[] {
  const matches = [...source.matchAll(QUOTED_FILE)];
  if (matches.length === 0) return [];
  const rightName = (name: string): string =>
    NAMED_AS_OUTPUT.test(name.split(/[\\/]/).at(-1)!) ? "output.txt" : "input.txt";
  const names = [...new Set(matches.map(([name]) => name))];
  const advice =
    `Your program opens ${names.join(" and ")}, which a judge does not provide or read. Use ` +
    `${[...new Set(names.map(rightName))].join(" and ")}, or the standard streams.`;
  return [
    {
      line: lineAt(source, matches[0]!.index),
      word: names[0]!,
      advice,
      mended: source.replace(QUOTED_FILE, rightName),
    },
  ];
}

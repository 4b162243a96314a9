import type { Habit, Language } from "./language.ts";
import { lineAt, type SourceFile } from "./source.ts";

export interface FoundHabit extends Omit<Use, "mended"> {
  name: string;
  mended?: SourceFile[];
}

interface Use {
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

/** The habits that the sources show, each at its first line. They are suspicions until a run or the compiler agrees. */
export function habitsIn(sources: readonly SourceFile[], { habits = [] }: Language): FoundHabit[] {
  const finders = [...habits.map((habit) => (source: string) => firstUse(source, habit)), otherFileNames];
  return finders.flatMap((find) => {
    const uses = sources.map(({ text }) => find(text)[0]);
    const index = uses.findIndex((use) => use !== undefined);
    if (index < 0) return [];
    const { line, word, advice, mended } = uses[index]!;
    const copies = sources.map(({ name, text }, place) => ({ name, text: uses[place]?.mended ?? text }));
    return [
      { name: sources[index]!.name, line, word, advice, mended: mended === undefined ? mended : copies },
    ];
  });
}

function firstUse(source: string, { pattern, advice, remedy }: Habit): Use[] {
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

function otherFileNames(source: string): Use[] {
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

/*
 * Builds the code that the lesson displays (a "listing") from the learner's answers so far, in Python and
 * JavaScript. The code finds a ticket's best chance, and can be run as the first exercise on the Code page.
 */
import type { Language } from "../../../sandbox/protocol.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Pieces } from "./pieces.ts";

export interface CodeLine {
  indentLevel: number;
  /** If the text for a language is empty, the line is left out in that language. */
  text: Record<Language, string>;
  /** Identifies the line, so that it can be highlighted when the learner steps through the code. */
  tag?: string;
  /** Whether the line is built from the learner's answer. */
  isFromLearner?: boolean;
}

export interface Listing {
  lines: CodeLine[];
  /** Code that goes before and after the lines when they are run. The lesson does not show it. */
  codeBefore?: Record<Language, string>;
  codeAfter?: Record<Language, string>;
}

function codeLine(
  indentLevel: number,
  python: string,
  javascript = python,
  otherFields?: Partial<CodeLine>,
): CodeLine {
  return { indentLevel, text: { python, javascript }, ...otherFields };
}

/** Returns the lines that compute the chance that a single is right on match m, and the same for a double. */
function markChanceLines(indentLevel: number): CodeLine[] {
  return [
    codeLine(indentLevel, "p = sorted(matches[m-1])", "const p = matches[m-1].toSorted((a, b) => a - b);"),
    codeLine(
      indentLevel,
      "top_one, top_two = p[2], p[2] + p[1]",
      "const topOne = p[2], topTwo = p[2] + p[1];",
    ),
  ];
}

const FACTOR_CODE: Record<string, [python: string, javascript: string]> = {
  "top one": ["top_one", "topOne"],
  "top two": ["top_two", "topTwo"],
  1: ["1", "1"],
};

const BRANCHES = [
  { condition: "d + t < m", childArguments: "d, t", factor: "top one" },
  { condition: "d > 0", childArguments: "d-1, t", factor: "top two" },
  { condition: "t > 0", childArguments: "d, t-1", factor: "1" },
];

/** The code for each fact in a memo key. If the JavaScript is omitted, it is the same as the Python. */
const MEMO_KEY_PARTS: Record<string, [python: string, javascript?: string]> = {
  soFar: ["chance_of(ticket)", "chanceOf(ticket)"],
  blank: ["m"],
  last: ["ticket[:1]", "ticket[0]"],
  doubles: ["d"],
  triples: ["t"],
  marks: ["ticket"],
};

const CHANCE_HELPER_CODE = {
  python: `def chance_of(ticket):
    chance = 1
    for mark, match in zip(reversed(ticket), reversed(matches)):
        chance *= sum(sorted(match)["TDS".index(mark):])
    return round(chance, 9)`,
  javascript: `function chanceOf(ticket) {
  const covered = (mark, match) => match.toSorted((a, b) => a - b).slice("TDS".indexOf(mark)).reduce((a, b) => a + b);
  return [...ticket].reduce((chance, mark, index) => chance * covered(mark, matches.at(index - ticket.length)), 1).toFixed(9);
}`,
};

/**
 * Builds the recursive program. If `factIds` is given, the program has a memo with those facts as its key. If
 * `hasTicket` is true, each call also receives the marks placed so far. The lesson shows that parameter until
 * the learner finds that it is not needed.
 */
export function recursionListing(factIds?: readonly string[], hasTicket = true): Listing {
  const keyParts = factIds?.flatMap((fact) => (MEMO_KEY_PARTS[fact] ? [MEMO_KEY_PARTS[fact]] : [])) ?? [];
  const ifMemo = (...lines: CodeLine[]): CodeLine[] => (factIds ? lines : []);
  const parameters = hasTicket ? 'm, d, t, ticket=""' : "m, d, t";
  const branches = BRANCHES.flatMap(({ condition, childArguments, factor }, index) => {
    const mark = MARKS[index]!;
    const call = `rest = best(m-1, ${childArguments}${hasTicket ? `, "${mark[0]!.toUpperCase()}"+ticket` : ""})`;
    const [python, javascript] = FACTOR_CODE[factor]!;
    return [
      codeLine(1, `if ${condition}:  # a ${mark}`, `if (${condition}) { // a ${mark}`),
      codeLine(2, call, `const ${call};`, { tag: `call ${mark}` }),
      codeLine(
        2,
        `answer = max(answer, rest * ${python})`,
        `answer = Math.max(answer, rest * ${javascript});`,
        {
          tag: `use ${mark}`,
        },
      ),
      codeLine(1, "", "}"),
    ];
  });
  const lines = [
    ...ifMemo(codeLine(0, "memo = {}", "const memo = {};")),
    codeLine(0, `def best(${parameters}):`, `function best(${parameters}) {`, { tag: "start" }),
    ...ifMemo(
      codeLine(
        1,
        `key = (${keyParts.map(([python]) => python).join(", ")})`,
        `const key = [${keyParts.map((key) => key.at(-1)).join(", ")}].join();`,
        { isFromLearner: true },
      ),
      codeLine(1, "if key in memo: return memo[key]", "if (key in memo) return memo[key];", { tag: "copy" }),
    ),
    codeLine(1, "if m == 0: return 1", "if (m === 0) return 1;", { tag: "base" }),
    ...markChanceLines(1),
    codeLine(1, "answer = 0", "let answer = 0;"),
    ...branches,
    ...ifMemo(codeLine(1, "memo[key] = answer", "memo[key] = answer;")),
    codeLine(1, "return answer", "return answer;", { tag: "return" }),
    codeLine(0, "", "}"),
  ];
  return { lines, codeBefore: factIds?.includes("soFar") ? CHANCE_HELPER_CODE : undefined };
}

const COMBINER_CODE: Record<string, [python: string, javascript: string]> = {
  largest: ["max", "Math.max"],
  smallest: ["min", "Math.min"],
  sum: ["add", "add"],
};
const PLACEHOLDER = "___";

/** Builds the statement that fills one cell. A part that the learner has not chosen is shown as "___". */
export function cellLines(pieces: Pieces, indentLevel = 0): CodeLine[] {
  const [python, javascript] = COMBINER_CODE[pieces.combine ?? ""] ?? [PLACEHOLDER, PLACEHOLDER];
  const options = MARKS.map((mark) => {
    const [inPython, inJavaScript] = (
      FACTOR_CODE[pieces[`${mark} factor`] ?? ""] ?? [PLACEHOLDER, PLACEHOLDER]
    ).map((factor) => `${pieces[`${mark} source`] ?? PLACEHOLDER} * ${factor},`);
    return codeLine(indentLevel + 1, inPython!, inJavaScript, { isFromLearner: true });
  });
  return [
    codeLine(indentLevel, `best[m][d][t] = ${python}(`, `best[m][d][t] = ${javascript}(`, {
      isFromLearner: true,
    }),
    ...options,
    codeLine(indentLevel, ")", ");"),
  ];
}

/** The lines that set the base case and the value of impossible cells. */
export function edgeLines({ base = PLACEHOLDER, impossible = PLACEHOLDER }: Pieces): CodeLine[] {
  const [python, javascript] =
    impossible === "-∞" ? ['-float("inf")', "-Infinity"] : [impossible, impossible];
  return [
    codeLine(
      0,
      `best = table_of(${python})  # impossible`,
      `let best = tableOf(${javascript}); // impossible`,
      {
        isFromLearner: true,
      },
    ),
    codeLine(0, `best[0][0][0] = ${base}`, `best[0][0][0] = ${base};`, { isFromLearner: true }),
  ];
}

const TABLE_HELPER_CODE = {
  python: `def table_of(value):
    """Every cell starts with this value. An index may be -1."""
    indices = range(-1, n + 2)
    return {m: {d: {t: value for t in indices} for d in indices} for m in indices}`,
  javascript: `// Every cell starts with this value. An index may be -1.
function tableOf(value) {
  const row = (make) => Object.fromEntries(Array.from({ length: n + 3 }, (_, index) => [index - 1, make()]));
  return row(() => row(() => row(() => value)));
}`,
};

const FUNCTION_WRAPPER_CODE = {
  python: "# The exercise asks for a function.\ntable = best\ndef best(m, d, t):\n    return table[m][d][t]",
  javascript:
    "// The exercise asks for a function.\nconst table = best;\nbest = (m, d, t) => table[m][d][t];",
};

export function loopListing(pieces: Pieces, edges: Pieces, order: Pieces): Listing {
  const loopVariables = order.outer === "d and t" ? ["t", "d", "m"] : ["m", "t", "d"];
  const loops = loopVariables.map((name, indentLevel) => {
    const start = name === "m" ? 1 : 0;
    const [python, javascript] = {
      "low to high": [`range(${start}, n+1)`, `= ${start}; ${name} <= n; ${name}++`],
      "high to low": [`range(n, ${start - 1}, -1)`, `= n; ${name} >= ${start}; ${name}--`],
    }[order[name === "m" ? "m" : "marks"] ?? ""] ?? [PLACEHOLDER, PLACEHOLDER];
    const index = order.outer ? name : PLACEHOLDER;
    return codeLine(
      indentLevel,
      `for ${index} in ${python}:`,
      `for (let ${index} ${javascript})${indentLevel === 2 ? " {" : ""}`,
      { isFromLearner: true },
    );
  });
  const lines = [
    codeLine(0, "n = len(matches)", "const n = matches.length;"),
    ...edgeLines(edges),
    ...loops,
    codeLine(3, "if d + t > m: continue", "if (d + t > m) continue;"),
    ...markChanceLines(3),
    ...cellLines(pieces, 3),
    codeLine(2, "", "}"),
  ];
  return { lines, codeBefore: TABLE_HELPER_CODE, codeAfter: FUNCTION_WRAPPER_CODE };
}

export function programOf({ lines, codeBefore, codeAfter }: Listing, language: Language): string {
  const indent = language === "python" ? "    " : "  ";
  const body = lines.flatMap(({ indentLevel, text }) =>
    text[language] ? indent.repeat(indentLevel) + text[language] : [],
  );
  return `${[codeBefore?.[language], body.join("\n"), codeAfter?.[language]].filter(Boolean).join("\n\n")}\n`;
}

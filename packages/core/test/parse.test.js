import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatProblem, InputError, LIMITS, parseProblem } from "../src/index.ts";
import { forAll, problems } from "./support/arbitraries.js";
import { filesIn, SAMPLE, SAMPLE_TEXT, thrownBy } from "./support/fixtures.js";

const ROWS = SAMPLE_TEXT.trim().split("\n");
const withLine = (number, text) => ROWS.with(number - 1, text).join("\n");
const withHeader = (budget, separator = " ") =>
  withLine(1, "2 2 @ 10").replaceAll(" ", separator).replace("@", budget);

function utf32(text, littleEndian) {
  const points = [...text].map((character) => character.codePointAt(0));
  const view = new DataView(new ArrayBuffer(4 * points.length));
  for (const [index, point] of points.entries()) view.setUint32(4 * index, point, littleEndian);
  return new Uint8Array(view.buffer);
}

const ENCODERS = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => utf32(text, true),
  (text) => utf32(text, false),
];

describe("ordinary files are read", () => {
  test.each(filesIn("same-as-sample-1"))("$name", ({ bytes }) => {
    expect(parseProblem(bytes)).toEqual(SAMPLE);
  });

  test("every mix of encoding, line end, separator, quoting, decimal mark, padding and title", async () => {
    const style = fc.record({
      encode: fc.constantFrom(...ENCODERS),
      mark: fc.constantFrom("", "\ufeff"),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\r\r\n", "\n\n", "\u2028", "\x85"),
      separator: fc.constantFrom(" ", "   ", "\t", "\t\t", ",", ", ", ";", "; ", " | ", "\u00a0", "\u3000"),
      quotes: fc.constantFrom(["", ""], ['"', '"'], ["'", "'"], ["“", "”"], ['="', '"']),
      point: fc.constantFrom(".", ","),
      emptyBefore: fc.nat(1),
      emptyAfter: fc.nat(2),
      title: fc.constantFrom([], ["Sample 1"], ["Тур 12, 2026-12-20", ""], ["sep=;"], ["# 1 2 3 4"]),
    });
    const sizes = { matches: 4, types: 4, cost: 1e6, budget: 1e6 };
    await forAll(fc.tuple(problems(sizes), style), 1500, ([problem, style]) => {
      const { separator, quotes, emptyBefore, emptyAfter } = style;
      const point = separator.includes(",") && quotes[0] === "" ? "." : style.point;
      const rows = formatProblem(problem)
        .trim()
        .split("\n")
        .map((row) => {
          const cells = row.split(" ").map((cell) => quotes.join(cell.replace(".", point)));
          return separator.repeat(emptyBefore) + cells.join(separator) + separator.repeat(emptyAfter);
        });
      // Without a byte-order mark, U+3000 in one byte order is the digit 0 in the other.
      const mark = separator === "\u3000" ? "\ufeff" : style.mark;
      const text = mark + [...style.title, ...rows, separator.repeat(3)].join(style.lineEnd);
      expect(parseProblem(style.encode(text))).toEqual(problem);
    });
  });

  test.each([
    ["a legacy code page", Buffer.from(`Journ\xe9e 1\n${SAMPLE_TEXT.replaceAll(" ", "\xa0")}`, "latin1")],
    ["a number on each line", SAMPLE_TEXT.replaceAll(" ", "\n")],
    ["a decimal comma on each line", SAMPLE_TEXT.replaceAll(" ", "\n").replaceAll(".", ",")],
    ["lines broken anywhere", "2 2\n10 10 0.5\n0.3 0.2 0.8 0.2 0\n0\n0 4 1 0 6"],
    ["a line for each section", "2 2 10 10\n0.5 0.3 0.2 0.8 0.2 0\n0 0 4 1 0 6"],
    ["one line of commas", SAMPLE_TEXT.trim().replace(/\s/g, ",")],
    ["rows quoted whole", ROWS.map((row) => `"${row}"`).join("\n")],
    ["decimal commas in a spaced list", SAMPLE_TEXT.replaceAll(" ", ", ").replaceAll(".", ",")],
    [
      "column names",
      `n k S P\n${ROWS[0]}\n1 X 2\n${ROWS[1]}\n${ROWS[2]}\ndoubles,triples,cost\n${ROWS[3]}\n${ROWS[4]}`,
    ],
    [
      "comments after numbers",
      `${ROWS[0]} # sizes\n${ROWS[1]} // 1 2\n${ROWS[2]};# a\n${ROWS[3]}#b\n${ROWS[4]}`,
    ],
    ["a quoted comment", withLine(2, `"# round 1, match 1",,\n${ROWS[1]}`)],
    ["a code fence", `\`\`\`text\n${SAMPLE_TEXT}\`\`\`\n`],
    ["a Markdown table", ROWS.map((row) => `| ${row.replaceAll(" ", " | ")} |`).join("\n|---|---|\n")],
    ["percentages", withLine(2, "50% 30 % 20,0%")],
    ["full-width digits", withLine(1, "２，２，１０，１０")],
    ["empty quoted cells", withLine(2, '"0.5","0.3","0.2",""')],
    ["invisible characters", `\u200e${SAMPLE_TEXT.replaceAll("\n", "\u200b\n")}\x1a`],
    ["three decimals everywhere", SAMPLE_TEXT.replace(/\S+/g, (cell) => Number(cell).toFixed(3))],
    ["minus zero", withLine(3, "0.8 0.2 -0.0")],
  ])("%s", (_, source) => {
    expect(parseProblem(source)).toEqual(SAMPLE);
  });

  test.each([
    ["1,000,000", " "],
    ["1.000.000", ";"],
    ["1'000'000", " "],
    ["1 000 000", ";"],
    ["1 000 000", "\t"],
    ["1\u202f000\u202f000", " "],
    ['"1,000,000.00"', ","],
    ["1,00E+06", ";"],
  ])("a million as %s between %j", (budget, separator) => {
    expect(parseProblem(withHeader(budget, separator)).budget).toBe(1e6);
  });

  test("the prize keeps every digit", () => {
    expect(parseProblem(withLine(1, "2 2 10 999999999999999999")).prize).toBe(999999999999999999n);
    expect(parseProblem(withLine(1, "2 2 10 9.007199254740993e15")).prize).toBe(9007199254740993n);
  });
});

describe("broken files are refused at their line", () => {
  test.each(filesIn("refused"))("$name", ({ name, bytes }) => {
    const error = thrownBy(() => parseProblem(bytes));
    const line = Number(name.split("-")[1]);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ line, lineText: bytes.toString().split("\n")[line - 1] });
    expect(error.message).toMatch(new RegExp(`^line ${line}, column \\d+: .+: expected .+, found .+`));
  });

  test.each([
    ["", 1, "empty-input", "empty"],
    [" \n# only a comment\n", 1, "empty-input", "empty"],
    ["hello", 1, "not-a-number", 'four numbers n k S P, found "hello"'],
    [ROWS.slice(0, 4).join("\n"), 4, "truncated", "doubles of ticket type 2"],
    [
      ROWS.map((row) => `${row} ok`).join("\n"),
      1,
      "not-a-number",
      'only the four numbers n k S P, found "2 2 10 10 ok"',
    ],
    [withLine(5, "1 0"), 5, "missing-number", "ticket type 2"],
    [withLine(1, "2 2 10"), 1, "missing-number", "4 numbers"],
    [withLine(1, "2 2 10 10 10"), 1, "extra-data", "4 numbers"],
    [
      withLine(1, "2 2 1O 10"),
      1,
      "not-a-number",
      'budget: expected a whole number from 0 to 1000000000, found "1O"',
    ],
    [`Round 1\n${withLine(1, "about 2,2,10,10")}`, 2, "missing-number", "header"],
    [withLine(2, "0.5,,0.5"), 2, "missing-number", "match 1"],
    [withLine(2, "0,5,0,3,0,2"), 2, "extra-data", "a comma cannot both"],
    [withLine(2, "1,0 0"), 2, "missing-number", "match 1"],
    [withLine(2, "NaN NaN NaN"), 2, "not-a-number", "win probability of match 1"],
    [withLine(2, "#N/A 0.5 0.5"), 2, "not-a-number", "#N/A"],
    [withLine(2, "half third fifth"), 2, "not-a-number", "half third fifth"],
    [withLine(2, "0x1 0 0"), 2, "not-a-number", "0x1"],
    [withLine(2, "0.7 −0.2 0.5"), 2, "out-of-range", "tie probability"],
    [withLine(2, "1e999999999999 0 0"), 2, "out-of-range", "win probability"],
    [`${ROWS.slice(0, 3).join("\n")}\n0 0\n1 1 0 6`, 4, "missing-number", "ticket type 1"],
    [withLine(4, "0 0 1e999999999"), 4, "out-of-range", "cost"],
    [withLine(4, "0 0 1e-999999999"), 4, "not-a-whole-number", "cost"],
    [withLine(4, "0 0 400%"), 4, "not-a-whole-number", "cost"],
    [withLine(4, "cost doubles triples\n1 0 1"), 4, "column-order", "doubles, triples, cost"],
    [withHeader("1,000"), 1, "ambiguous-number", "could be 1000 or 1"],
    [withHeader("12.500", ";"), 1, "ambiguous-number", "could be 12500 or 12.5"],
    [Buffer.from("PK\x03\x04junk"), 1, "not-text", "save it as plain text or CSV"],
    [withLine(3, "0.8 x 0").replaceAll("\n", "\r\r\n"), 3, "not-a-number", "tie probability of match 2"],
  ])("%j", (source, line, code, words) => {
    const error = thrownBy(() => parseProblem(source));
    expect(error).toMatchObject({ name: "InputError", line, code });
    expect(error.message).toContain(words);
  });

  test("a file that is truncated anywhere before its last number", () => {
    for (let length = 0; length <= SAMPLE_TEXT.lastIndexOf("6"); length++) {
      expect(() => parseProblem(SAMPLE_TEXT.slice(0, length))).toThrow(InputError);
    }
  });

  test("too large a source, or not a source", () => {
    expect(thrownBy(() => parseProblem(new Uint8Array(LIMITS.inputBytes + 1))).code).toBe("too-large");
    expect(thrownBy(() => parseProblem(42)).code).toBe("wrong-type");
  });

  test.each(["1 ", "1", "1,", '"', '" ', " ", "\r", "1\n", "-", "#", "1 000;"])(
    "a megabyte of %j",
    (piece) => {
      const filler = piece.repeat(2 ** 20 / piece.length);
      expect(() => parseProblem(filler)).toThrow(InputError);
      expect(() => parseProblem(`2 2 10 10\n${filler}x`)).toThrow(InputError);
    },
  );
});

test("formatProblem writes the contest's format", () => {
  expect(formatProblem({ ...SAMPLE, prize: 10 })).toBe(SAMPLE_TEXT);
  const tiny = {
    ...SAMPLE,
    matches: [{ win: 0.99999999, tie: 1e-8, loss: 0 }],
    ticketTypes: [],
    prize: 1e18,
  };
  expect(formatProblem(tiny)).toBe("1 0 10 1000000000000000000\n0.99999999 0.00000001 0\n");
});

test("parseProblem undoes formatProblem, for any doubles", async () => {
  const half = fc.double({ min: 0, max: 0.5, noNaN: true });
  const match = fc.tuple(half, half).map(([win, tie]) => ({ win, tie, loss: 1 - win - tie }));
  await forAll(problems({ matches: 8, types: 8, cost: 1e7, budget: 1e9 }, match), 300, (problem) => {
    expect(parseProblem(formatProblem(problem))).toEqual(problem);
  });
});

test("any bytes give a problem or an InputError", async () => {
  const edit = fc.tuple(fc.nat(SAMPLE_TEXT.length), fc.nat(2), fc.constantFrom(..."019.,;e-%\"'# \t\n\0é"));
  const damaged = fc
    .array(edit, { maxLength: 4 })
    .map((edits) =>
      Buffer.from(
        edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SAMPLE_TEXT),
      ),
    );
  await forAll(fc.oneof(fc.uint8Array({ maxLength: 60 }), damaged), 4000, (bytes) => {
    let problem;
    try {
      problem = parseProblem(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.line).toBeGreaterThan(0);
      return;
    }
    expect(parseProblem(formatProblem(problem))).toEqual(problem);
  });
});

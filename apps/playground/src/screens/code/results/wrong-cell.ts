import { budgetSlips, markingSlips, type Slip } from "../../../figures/slips.ts";
import { counted, digitsToSeparate, looksSame, short } from "../../../words/numbers.ts";
import type { TableReport } from "../../../worker/judge/protocol.ts";

/** The first wrong cell, and how the right value comes about. */
export interface WrongCell {
  heading: string;
  hint?: string;
  sources: { name: string; cell: number[]; working: string; isWinner: boolean }[];
}

export function callOf(table: TableReport["table"], cell: readonly number[]): string {
  return `${table === "marking" ? "best" : "value"}(${cell.join(", ")})`;
}

type Facts = Pick<WrongCell, "sources"> & {
  right: number;
  slips: Slip[];
  otherwise: (own: number) => string;
};

function markingFacts({ tables, own }: TableReport, [m = 0, d = 0, t = 0]: number[]): Facts {
  const cell = tables.marking[m]![d]![t]!;
  const possible = cell.options.flatMap(({ source, ...option }) => (source ? { ...option, source } : []));
  const sources = possible.map(({ mark, source, factor, value }) => ({
    name: mark,
    cell: [m - 1, source.doubles, source.triples],
    working: `× ${short(factor, 7)} = ${short(source.value, 7)} × ${short(factor, 7)} = ${short(value, 7)}`,
    isWinner: mark === cell.winner?.mark,
  }));
  /** What each mark gives if it covers some other outcomes of this match. */
  const covering = (index: number, hint: string, sorts: boolean): Slip[] => {
    const chances = Object.values(tables.problem.matches[index] ?? {}) as number[];
    if (sorts) chances.sort((a, b) => b - a);
    const factors = { single: chances[0]!, double: chances[0]! + chances[1]!, triple: 1 };
    return [{ value: Math.max(...possible.map(({ mark, source }) => source.value * factors[mark])), hint }];
  };
  const hasLiveGhost = Object.entries(own).some(([at, value]) => {
    const [matches, doubles, triples] = at.split(",").map(Number) as [number, number, number];
    return doubles + triples > matches && Number(value) > 0;
  });
  return {
    right: cell.value,
    sources,
    slips: [
      ...covering(
        m - 1,
        "That is what you get from the outcomes in the order given. Mark the likeliest ones: sort them, and as numbers, not as text.",
        false,
      ),
      ...covering(m, `That uses the chances of match ${m + 1}. Match ${m} is matches[${m - 1}].`, true),
      ...(m > 0 ? markingSlips(cell) : []),
      ...possible.map(({ mark, source, factor }) => ({
        value:
          mark === "single"
            ? Number.NaN
            : tables.marking[m]![source.doubles]![source.triples]!.value * factor,
        hint: `That builds the ${mark} on a cell that already counts match ${m}. If you overwrite one layer in place, go from high to low.`,
      })),
    ],
    otherwise(value) {
      if (m === 0)
        return "With no match to get wrong, the chance is 1. Every other cell is multiplied from this one.";
      if (value < cell.value)
        return "The ticked option below does better. Does your code try it, with that factor?";
      return `No ticket does that well. ${hasLiveGhost ? "Some of your impossible cells hold a real chance. " : ""}Can an option win that uses a double or a triple that it does not have?`;
    },
  };
}

function buyingFacts(
  { tables: { values, items, buys } }: TableReport,
  [types = 0, coins = 0]: number[],
): Facts {
  const right = values[types]![coins]!;
  if (types === 0)
    return {
      right,
      sources: [],
      slips: [],
      otherwise: () => "With no type on offer, nothing can be bought, and coins may be left over.",
    };
  const { cost, value: chance } = items[types - 1]!;
  const skip = values[types - 1]![coins]!;
  const source = values[types]![coins - cost];
  const buy = source === undefined ? undefined : { source, value: source + chance };
  const isBought = buys[types]![coins]!;
  return {
    right,
    // "Only once" can give the same number as skipping, and is then the likelier cause.
    slips: budgetSlips({ skip, buy, chance }, values[types - 1]![coins - cost] ?? Number.NaN).reverse(),
    sources: [
      { name: "skip", cell: [types - 1, coins], working: `= ${short(skip)}`, isWinner: !isBought },
      ...(buy
        ? [
            {
              name: "buy",
              cell: [types, coins - cost],
              working: `+ ${short(chance)} = ${short(buy.source)} + ${short(chance)} = ${short(buy.value)}`,
              isWinner: isBought,
            },
          ]
        : []),
    ],
    otherwise: (own) =>
      own < right
        ? "The ticked option below does better. Does your code try it?"
        : buy
          ? `No basket does that well. Type ${types} is costs[${types - 1}] and chances[${types - 1}], and only one option counts.`
          : `Type ${types} is costs[${types - 1}]. At ${cost} it cannot be bought with ${counted(coins, "coin")}.`,
  };
}

/** Rows that are one list under several names come out alike, whatever the recurrence. */
function sharingIn({ table, tables, own }: TableReport): string | undefined {
  const alike = (a: string, b: string): boolean => {
    const pairs = Object.keys(own).flatMap((at) =>
      at.startsWith(a) ? [[own[at], own[b + at.slice(a.length)]]] : [],
    );
    return new Set(pairs.map(([value]) => value)).size > 1 && pairs.every(([one, other]) => one === other);
  };
  const advice =
    "Are they one list under several names? Repeating a list with * or fill, or storing it twice, does not copy it.";
  const last = table === "marking" ? tables.covers.length : tables.items.length;
  if (table === "marking" && alike(`${last},0,`, `${last},1,`))
    return `The rows of your layer are all alike. ${advice}`;
  if (alike("1,", `${last},`))
    return `Your ${table === "marking" ? "layers" : "rows"} are all alike. ${advice}`;
  return undefined;
}

export function wrongCell(report: TableReport, cell: number[]): WrongCell {
  const { right, sources, slips, otherwise } = (report.table === "marking" ? markingFacts : buyingFacts)(
    report,
    cell,
  );
  const own = report.own[String(cell)];
  const name = callOf(report.table, cell);
  if (typeof own !== "number" || Number.isNaN(own)) {
    const hints = {
      object: "Does every path through your function return a number?",
      number:
        "Some sum or product had a part that is not a number, such as the “nothing” of an impossible cell, an index that is out of range, or a list where numbers were wanted.",
    };
    return {
      heading: `${name} gives ${own ?? "nothing"}, but should be ${short(right, 7)}.`,
      hint: hints[typeof own as keyof typeof hints],
      sources,
    };
  }
  if (report.isRightAlone) {
    const hint =
      "Asked for alone, it is right, so an earlier call left something behind. Does the label of your remembered answers hold every argument?";
    return { heading: `${name} gives ${short(own, 7)}, but should be ${short(right, 7)}.`, hint, sources };
  }
  const digits = Number.isFinite(own) ? digitsToSeparate([own, right], 7) : 7;
  return {
    heading: `${name} gives ${short(own, digits)}, but should be ${short(right, digits)}.`,
    hint: slips.find(({ value }) => looksSame(value, own))?.hint ?? sharingIn(report) ?? otherwise(own),
    sources,
  };
}

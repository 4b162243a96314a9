import type { ReactNode } from "react";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { Tickets } from "../../../figures/coupon/tickets.tsx";
import { LayerTable } from "../../../figures/marking/layer-table.tsx";
import { counted, formatCoins, formatInteger, formatNumber, upTo } from "../../../words/numbers.ts";
import { OUTCOMES, typeName } from "../../../words/signs.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";

const COLUMNS_PER_TABLE = 11;

/** The blank worksheet, or its answer key, which is the same sheet filled in. */
export function Sheet({ tables, isAnswerKey }: { tables: WholeTables; isAnswerKey: boolean }): ReactNode {
  const { problem, solution, covers, marking, items, coins, values } = tables;
  const prefilledCell = (value: number): TableCell => ({ text: String(value), className: "old" });
  const questionCell = (value: number): TableCell => ({ text: isAnswerKey ? formatNumber(value) : "" });
  const typeNames = items.map((_, index) => typeName(index));
  const name = isAnswerKey ? "Key" : "Two tables, by hand";
  return (
    <section className="stack sheet" aria-label={name}>
      <div className="row spread">
        <h2>{name}</h2>
        {!isAnswerKey && <p>Name: ______________________________</p>}
      </div>
      <p>
        {`A ticket wins a prize of ${counted(Number(problem.prize), "coin")} if every match's result is marked on it. A single marks one outcome of a match, a double two and a triple all three. You have ${counted(problem.budget, "coin")}, and may buy any type more than once.`}
      </p>
      <h3>1. What chance does the best single cover in each match, and the best double?</h3>
      <CellTable
        caption="Matches"
        corner="match"
        rows={covers.map((_, index) => index + 1)}
        columns={[...OUTCOMES, "single", "double"]}
        cellAt={(row, column) =>
          column < 3
            ? prefilledCell(problem.matches[row]![OUTCOMES[column]!])
            : questionCell(covers[row]![column - 3]!.factor)
        }
      />
      <h3>
        2. What is the best chance of getting the first matches right, with exactly so many doubles and
        triples?
      </h3>
      <div className="layer-tables">
        {upTo(covers.length).map((matches) => (
          <LayerTable
            key={matches}
            matchCount={matches}
            cellAt={(doubles, triples) =>
              (matches === 0 ? prefilledCell : questionCell)(marking[matches]![doubles]![triples]!.value)
            }
          />
        ))}
      </div>
      <h3>3. Read each type's chance from the last layer.</h3>
      <CellTable
        caption="Ticket types"
        corner="type"
        rows={typeNames}
        columns={["doubles", "triples", "cost", "chance"]}
        cellAt={(row, column) => {
          const { doubles, triples, cost } = problem.ticketTypes[row]!;
          return column < 3
            ? prefilledCell([doubles, triples, cost][column]!)
            : questionCell(items[row]!.value);
        }}
      />
      <h3>4. How many winning tickets can you expect at best, from the first types and so many coins?</h3>
      {upTo(Math.floor((coins.length - 1) / COLUMNS_PER_TABLE)).map((part) => (
        <CellTable
          key={part}
          caption={part === 0 ? "Expected wins" : "Expected wins, continued"}
          corner="coins"
          rows={["no types", ...typeNames.map((type) => `up to ${type}`)]}
          columns={coins
            .slice(part * COLUMNS_PER_TABLE, (part + 1) * COLUMNS_PER_TABLE)
            .map((column) => formatInteger(column))}
          cellAt={(row, column) =>
            (row === 0 ? prefilledCell : questionCell)(values[row]![part * COLUMNS_PER_TABLE + column]!)
          }
        />
      ))}
      <div className="stack tight closing">
        <h3>5. What is the expected prize? Trace both tables back: which tickets earn it?</h3>
        {isAnswerKey && (
          <>
            <p>{`${formatNumber(values.at(-1)!.at(-1)!, 9)} × ${formatInteger(problem.prize)} = ${formatCoins(solution.expectedPrize, 9)}`}</p>
            <Tickets {...{ problem, solution }} />
            <p>
              Where two options tie, a traceback may find other tickets. They are right if they earn as much.
            </p>
          </>
        )}
      </div>
    </section>
  );
}

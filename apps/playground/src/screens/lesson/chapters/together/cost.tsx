import { type ReactNode, useState } from "react";
import { Bars } from "../../../../figures/bars.tsx";
import { counted, formatInteger, formatNumber } from "../../../../words/numbers.ts";
import { type AnswerOptions, createOptionJudge, LabelledSlider, RadioOptions } from "../../controls.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const FULL_SIZE = { matchCount: 100, typeCount: 100, coins: 1_000_000 };
const BYTES_PER_CELL = 8;
const MEMORY_LIMIT_MIB = 256;
const MAX_CELLS_IN_MEMORY = (MEMORY_LIMIT_MIB * 2 ** 20) / BYTES_PER_CELL;

const markingCellCount = (matchCount: number): number =>
  ((matchCount + 1) * (matchCount + 2) * (matchCount + 3)) / 6;
const formatMemory = (cellCount: number): string =>
  `${formatNumber((cellCount * BYTES_PER_CELL) / 1e6, 2)} MB`;

function TimeAndMemoryView(): ReactNode {
  const task = useTask("");
  const [matchCount, setMatchCount] = useState(FULL_SIZE.matchCount);
  const [coinsExponent, setCoinsExponent] = useState(Math.log10(FULL_SIZE.coins));
  const coins = 10 ** coinsExponent;
  const budgetCellCount = FULL_SIZE.typeCount * FULL_SIZE.coins;
  const markingSizeText = `Marking has only ${formatInteger(markingCellCount(FULL_SIZE.matchCount))} cells with d + t ≤ m, which take ${formatMemory(markingCellCount(FULL_SIZE.matchCount))}`;
  const budgetSizeText = `${FULL_SIZE.typeCount} rows of ${formatInteger(FULL_SIZE.coins)} cells take ${formatMemory(budgetCellCount)}`;
  const options: AnswerOptions = {
    marking: {
      text: "The marking table: it has three dimensions",
      feedback: wrong(`${markingSizeText}.`),
    },
    budget: {
      text: "The budget table",
      feedback: right(
        `${budgetSizeText}, while one row takes ${formatMemory(FULL_SIZE.coins)}. ${markingSizeText}.`,
      ),
    },
    neither: {
      text: "Neither: both fit whole",
      feedback: wrong(
        `${MEMORY_LIMIT_MIB} MiB holds ${formatInteger(MAX_CELLS_IN_MEMORY)} cells. How many cells does each table have?`,
      ),
    },
  };
  const cellCounts = {
    "Marking table": markingCellCount(matchCount),
    "Budget table": FULL_SIZE.typeCount * coins,
    "One row of it": coins,
  };
  return (
    <Scene
      task={task}
      slideIntro={`A cell takes ${BYTES_PER_CELL} bytes.`}
      intro={
        <p>{`The real problem has up to ${FULL_SIZE.matchCount} matches, ${FULL_SIZE.typeCount} types and ${formatInteger(FULL_SIZE.coins)} coins. A program gets 2 seconds and ${MEMORY_LIMIT_MIB} MiB, and a cell takes ${BYTES_PER_CELL} bytes.`}</p>
      }
      figure={
        <>
          <Bars
            isLog
            max={budgetCellCount}
            bars={Object.entries(cellCounts).map(([name, cellCount]) => ({
              name,
              value: task.isDone ? cellCount : undefined,
              text: `${formatInteger(cellCount)} cells, ${formatMemory(cellCount)}`,
              isBad: task.isDone && cellCount > MAX_CELLS_IN_MEMORY,
            }))}
          />
          <LabelledSlider
            label="Matches"
            text={counted(matchCount, "match", "matches")}
            value={matchCount}
            min={1}
            max={FULL_SIZE.matchCount}
            onChange={setMatchCount}
          />
          <LabelledSlider
            label="Coins"
            text={`${formatInteger(coins)} coins, ${FULL_SIZE.typeCount} types`}
            value={coinsExponent}
            min={1}
            max={Math.log10(FULL_SIZE.coins)}
            onChange={setCoinsExponent}
          />
        </>
      }
      question={`At full size, which table is too large to keep whole in ${MEMORY_LIMIT_MIB} MiB?`}
      controls={<RadioOptions {...{ task, options }} />}
      judge={createOptionJudge(options)}
      hints={["Multiply the ranges of the numbers on each table's label."]}
      solution="budget"
      mainPoint="The time is the number of states times the choices in each. The memory is only the rows that you still need."
    >
      <p>
        {`With ${counted(matchCount, "match", "matches")} and ${formatInteger(coins)} coins, that is ${formatInteger(3 * markingCellCount(matchCount))} steps for marking, at three choices a cell, and ${formatInteger(2 * FULL_SIZE.typeCount * coins)} for buying, at two. `}
        C++, Java or JavaScript do the full size in well under a second. Plain Python needs tens of seconds:
        it is fine for getting the recurrences right, but not for the largest tests.
      </p>
      <p>
        The marking table is larger than in chapter 4 because it now serves every type, so d and t can each
        reach {FULL_SIZE.matchCount}.
      </p>
      <p>
        One row of the budget table is also enough to find the basket. At c, compute value[c − cost] + chance
        for every type. Buy the type with the largest result, and go on from c − cost.
      </p>
    </Scene>
  );
}

export const timeAndMemoryStep: Step = { id: "cost", title: "At full size", View: TimeAndMemoryView };

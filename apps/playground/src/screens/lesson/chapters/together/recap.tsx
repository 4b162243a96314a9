import type { ReactNode } from "react";
import { PAGES } from "../../../../site/pages.ts";
import { SummaryScene } from "../../scene.tsx";
import type { Step } from "../../task.ts";

const METHOD_STEPS = [
  ["Try everything, a choice at a time", "single, double or triple", "skip or buy"],
  ["Find the state", "matches, doubles, triples", "types, coins"],
  ["Write a cell from other cells", "largest product", "largest sum"],
  ["Settle the edges", "1; impossible is 0", "0 with no types"],
  ["Fill sources first", "matches, low to high", "coins, low to high"],
  ["Read off, and trace back", "the marks", "the basket"],
];

function RecapView(): ReactNode {
  return (
    <SummaryScene
      figure={
        <table className="plain-table">
          <thead>
            <tr>
              <th>Move</th>
              <th>Marking</th>
              <th>Buying</th>
            </tr>
          </thead>
          <tbody>
            {METHOD_STEPS.map(([methodStep, marking, buying], index) => (
              <tr key={methodStep}>
                <th>{`${index + 1}. ${methodStep}`}</th>
                <td>{marking}</td>
                <td>{buying}</td>
              </tr>
            ))}
          </tbody>
        </table>
      }
    >
      <p>
        You made the same six moves twice, and they are dynamic programming. It helps whenever many paths lead
        to few states.
      </p>
      <p>
        The second move is the one that takes thought. Ask: if I took over from here, what would I need to be
        told?
      </p>
      <p>
        Now <a href={PAGES.code.address}>write the program</a>, here in the browser, and see your own tables
        beside the right ones. Or <a href={PAGES.tables.address}>watch both tables</a> on any input. Chapter 8
        tests the method on a problem that is not football.
      </p>
    </SummaryScene>
  );
}

export const recapStep: Step = { id: "recap", title: "The method", isSummary: true, View: RecapView };

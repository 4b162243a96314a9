import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { codeStepsOf } from "../../src/screens/lesson/models/code-steps.ts";
import { mergeCalls } from "../../src/screens/lesson/models/labels.ts";
import { loopListing, programOf, recursionListing } from "../../src/screens/lesson/models/listings.ts";
import {
  CORRECT_PIECES,
  cellsOf,
  LOOP_ORDER_CHOICES,
  visitsOf,
} from "../../src/screens/lesson/models/marking-recurrence.ts";
import { markingCalls, TICKET_FACTS } from "../../src/screens/lesson/models/ticket-calls.ts";
import { everyChoice, everySubset, pool } from "./support.js";

const matches = pool.problem.matches.map(Object.values);
const calls = markingCalls(pool.covers);
const STATE = ["blank", "doubles", "triples"];

/**
 * For each language: runs every program in a new scope and asks it for the cells. Returns the answers, and a log
 * of the calls and returns.
 */
const RUNNERS = {
  javascript: (programs, cells) =>
    programs.map((program) =>
      new Function(
        "matches",
        "cells",
        `${program}; const log = []; const inner = best;
        best = (...args) => { log.push(args.slice(0, 3)); const answer = inner(...args); log.push(answer); return answer; };
        return { answers: cells.map((cell) => best(...cell)), log };`,
      )(matches, cells),
    ),
  python: (programs, cells) =>
    JSON.parse(
      execFileSync(
        "python3",
        [
          "-c",
          `import json, sys
programs, matches, cells = json.load(sys.stdin)
def run(program):
    scope, log = {"matches": matches}, []
    exec(program, scope)
    inner = scope["best"]
    def best(*args):
        log.append(args[:3])
        log.append(inner(*args))
        return log[-1]
    scope["best"] = best
    return {"answers": [best(*cell) for cell in cells], "log": log}
print(json.dumps(list(map(run, programs))))`,
        ],
        { input: JSON.stringify([programs, matches, cells]) },
      ),
    ),
};

if (spawnSync("python3", ["--version"]).status !== 0 && !process.env.TOTE_REQUIRE_TOOLS) {
  console.log("SKIPPED: the listings in Python, which need python3 on PATH");
  delete RUNNERS.python;
}

describe.each(Object.keys(RUNNERS))("in %s", (language) => {
  const run = (listings, cells) =>
    RUNNERS[language](
      listings.map((listing) => programOf(listing, language)),
      cells,
    );
  const cells = cellsOf(pool);
  const right = cells.map(([m, d, t]) => expect.closeTo(pool.marking[m][d][t].value, 12));

  test("every listing of a right answer gives core's table", () => {
    const orders = everyChoice(LOOP_ORDER_CHOICES).filter((order) =>
      visitsOf(pool, order).every(({ missingSource }) => !missingSource),
    );
    const loops = everyChoice({ order: orders, impossible: ["0", "-1", "-∞"] }).map(({ order, impossible }) =>
      loopListing(CORRECT_PIECES, { base: "1", impossible }, order),
    );
    for (const { answers } of run([recursionListing(), recursionListing(STATE, false), ...loops], cells))
      expect(answers).toEqual(right);
  });

  test("loop orders that the lesson rejects give a wrong table", () => {
    const orders = everyChoice(LOOP_ORDER_CHOICES).filter((order) =>
      visitsOf(pool, order).some(({ missingSource }) => missingSource),
    );
    for (const { answers } of run(
      orders.map((order) => loopListing(CORRECT_PIECES, { base: "1", impossible: "0" }, order)),
      cells,
    ))
      expect(answers).not.toEqual(right);
  });

  test("a label with no conflict is a memo key that gives the right answer, and every label runs", () => {
    const labels = everySubset(Object.keys(TICKET_FACTS));
    for (const [index, { answers }] of run(
      labels.map((label) => recursionListing(label)),
      [[4, 1, 1]],
    ).entries())
      expect(answers).toEqual([
        mergeCalls(calls, TICKET_FACTS, labels[index]).conflict
          ? expect.any(Number)
          : expect.closeTo(0.36, 12),
      ]);
  });

  test("stepping through a listing shows the same calls and returns as running it", () => {
    const stepLists = [
      codeStepsOf(calls),
      codeStepsOf(calls, mergeCalls(calls, TICKET_FACTS, STATE).firstEqualCall),
    ];
    for (const [index, { log }] of run(
      [recursionListing(), recursionListing(STATE, false)],
      [[4, 1, 1]],
    ).entries())
      expect(log).toEqual(
        stepLists[index].flatMap(({ callIndex, tag, returnValue }) => {
          const { blankCount, doubles, triples } = calls[callIndex].state;
          if (tag === "start") return [[blankCount, doubles, triples]];
          return returnValue === undefined ? [] : [expect.closeTo(returnValue, 12)];
        }),
      );
  });
});

import { scaleLinear, scaleLog } from "d3-scale";
import type { ReactNode } from "react";
import { Axes, CurveKey, linePath } from "../../../drawing/axes.tsx";
import { Figure, Measured } from "../../../drawing/figure.tsx";
import { Tickets } from "../../../figures/coupon/tickets.tsx";
import { MOST_ROUNDS, MOST_SEED } from "../../../state/place.ts";
import { Progress, WholeInput } from "../../../ui/controls.tsx";
import { amount, counted, grouped } from "../../../words/numbers.ts";
import type { Season } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";

const HEIGHT = 270;

export default function SeasonView({
  solved: { input, problem, solution },
  place,
  setPlace,
}: ViewProps): ReactNode {
  const { seed, rounds } = place;
  const { result, isCurrent, progress } = useCall("season", rounds > 0 ? { input, seed, rounds } : undefined);
  const season = rounds > 0 ? result : undefined;
  const expected = solution.expectedPrize;
  return (
    <div className="stack">
      <p>
        The solver's tickets are played again and again, on results drawn at random. One round is luck; the
        average is not.
      </p>
      <div className="row">
        {[1, 100, 10_000].map((more) => (
          <button
            key={more}
            type="button"
            className={more === 1 ? "primary" : undefined}
            aria-disabled={rounds === MOST_ROUNDS}
            onClick={() => setPlace({ rounds: Math.min(MOST_ROUNDS, rounds + more) })}
          >
            {`Play ${counted(more, "round")}`}
          </button>
        ))}
        <button type="button" onClick={() => setPlace({ rounds: 0 })}>
          Start again
        </button>
        <WholeInput
          label="Seed"
          value={seed}
          least={0}
          most={MOST_SEED}
          onChange={(chosen) => setPlace({ seed: chosen })}
        />
      </div>
      <Progress label="Playing" progress={progress} />
      <Measured>
        {(width) => <Averages {...{ width, expected }} averages={season?.averages ?? []} />}
      </Measured>
      <p role="status" aria-label="Season">
        {season
          ? `After ${counted(season.rounds, "round")} the average payout is ${amount(season.last.averagePayout, 4)}, against an expected prize of ${amount(expected, 4)}. A ticket won in ${grouped(season.roundsWon)} of them.`
          : `The expected prize is ${amount(expected, 4)}.`}
      </p>
      {season && isCurrent && (
        <section className="stack tight" aria-label="Last round">
          <h3>
            {`Round ${grouped(rounds)} paid ${amount(season.last.payout, 4)}`}{" "}
            <span className="quiet">The real results are ringed.</span>
          </h3>
          <Tickets {...{ problem, solution }} round={season.last} />
        </section>
      )}
    </div>
  );
}

function Averages({
  width,
  expected,
  averages,
}: {
  width: number;
  expected: number;
  averages: Season["averages"];
}): ReactNode {
  const [lastRound, lastAverage] = averages.at(-1) ?? [1, undefined];
  const x = scaleLog([1, Math.max(10, lastRound)], [64, width - 10]);
  const y = scaleLinear(
    [0, Math.max(2 * expected, ...averages.map(([, average]) => average)) || 1],
    [HEIGHT - 36, 30],
  ).nice();
  const powersOfTen = Array.from(
    { length: Math.floor(Math.log10(x.domain()[1]!)) + 1 },
    (_, power) => 10 ** power,
  );
  return (
    <Figure
      width={width}
      height={HEIGHT}
      label="The average payout against the number of rounds played, beside the expected prize."
    >
      <CurveKey x={64} y={14} className="best" text="average payout" />
      <CurveKey x={190} y={14} className="greedy" text="expected prize" />
      <Axes {...{ x, y }} xTicks={powersOfTen} yTicks={y.ticks(4)} />
      <text className="axis" x={width / 2} y={HEIGHT - 3} textAnchor="middle">
        rounds played, log scale
      </text>
      <path className="curve best" d={linePath(averages.map(([round, average]) => [x(round), y(average)]))} />
      <path className="curve greedy" d={`M64 ${y(expected)}H${width - 10}`} />
      {lastAverage !== undefined && (
        <circle cx={x(lastRound)} cy={y(lastAverage)} r={4.5} style={{ fill: "var(--accent)" }} />
      )}
    </Figure>
  );
}

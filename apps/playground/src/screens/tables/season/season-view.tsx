import type { ReactNode } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { AveragesChart } from "../../../figures/averages.tsx";
import { Tickets } from "../../../figures/coupon/tickets.tsx";
import { MAX_ROUNDS, MAX_SEED } from "../../../state/place.ts";
import { IntegerInput, Progress } from "../../../ui/controls.tsx";
import { counted, formatCoins, formatInteger } from "../../../words/numbers.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";

/** Plays the best plan on many random results, and compares the average payout with the expected prize. */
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
        {[1, 100, 10_000].map((extraRounds) => (
          <button
            key={extraRounds}
            type="button"
            className={extraRounds === 1 ? "primary" : undefined}
            aria-disabled={rounds === MAX_ROUNDS}
            onClick={() => setPlace({ rounds: Math.min(MAX_ROUNDS, rounds + extraRounds) })}
          >
            {`Play ${counted(extraRounds, "round")}`}
          </button>
        ))}
        <button type="button" onClick={() => setPlace({ rounds: 0 })}>
          Start again
        </button>
        <IntegerInput
          label="Seed"
          value={seed}
          min={0}
          max={MAX_SEED}
          onChange={(chosen) => setPlace({ seed: chosen })}
        />
      </div>
      <Progress label="Playing" progress={progress} />
      <AutoSizer>
        {(available) => <AveragesChart {...{ available, expected }} averages={season?.averages ?? []} />}
      </AutoSizer>
      <p role="status" aria-label="Season">
        {season
          ? `After ${counted(season.rounds, "round")} the average payout is ${formatCoins(season.last.averagePayout, 4)}, against an expected prize of ${formatCoins(expected, 4)}. A ticket won in ${formatInteger(season.roundsWon)} of them.`
          : `The expected prize is ${formatCoins(expected, 4)}.`}
      </p>
      {season && isCurrent && (
        <section className="stack tight" aria-label="Last round">
          <h3>
            {`Round ${formatInteger(rounds)} paid ${formatCoins(season.last.payout, 4)}`}{" "}
            <span className="quiet">The real results are ringed.</span>
          </h3>
          <Tickets {...{ problem, solution }} round={season.last} />
        </section>
      )}
    </div>
  );
}

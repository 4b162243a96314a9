import { KNOWN_MISTAKES } from "../mistakes/catalogue.ts";
import type { Bug } from "../mistakes/simulate.ts";
import type { Finding, Stage } from "./model.ts";

/** Returns the id of this stage's known mistake for which `explains` is true, if there is exactly one. */
export function findKnownMistake(stage: Stage, explains: (bug: Bug) => boolean): string | undefined {
  const candidates = KNOWN_MISTAKES.filter((entry) => entry.stage === stage && entry.bugs.some(explains));
  return candidates.length === 1 ? candidates[0]!.id : undefined;
}

/** Returns the pair of known mistakes whose combined bug satisfies `explains`, if there is exactly one. */
export function findMistakePair(stage: Stage, explains: (bug: Bug) => boolean): { id: string; bug: Bug }[] {
  const pairs = KNOWN_MISTAKES.filter((entry) => entry.stage === stage)
    .flatMap(({ id, bugs }) => bugs.map((bug) => ({ id, bug })))
    .flatMap((first, index, all) => all.slice(index + 1).map((second) => [first, second] as const))
    .filter(([a, b]) => Object.keys(a.bug).every((step) => !(step in b.bug)))
    .filter(([a, b]) => explains({ ...a.bug, ...b.bug }));
  return new Set(pairs.map(([a, b]) => `${a.id} ${b.id}`)).size === 1 ? [...pairs[0]!] : [];
}

export function withKnownMistake(finding: Finding, mistake: string | undefined): Finding {
  const explanation = KNOWN_MISTAKES.find((entry) => entry.id === mistake)?.explanation;
  return explanation ? { ...finding, summary: `${finding.summary} ${explanation}`, mistake } : finding;
}

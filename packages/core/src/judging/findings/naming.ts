import { CATALOGUE } from "../mistakes/catalogue.ts";
import type { Bug } from "../mistakes/simulate.ts";
import type { Finding, Stage } from "./model.ts";

/** The one known mistake of this stage that has a form which explains everything seen. */
export function knownMistake(stage: Stage, explains: (bug: Bug) => boolean): string | undefined {
  const fitting = CATALOGUE.filter((entry) => entry.stage === stage && entry.bugs.some(explains));
  return fitting.length === 1 ? fitting[0]!.id : undefined;
}

/** The two known mistakes of this stage that explain everything together, if only one pair does. */
export function knownPair(stage: Stage, explains: (bug: Bug) => boolean): { id: string; bug: Bug }[] {
  const forms = CATALOGUE.filter((entry) => entry.stage === stage).flatMap(({ id, bugs }) =>
    bugs.map((bug) => ({ id, bug })),
  );
  const pairs = forms
    .flatMap((first, index) => forms.slice(index + 1).map((second) => [first, second] as const))
    .filter(([a, b]) => Object.keys(a.bug).every((step) => !(step in b.bug)))
    .filter(([a, b]) => explains({ ...a.bug, ...b.bug }));
  return new Set(pairs.map(([a, b]) => `${a.id} ${b.id}`)).size === 1 ? [...pairs[0]!] : [];
}

/** Ends a finding with the explanation of the known mistake that the experiments point to, if there is one. */
export function advised(finding: Finding, mistake: string | undefined): Finding {
  const explanation = CATALOGUE.find((entry) => entry.id === mistake)?.explanation;
  return explanation ? { ...finding, summary: `${finding.summary} ${explanation}`, mistake } : finding;
}

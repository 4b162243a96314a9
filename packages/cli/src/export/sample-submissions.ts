import { readAsset } from "../assets.ts";

/** For each known mistake, the text replacement that puts that mistake into the correct solution. */
const EDITS: Record<string, readonly [right: string, wrong: string]> = {
  "each-type-once": [
    "int coins = cost; coins <= budget; coins++",
    "int coins = budget; coins >= cost; coins--",
  ],
  "doubles-triples-swapped": ["cin >> doubles >> triples", "cin >> triples >> doubles"],
  "single-precision": ["using number = double", "using number = float"],
  "prize-32-bit": ["* prize", "* int(prize)"],
  "too-few-digits": ["%.12f", "%.6f"],
  "outcomes-not-sorted": ["sort(p, p + 3, greater<number>());", "// The outcomes stay in input order."],
  "budget-off-by-one": ["wins[budget]", "wins[budget - 1]"],
};

export function sampleSubmissions(): [string, string][] {
  const acceptedSource = readAsset("package/textbook.cpp");
  const wrongSubmissions = Object.entries(EDITS).map(([id, [rightText, wrongText]]): [string, string] => [
    `submissions/wrong_answer/${id}.cpp`,
    `// Wrong on purpose: ${id}.\n${acceptedSource.replace(rightText, wrongText)}`,
  ]);
  return [["submissions/accepted/textbook.cpp", acceptedSource], ...wrongSubmissions];
}

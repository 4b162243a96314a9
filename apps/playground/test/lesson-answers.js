/*
 * Answers to every step of the lesson: wrong ones with the reply that each must get, and then the right one. The
 * numbers are computed by hand from the lesson's inputs.
 */
const submit = (step) => step.locator("[type=submit]").click();
const all =
  (...actions) =>
  async (step) => {
    for (const action of actions) await action(step);
  };
const click = (...names) => all(...names.map((name) => (step) => step.getByRole("button", { name }).click()));
const tick = (name) => (step) => step.getByRole("radio", { name }).check();
const type = (text) => all((step) => step.getByRole("textbox").fill(text), submit);
const choose = (name) => all(tick(name), submit);
const place = (double, triple) =>
  all(tick(`The double on match ${double}`), tick(`The triple on match ${triple}`), submit);
const build = (pieces) =>
  all(
    ...Object.entries(pieces).map(
      ([name, piece]) =>
        (step) =>
          step.getByRole("combobox", { name, exact: true }).selectOption({ label: piece }),
    ),
    submit,
  );
const label = (...words) =>
  all(async (step) => {
    for (const option of await step.locator(".options label").all()) {
      const text = await option.innerText();
      await option.getByRole("checkbox").setChecked(words.some((word) => text.includes(word)));
    }
  }, submit);

const MARKING = {
  "How the options combine": "largest",
  "single source": "best[m-1][d][t]",
  "single factor": "top one",
  "double source": "best[m-1][d-1][t]",
  "double factor": "top two",
  "triple source": "best[m-1][d][t-1]",
  "triple factor": "1",
};
const BUYING = {
  "The base case": "0",
  "How the options combine": "largest",
  "skip source": "value[k-1][c]",
  "buy source": "value[k][c-cost]",
  "buy gain": "+ chance",
};
const EDITING = {
  "How the options combine": "smallest",
  "delete source": "edits[i-1][j]",
  "delete gain": "+ 1",
  "insert source": "edits[i][j-1]",
  "insert gain": "+ 1",
  "pair source": "edits[i-1][j-1]",
  "pair gain": "+ differ",
};
const loops = (m) =>
  build({ "The outer loop": "m", "The direction of m": m, "The direction of d and t": "high to low" });

/**
 * For each chapter, a list of steps. Each step is a list of [action, expected reply], of which the last is the
 * right answer.
 */
export const ANSWERS = {
  play: [
    [
      [submit, "Match 1 has nothing marked"],
      [all(click("Match 1 win", "Match 2 win"), submit), /This ticket (wins|loses)/],
    ],
    [
      [type("1.3"), "130 weekends in 100"],
      [type("0.45"), "on 10 of those match 2 does not"],
      [type("40%"), "Right"],
    ],
    [
      [all(click("Match 1 loss"), submit), "0.7 × 0.8 = 0.56"],
      [all(click("Match 1 loss", "Match 2 tie"), submit), "0.5 × 1 = 0.5"],
      [all(click("Match 2 tie", "Match 1 tie"), submit), "0.8 × 0.8 = 0.64"],
    ],
    [
      [type("6.4"), "above your 6.4"],
      [type("10,4"), "4 + 6.4 = 10.4"],
    ],
    [
      [choose("other match"), "6.4 + 5 = 11.4"],
      [choose("Exactly like"), "6.4 + 6.4 = 12.8"],
    ],
  ],
  "try-a-rule": [
    [
      [place(3, 1), "chance 0.18"],
      [place(4, 2), "0.36"],
    ],
    [
      [submit, "Here is an input that beats it"],
      [submit, "Another ticket does better"],
      [place(1, 2), "reaches 0.9, where the rule gets 0.8"],
    ],
  ],
  "try-everything": [
    [
      [type("81"), "four triples"],
      [type("16"), "both on match 1"],
      [type("12"), "Right"],
    ],
    [
      [type("0.45"), "0.5 × 0.9 = 0.45. Another row gives more"],
      [type("1"), "No ticket is that good"],
      [type("0.36"), "the first call's answer"],
      [type("0.64"), "0.8 × 0.8 = 0.64"],
    ],
    [
      [type("50"), "years"],
      [type("20"), "The limit is 21"],
    ],
  ],
  "find-the-state": [
    [
      [click(/^2 blank, single on 3, single on 4/), "answers 0.8 and A answers 0.5"],
      [click(/^2 blank, single on 3, double on 4/), "Both answer 0.5"],
    ],
    [
      [label("blank"), /Too little.*A's is 0.64, and B's is 0.4/],
      [label("where each mark"), /Too much.*nothing merges/],
      [label("blank", "doubles", "triples", "just placed"), /Too much.*the mark just placed/],
      [label("blank", "doubles", "triples"), "35 calls fold into 12"],
    ],
    [
      [type("169"), "34 × 34 = 1,156"],
      [type("100,000"), "116,756"],
    ],
  ],
  "build-the-recurrence": [
    [
      [submit, "Fill every gap"],
      [
        build({ ...MARKING, "How the options combine": "sum" }),
        /best\[2\]\[1\]\[0\] comes to 0.72.*0.5 × 0.8 = 0.4/,
      ],
      [build({ ...MARKING, "double factor": "top one" }), /best\[1\]\[1\]\[0\] comes to 0.5.*0.8/],
      [build({ ...MARKING, "double source": "best[m][d-1][t]" }), "how many matches are still to be marked"],
      [build(MARKING), "Every cell agrees"],
    ],
    [
      [build({ "The base case": "0", "An impossible cell": "0" }), "best[1][0][0] comes to 0"],
      [build({ "The base case": "1", "An impossible cell": "1" }), "a mark you do not have"],
      [build({ "The base case": "1", "An impossible cell": "-∞" }), "Right"],
    ],
    [
      [loops("high to low"), "best[4][1][1] while best[3][1][1] is still empty"],
      [loops("low to high"), "Right"],
    ],
  ],
  "spend-the-budget": [
    [
      [all(click("Buy a T2", "Buy a T2"), submit), "You leave 2 coins unspent"],
      [all(click("Buy a T1"), submit), "0.48 expected wins. Greedy gets 0.44"],
    ],
    [
      [label("buy none", "buy one, and go"), /give 0.44.*the best is 0.48/],
      [label("buy none", "as many as fit", "buy one, and go"), /With 7 coins.*give 0.6.*the best is 0.68/],
      [label("buy none", "stay with"), "always find the best"],
    ],
    [
      [label("coins are left"), "Too little"],
      [label("in the basket", "on offer"), "Too much"],
      [label("coins are left", "on offer"), "34 calls fold into 22"],
    ],
    [
      [build({ ...BUYING, "buy source": "value[k-1][c-cost]" }), /value\[1\]\[4\] comes to 0.08.*for 0.16/],
      [build(BUYING), "Every cell agrees"],
    ],
    [
      [choose("Downwards"), "ends at 0.44, not 0.48"],
      [choose("Upwards"), "ends at 0.48"],
    ],
  ],
  "put-it-together": [
    [
      [click("best[3][1][0]"), "only 3 matches"],
      [click("best[4][1][0]"), "adds 0.16 expected wins"],
    ],
    [
      [click("value[3][3]"), "0.08 + 0.36 = 0.44"],
      [
        click("value[2][10]", "value[2][6]", "value[2][2]", "value[1][2]", "value[1][0]", "value[0][0]"),
        /1.×.T1 and 2.×.T2/,
      ],
    ],
    [
      [click("best[3][1][1]"), "0.64 × 0.5 = 0.32"],
      [
        click("best[3][0][1]", "best[2][0][1]", "best[1][0][0]", "best[0][0][0]"),
        "a triple on match 2 and a double on match 4",
      ],
    ],
    [
      [choose("three dimensions"), "176,851"],
      [choose("The budget table"), "800 MB"],
    ],
    [
      [choose("32-bit floats"), "69.99999881 instead of 70"],
      [choose("64-bit"), "Right"],
    ],
  ],
  "a-new-problem": [
    [
      [
        label("delete", "insert", "keep"),
        /a = “go” and b = “to”.*give 2.*the best is 1 .keep o, replace g by t/,
      ],
      [label("delete", "insert", "keep", "replace", "swap"), "That breaks the rules"],
      [label("delete", "insert", "keep", "replace"), "Right"],
    ],
    [
      [label("letters of a"), "Too little"],
      [label("letters of a", "letters of b", "how many edits"), "Too much"],
      [label("letters of a", "letters of b"), "fold into 9"],
    ],
    [
      [build({ "The first row": "0", "The first column": "i" }), /edits\[0\]\[1\] is 0.*1 edit: insert r/],
      [build({ "The first row": "j", "The first column": "i" }), "Right"],
    ],
    [
      [build({ ...EDITING, "pair gain": "+ 1" }), "When do the two last letters need an edit?"],
      [
        build({ ...EDITING, "delete source": "edits[i][j-1]", "insert source": "edits[i-1][j]" }),
        /does not do what its name says.*After “delete”/,
      ],
      [build(EDITING), "Every cell agrees"],
    ],
  ],
};

/** The steps that are shown only on request. */
export const OPTIONAL_STEP_ANSWERS = {
  "spend-the-budget/same-row": [
    [choose("Nothing"), "value[1][4] would be 0.08"],
    [choose("only once"), "Right"],
  ],
  "put-it-together/new-rule": [
    [label("blank", "triples"), "Too little"],
    [label("blank", "triples", "just placed"), "Right"],
  ],
};

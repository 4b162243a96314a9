import { relative } from "node:path";
import { formatProblem, InputError, type Problem, parseProblem, solveExact } from "@tote-solver/core";
import { checkAnswer, type TestCase, validateInput } from "@tote-solver/core/judging";
import { Failure, printNote, withFileName } from "../failure.ts";
import { type FoundFile, filesUnder } from "../io/files-under.ts";
import { decodeNumberText, readInput } from "../io/input.ts";
import { utf8PathOf } from "../sandbox/utf8-path.ts";

const ANSWER_EXTENSIONS = [".ans", ".out", ".ANS", ".OUT", ".Ans", ".Out"];

/** Reads a folder's .in files. Each answer comes from the test's .ans or .out file, or the solver. */
export function readTestFolder(folder: string): (TestCase & { isOptimum: boolean })[] {
  const files = filesUnder(folder);
  const inputs = files.filter(({ path }) => /\.in$/i.test(path));
  if (inputs.length === 0) throw new Failure(`${folder} holds no .in files`);
  const fileByPath = new Map(files.map((file) => [file.path, file]));
  return inputs.map((file) =>
    withFileName(file.path, () => {
      const stem = file.path.slice(0, -".in".length);
      const bytes = readInput(utf8PathOf(file));
      const problem = parseProblem(bytes);
      const name = relative(folder, stem).replaceAll("\\", "/");
      const answerFile = ANSWER_EXTENSIONS.map((extension) => fileByPath.get(stem + extension)).find(Boolean);
      return {
        name,
        problem,
        input: inputFor(file.path, bytes, problem),
        ...answerIn(answerFile, problem),
      };
    }),
  );
}

/** Converts an input to the strict format of docs/problem.md, because submissions may rely on it. */
function inputFor(file: string, bytes: Uint8Array, problem: Problem): string {
  if (!strictFormatError(bytes)) return Buffer.from(bytes).toString();
  const input = formatProblem(problem);
  const formatError = strictFormatError(input);
  if (formatError)
    printNote(`${file} is outside the contest's rules, so a correct submission may fail it: ${formatError}`);
  return input;
}

function strictFormatError(source: string | Uint8Array): string | undefined {
  try {
    validateInput(source);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function answerIn(file: FoundFile | undefined, problem: Problem): { answer: string; isOptimum: boolean } {
  const { exactPrize } = solveExact(problem);
  if (!file) return { answer: exactPrize, isOptimum: true };
  const bytes = readInput(utf8PathOf(file));
  const { verdict, message } = checkAnswer(exactPrize, bytes);
  if (verdict === "FAIL") throw new Failure(`${file.path}: ${message}`);
  if (verdict !== "AC")
    printNote(`${file.path} is used as given, but is not the optimum, which is ${Number(exactPrize)}`);
  return { answer: decodeNumberText(bytes), isOptimum: verdict === "AC" };
}

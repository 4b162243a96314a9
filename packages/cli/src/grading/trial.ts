import type { Trial } from "@tote-solver/core/judging";
import { withUnixLineEnds } from "../io/printable.ts";
import type { BuiltProgram } from "../languages/build.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import type { Run } from "../sandbox/program.ts";
import { crashVerdict, limitVerdict } from "./verdict.ts";

const ENDINGS = { TLE: "time", MLE: "memory", OLE: "output", RE: "crashed" } as const;
const BYTES_KEPT_AT_EACH_END = 2000;

export function trialOf(
  run: Run,
  limits: Limits,
  submission: Submission,
  { fileNames, sources }: BuiltProgram,
): Trial {
  const [verdict, message] = limitVerdict(run, limits) ?? crashVerdict(run) ?? [];
  const ending = verdict ? ENDINGS[verdict] : "finished";
  const output = decodeStartAndEnd(run.output);
  if (ending === "crashed") {
    const {
      location: sourceLocation,
      cause = message,
      isAboutInput,
    } = "language" in submission ? submission.language.parseTrace(run.stderr, fileNames) : {};
    const location = sourceLocation && `${sources[sourceLocation.fileIndex]!.name}:${sourceLocation.line}`;
    // Going through a Buffer copies the string. A plain slice would keep all of standard error in memory.
    return {
      ending,
      output,
      crash: { cause: cause && Buffer.from(cause.slice(0, 200)).toString(), location, isAboutInput },
    };
  }
  if (ending !== "finished" || output.trim() !== "") return { ending, output };
  // The program printed nothing, but may have written its answer to the wrong place.
  const { name = "standard error", text = run.stderr } = run.otherFile ?? {};
  return { ending, output, elsewhere: { place: name, text } };
}

function decodeStartAndEnd(bytes: Uint8Array): string {
  const decoder = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8");
  if (bytes.length <= 2 * BYTES_KEPT_AT_EACH_END) return withUnixLineEnds(decoder.decode(bytes));
  return withUnixLineEnds(
    `${decoder.decode(bytes.subarray(0, BYTES_KEPT_AT_EACH_END))}\n...\n${decoder.decode(bytes.subarray(-BYTES_KEPT_AT_EACH_END))}`,
  );
}

import type { Trial } from "@tote-solver/core/judging";
import { withLineFeeds } from "../io/printable.ts";
import type { Built } from "../languages/build.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import type { Run } from "../sandbox/program.ts";
import { crashed, limitBroken } from "./verdict.ts";

const ENDINGS = { TLE: "time", MLE: "memory", OLE: "output", RE: "crashed" } as const;
/** Of a longer output, the two ends are kept. */
const KEPT_BYTES = 2000;

/** A run as core's experiments see it. */
export function trialOf(run: Run, limits: Limits, submission: Submission, { names, sources }: Built): Trial {
  const [verdict, message] = limitBroken(run, limits) ?? crashed(run) ?? [];
  const ending = verdict ? ENDINGS[verdict] : "finished";
  const output = textOf(run.output);
  if (ending === "crashed") {
    const {
      place,
      cause = message,
      isAboutInput,
    } = "language" in submission ? submission.language.readTrace(run.stderr, names) : {};
    const location = place && `${sources[place.index]!.name}:${place.line}`;
    // Copied, so that a trial does not keep the whole of standard error alive.
    return {
      ending,
      output,
      crash: { cause: cause && Buffer.from(cause.slice(0, 200)).toString(), location, isAboutInput },
    };
  }
  if (ending !== "finished" || output.trim() !== "") return { ending, output };
  const { name = "standard error", text = run.stderr } = run.otherFile ?? {};
  return { ending, output, elsewhere: { place: name, text } };
}

function textOf(bytes: Uint8Array): string {
  const decoder = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8");
  if (bytes.length <= 2 * KEPT_BYTES) return withLineFeeds(decoder.decode(bytes));
  return withLineFeeds(
    `${decoder.decode(bytes.subarray(0, KEPT_BYTES))}\n...\n${decoder.decode(bytes.subarray(-KEPT_BYTES))}`,
  );
}

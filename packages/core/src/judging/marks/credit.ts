/*
 * Every answer passes through reading, both tables and printing, so one fault fails tests in every group.
 * A failed test is therefore asked again in a way that leaves the other skills out. If it then passes, it is
 * charged to the group of the skill that was left out, as a teacher carries an error forward.
 */
import type { Problem } from "../../problem/model.ts";
import { provesBuying, spendsWell } from "../findings/buying.ts";
import { ChanceReader, rightChance, ticketFor } from "../findings/chance-reader.ts";
import { isWithin, Lab, OutOfRuns, observe, ROUGHLY, type Seen, STRICTLY, shows } from "../findings/lab.ts";
import { findMarkingFault } from "../findings/marking.ts";
import type { RunProgram, Trial } from "../findings/model.ts";
import { findDigitsFault, findFormFault } from "../findings/printing.ts";
import { type GroupName, testGroups } from "./groups.ts";

/** Whether a program has earned one of the `testGroups`. */
export interface GroupMark {
  name: string;
  isEarned: boolean;
  /** The groups whose faults alone made this one's tests fail. They are lost in its place. */
  chargedTo: string[];
}

/** Every type of number that could hold a prize holds this one. */
const MODEST_PRIZE = 1_000_003n;
const LARGE_FROM = 2n ** 24n;

/**
 * Which groups a program has earned. A group is earned whole, when each of its tests passes or fails only
 * through a fault that belongs to another group. A program that fails any test loses some group. It takes at
 * most 700 runs, nearly all tiny.
 *
 * @param tests The built-in tests of any seed, each with the program's trial if it failed. After a time-out, the
 * rest of that group need not have been run.
 */
export async function markGroups(
  run: RunProgram,
  tests: readonly { name: string; problem: Problem; failure?: Trial }[],
): Promise<GroupMark[]> {
  const groups = testGroups().map((group) => {
    const own = tests.filter(({ name }) => group.tests.includes(name));
    const failed = own.flatMap(({ problem, failure }) => (failure ? [observe(problem, failure)] : []));
    return { name: group.name as GroupName, problems: own.map(({ problem }) => problem), failed };
  });
  const examiner = new Examiner(new Lab(run));
  // Precision comes first, as it decides how closely the other groups' numbers are read.
  for (const group of groups.toSorted(
    (a, b) => Number(b.name === "precision") - Number(a.name === "precision"),
  ))
    await examiner.examine(group);
  const { charges } = examiner;
  const charged = new Set([...charges.values()].flat());
  return groups.map(({ name }) => ({
    name,
    isEarned: charges.get(name) !== undefined && !charged.has(name),
    chargedTo: [...new Set(charges.get(name))],
  }));
}

interface Group {
  name: GroupName;
  problems: Problem[];
  failed: Seen[];
}

/** Each method gives the groups to charge for some failures, or undefined if they are their own group's. */
class Examiner {
  readonly charges = new Map<GroupName, GroupName[] | undefined>();
  readonly #lab: Lab;
  #reader: Promise<ChanceReader | undefined> | undefined;

  constructor(lab: Lab) {
    this.#lab = lab;
  }

  async examine(group: Group): Promise<void> {
    try {
      this.charges.set(group.name, await this.#forGroup(group));
    } catch (error) {
      if (!(error instanceof OutOfRuns)) throw error;
      this.charges.set(group.name, undefined);
    }
  }

  #hasLost(name: GroupName): boolean {
    return this.charges.has(name) && this.charges.get(name) === undefined;
  }

  async #forGroup(group: Group): Promise<GroupName[] | undefined> {
    const { name, failed } = group;
    if (failed.length === 0) return [];
    if (name === "precision") return this.#forPrecision(failed);
    const isOverLimit = failed.some(({ trial }) => trial.ending !== "finished" && trial.ending !== "crashed");
    if (isOverLimit) return name === "marking" ? this.#forMarking(group) : undefined;
    const charges: GroupName[] = [];
    for (const seen of failed) {
      const more = await this.#forTest(name, seen);
      if (!more) return name === "marking" ? this.#forMarking(group) : undefined;
      charges.push(...more);
    }
    return charges;
  }

  async #forTest(group: GroupName, seen: Seen): Promise<GroupName[] | undefined> {
    if (this.#hasRightNumber(group, seen)) return ["precision"];
    let plain = seen;
    if (group !== "edge-cases" && BigInt(seen.problem.prize) >= LARGE_FROM) {
      plain = await this.#lab.see({ ...seen.problem, prize: MODEST_PRIZE });
      if (plain.passes) return ["edge-cases"];
      if (this.#hasRightNumber(group, plain)) return ["edge-cases", "precision"];
    }
    if (group === "marking" || group === "full-size" || Number.isNaN(plain.value)) return undefined;
    const reader = await this.#calibrated();
    const tolerance = this.#hasLost("precision") ? ROUGHLY : STRICTLY;
    if (!reader) return undefined;
    if (await hasRightChances(reader, plain.problem, tolerance))
      return this.#hasLost("buying") && (await this.#paysEachAlone(reader, seen.problem))
        ? ["buying"]
        : undefined;
    // Wrong chances can blunt a test's trap, so its buying must be proved on others too.
    const isCarried = (await spendsWell(reader, plain, tolerance)) && (await provesBuying(this.#lab, reader));
    return isCarried ? ["marking"] : undefined;
  }

  async #paysEachAlone(reader: ChanceReader, { matches, ticketTypes, prize }: Problem): Promise<boolean> {
    for (const type of ticketTypes) {
      const { seen } = await reader.read(ticketFor(matches, type), BigInt(prize));
      if (!this.#hasRightNumber("edge-cases", seen)) return false;
    }
    return true;
  }

  /** At full size, a plan that is not the best is as close as a float's error, so only its own digits count. */
  #hasRightNumber(group: GroupName, seen: Seen): boolean {
    // A program that always fails after it has printed, as by waiting for a key, has a fault of form.
    if (seen.trial.ending !== "finished" && !this.#hasLost("precision")) return false;
    if (!this.#hasLost("precision")) return isWithin(seen.value, seen.right, STRICTLY);
    return shows(seen, seen.right, group === "full-size" ? STRICTLY : ROUGHLY);
  }

  async #forMarking({ problems }: Group): Promise<GroupName[] | undefined> {
    const reader = await this.#calibrated();
    if (!reader) return undefined;
    for (const problem of problems) if (!(await hasRightChances(reader, problem))) return undefined;
    return (await findMarkingFault(this.#lab, reader)) ? undefined : ["buying"];
  }

  async #forPrecision(failed: readonly Seen[]): Promise<GroupName[] | undefined> {
    if (failed.some((seen) => Number.isNaN(seen.value) || (seen.value > 0 && shows(seen, seen.right))))
      return undefined;
    const reader = await this.#calibrated();
    if (!reader || (await findDigitsFault(this.#lab, reader))) return undefined;
    if (findFormFault([...failed, ...this.#lab.history])) return undefined;
    const charges: GroupName[] = [];
    for (const { problem } of failed) {
      const { seen } = await reader.read(
        ticketFor(problem.matches, problem.ticketTypes[0]!),
        BigInt(problem.prize),
      );
      if (seen.passes) charges.push("buying");
      else if (await hasRightChances(reader, problem)) return undefined;
      else charges.push("marking");
    }
    return charges;
  }

  #calibrated(): Promise<ChanceReader | undefined> {
    this.#reader ??= ChanceReader.calibrate(this.#lab);
    return this.#reader;
  }
}

async function hasRightChances(
  reader: ChanceReader,
  problem: Problem,
  tolerance = ROUGHLY,
): Promise<boolean> {
  const chances = await reader.ownChances(problem, tolerance);
  return problem.ticketTypes.every(
    (type, index) => chances[index] === rightChance(ticketFor(problem.matches, type)),
  );
}

import { InputError } from "@tote-solver/core";
import { STANDARD_ERROR, writeText } from "./io/descriptors.ts";
import { formatExcerpt, printable } from "./io/printable.ts";

/**
 * An error that the user can fix. Its message is shown as one line. `excerpt` is extra text to show below the
 * message, such as the bad line of an input file.
 */
export class Failure extends Error {
  readonly excerpt: string;

  constructor(message: string, excerpt = "") {
    super(message);
    this.excerpt = excerpt;
  }

  /** Converts any error to a Failure. `fileName` is added only to the message of an InputError. */
  static from(error: unknown, fileName?: string): Failure {
    if (error instanceof Failure) return error;
    if (!(error instanceof InputError))
      return new Failure(error instanceof Error ? error.message : String(error));
    const { message, line, column, lineText } = error;
    const lineExcerpt = line && column && lineText ? formatExcerpt(line, column, lineText) : "";
    return new Failure(fileName ? `${fileName}: ${message}` : message, lineExcerpt);
  }
}

export class UsageError extends Failure {}

const CAUSE_BY_ERROR_CODE: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "no space is left on the device",
  EPIPE: "the pipe was closed",
  EBADF: "it is closed",
  EEXIST: "a file is in the way",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
};

/** Describes the cause of a system error in plain words. */
export function causeOf(error: unknown): string {
  const { code = "", syscall, path, message } = error as NodeJS.ErrnoException;
  const isLocked = code === "EBUSY" || (code === "EPERM" && syscall === "rename");
  if (isLocked && process.platform === "win32") return "another program has it open";
  // If a path on the command line is not UTF-8, Node replaces its invalid bytes with U+FFFD. The changed path
  // then names no file.
  if (code === "ENOENT" && path?.includes("\ufffd"))
    return "its name is not UTF-8; rename it, or give the folder that holds it";
  return CAUSE_BY_ERROR_CODE[code] ?? message;
}

/** Runs file operations, and turns a system error into "cannot `action`: cause". */
export function tryTo<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new Failure(`cannot ${action}: ${causeOf(error)}`);
  }
}

/** Calls `work`. Returns the message of the Failure that it throws, or undefined if it succeeds. */
export function failureMessageOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

/** Calls `work`, and adds `fileName` to the message of any InputError that it throws. */
export function withFileName<T>(fileName: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? Failure.from(error, fileName) : error;
  }
}

export function reportFailure(failure: Failure, helpCommand: string): void {
  const hint = failure instanceof UsageError ? ` (see "${helpCommand}")` : "";
  printNote(failure.message + hint, failure.excerpt);
}

/** Prints one line on standard error, followed by `details`. */
export function printNote(message: string, details = ""): void {
  printError(`tote: ${printable(message)}\n${details}`);
}

export function printError(text: string): void {
  try {
    writeText(STANDARD_ERROR, text);
  } catch {
    // Standard error is closed, so the message cannot be shown anywhere.
  }
}

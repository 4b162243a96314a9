/* A listening socket is a lock that the system itself gives up when its process ends, however it ends. */
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { connect, createServer } from "node:net";
import { causeOf, Failure, note } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import { hashOf } from "./store.ts";

/** Versions of Node differ in how they pad a shorter name. */
const ABSTRACT_NAME_LENGTH = 108;

/** Keeps other runs on this machine out of a folder, until this process ends. */
export async function lockFolder(folder: string): Promise<void> {
  const { dev, ino } = statSync(folder, { bigint: true });
  const name = `tote-${hashOf(`${dev} ${ino}`)}`;
  const file = `/tmp/${name}.sock`;
  const addresses: Partial<Record<string, string>> = {
    linux: `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, "-"),
    win32: `\\\\.\\pipe\\${name}`,
  };
  const address = addresses[process.platform] ?? file;
  try {
    // Elsewhere the socket is a file, which outlives a killed run.
    if (address === file && !(await isListening(file))) rmSync(file, { force: true });
    await once(
      createServer((socket) => socket.destroy())
        .listen(address)
        .unref(),
      "listening",
    );
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE")
      throw new Failure(`another run of tote grade is using ${folder}; wait until it ends`);
    note(`cannot lock ${folder} (${causeOf(error)}), so start no other run on it until this one ends`);
  }
}

async function isListening(file: string): Promise<boolean> {
  const socket = connect(file);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/*
 * Locks a folder by listening on a socket that is named after the folder. The operating system releases the
 * socket when the process ends, even if the process is killed.
 */
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { connect, createServer } from "node:net";
import { causeOf, Failure, printNote } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import { hashOf } from "./assessment-store.ts";

/**
 * On Linux, the socket is "abstract": it has a name but no file. The name is padded to this maximum length,
 * because different versions of Node would pad a shorter name differently.
 */
const ABSTRACT_NAME_LENGTH = 108;

/** Stops other runs on this machine from using the folder, until this process ends. */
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
    // On systems other than Linux and Windows the socket is a file, and a killed run leaves that file behind.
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
    printNote(`cannot lock ${folder} (${causeOf(error)}), so start no other run on it until this one ends`);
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

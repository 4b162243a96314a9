import type { Channel } from "./channel.ts";

type Path = string | number;

/** A minimal replacement for Node's Buffer. */
export class Bytes extends Uint8Array {
  override toString(_encoding?: string, start?: number, end?: number): string {
    return new TextDecoder().decode(this.subarray(start, end));
  }
}

export function bytesOf(text: string): Bytes {
  return new Bytes(new TextEncoder().encode(text));
}

/** A minimal `fs` module. The only file at the start is input.txt, and new files are put in `writtenFiles`. */
export function createFileSystem(
  input: string,
  writtenFiles: Record<string, string>,
  channel: Channel,
): { writeSync(path: Path, text: unknown): number } & Record<string, unknown> {
  const nameOf = (path: Path): string => String(path).replace(/^\.\//, "");
  const isInput = (path: Path): boolean => /^(0|\/dev\/stdin|input\.txt)$/i.test(nameOf(path));
  const writeSync = (path: Path, data: unknown): number => {
    const [name, text] = [nameOf(path), String(data)];
    if (/^(1|\/dev\/stdout)$/.test(name)) channel.print("output", text);
    else if (/^(2|\/dev\/stderr)$/.test(name)) channel.print("errors", text);
    else writtenFiles[name] = (writtenFiles[name] ?? "") + text;
    return text.length;
  };
  const inputBytes = bytesOf(input);
  let readPosition = 0;
  return {
    writeSync,
    appendFileSync: writeSync,
    existsSync: (path: Path) => isInput(path) || nameOf(path) in writtenFiles,
    writeFileSync(path: Path, data: unknown) {
      delete writtenFiles[nameOf(path)];
      writeSync(path, data);
    },
    readFileSync(path: Path, encoding?: unknown) {
      const text = isInput(path) ? input : writtenFiles[nameOf(path)];
      if (text === undefined) throw new Error(`ENOENT: no such file or directory, open '${path}'`);
      return encoding ? text : bytesOf(text);
    },
    readSync(_: Path, target: Uint8Array, offset = 0, length = target.length - offset) {
      const part = inputBytes.subarray(readPosition, readPosition + length);
      target.set(part, offset);
      readPosition += part.length;
      return part.length;
    },
  };
}

import { delimiter, dirname } from "node:path";
import { searchPath } from "./tools.ts";

/** A command, and what it needs from the machine. */
export interface Launch {
  command: string[];
  /** Paths that it may read, beyond the system's programs and libraries. */
  needs: string[];
  /** A folder that it may write, beyond its own. */
  cache?: string;
  /** It gets a /dev/shm of its own, which is emptied and counted as its folder is. */
  usesSharedMemory?: boolean;
  /** Other spellings under which it may look for input.txt. */
  inputNames?: readonly string[];
  environment?: Record<string, string>;
}

/** By these a compiler finds Windows's linker and libraries, or Apple's SDK. None holds a secret. */
const TOOLCHAIN_VARIABLES =
  /^(SystemRoot|SystemDrive|windir|ComSpec|PATHEXT|ProgramData|Program(Files|W6432).*|INCLUDE|LIB|LIBPATH|V[CS]INSTALLDIR|SDKROOT|DEVELOPER_DIR)$/i;

/** Hardly any of the judge's own variables, which may hold tokens. */
export function environmentFor({ command, environment }: Launch, folder: string): Record<string, string> {
  const isWindows = process.platform === "win32";
  const path = [dirname(command[0]!), ...(isWindows ? searchPath() : ["/usr/local/bin", "/usr/bin", "/bin"])];
  const inherited = Object.entries(process.env).filter(([name]) => TOOLCHAIN_VARIABLES.test(name));
  return {
    ...(Object.fromEntries(inherited) as Record<string, string>),
    PATH: path.join(delimiter),
    HOME: folder,
    TMPDIR: folder,
    ...(isWindows ? { TEMP: folder, TMP: folder } : {}),
    LANG: "C.UTF-8",
    ONLINE_JUDGE: "1",
    ...environment,
  };
}

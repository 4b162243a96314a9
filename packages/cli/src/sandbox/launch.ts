import { delimiter, dirname } from "node:path";
import { searchPath } from "./tools.ts";

/** How to start a program: its command, and what the sandbox must provide for it. */
export interface Launch {
  command: string[];
  /** Paths that the program may read, in addition to the system's programs and libraries. */
  readablePaths: string[];
  /** A folder that the program may write to, in addition to its working folder. */
  cacheFolder?: string;
  /** The program gets a private /dev/shm. It counts towards the disk limits, and is emptied after each run. */
  usesSharedMemory?: boolean;
  /** Other spellings of the file name input.txt, such as INPUT.TXT, that the program may try to open. */
  inputNames?: readonly string[];
  environment?: Record<string, string>;
}

/** A compiler uses these variables to find Windows's linker and libraries, or Apple's SDK. None holds a secret. */
const TOOLCHAIN_VARIABLES =
  /^(SystemRoot|SystemDrive|windir|ComSpec|PATHEXT|ProgramData|Program(Files|W6432).*|INCLUDE|LIB|LIBPATH|V[CS]INSTALLDIR|SDKROOT|DEVELOPER_DIR)$/i;

/** Builds a program's environment. It copies very few of Tote's own variables, which may hold secrets. */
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

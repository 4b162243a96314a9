// Runs the examples in the READMEs and the docs, and checks the links between them.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const ROOT = join(import.meta.dirname, "../../..");
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "packages/core/README.md",
  "packages/cli/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const TOTE_COMMAND = /^(?:\$ |npx -y pnpm@[\d.]+ )?tote (.*?)(?: +#.*)?$/;

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, "gm"))].map(([, code]) => code);

/** A folder that looks like a user's: the examples, and core installed. */
function userFolder() {
  const cwd = folderWith();
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  cpSync(join(ROOT, "examples/sample-1.in"), join(cwd, "input.txt"));
  mkdirSync(join(cwd, "node_modules/@tote-solver"), { recursive: true });
  symlinkSync(join(ROOT, "packages/core"), join(cwd, "node_modules/@tote-solver/core"), "junction");
  return cwd;
}

const testFor = (commands) =>
  /examples\/(class|download)/.test(commands) ? testWith("gcc", "g++", "python3") : test;

// A command that two pages share is run once, as a transcript if it has one.
const commandsRun = new Set(PAGES.flatMap((page) => read(page).match(/(?<=^\$ tote ).*/gm) ?? []));

describe.each(PAGES)("%s", (page) => {
  test.each(blocksIn(page, "ts"))("example %# prints what its comments say", (code) => {
    const cwd = userFolder();
    writeFileSync(join(cwd, "example.mts"), code);
    const { stdout, stderr } = spawnSync(process.execPath, ["--no-warnings", "example.mts"], {
      cwd,
      encoding: "utf8",
    });
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
    expect({ stdout, stderr }).toEqual({ stdout: promised.join(""), stderr: "" });
  });

  for (const transcript of blocksIn(page, "console").flatMap((block) => block.split(/^(?=\$ )/m))) {
    const [command, ...output] = transcript.split("\n");
    const line = TOTE_COMMAND.exec(command)[1];
    testFor(line)(`the transcript of tote ${line} is true`, () => {
      const { stdout } = tote(line.split(" "), { cwd: userFolder() });
      const parts = output.join("\n").split(/^…\n/m);
      if (parts.length === 1) expect(stdout).toBe(parts[0]);
      for (const part of parts) expect(stdout).toContain(part);
    });
  }

  for (const block of blocksIn(page, "sh")) {
    const commands = block
      .split("\n")
      .flatMap((line) => TOTE_COMMAND.exec(line)?.[1] ?? [])
      .filter((line) => !commandsRun.has(line));
    for (const command of commands) commandsRun.add(command);
    if (commands.length === 0) continue;
    testFor(block)(`tote ${commands[0]} works`, () => {
      const cwd = userFolder();
      for (const command of commands) {
        // The transcripts cover findings, which are slow.
        const flags = command.startsWith("judge ") ? ["--no-findings"] : [];
        const { status, stdout, stderr } = tote([...command.split(" "), ...flags], { cwd });
        const meetsGreedy = command.includes("examples/class ");
        expect(status, stderr).toBe(Number(meetsGreedy));
        expect(stdout.includes("greedy-by-ratio")).toBe(meetsGreedy);
      }
    });
  }

  test("every link leads somewhere", () => {
    const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      const slugs =
        anchor &&
        read(target)
          .match(/(?<=^#+ ).*/gm)
          .map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, "")
              .replaceAll(" ", "-"),
          );
      return anchor && !slugs.includes(anchor);
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/**
 * A bundle contains copies of libraries, so it must ship with their licences. This plugin writes them to one
 * file.
 */
export function bundledLicences(fileName: string): Rolldown.Plugin {
  return {
    name: "bundled-licences",
    generateBundle() {
      const folders = new Map(
        [...this.getModuleIds()].flatMap((id) => {
          const [folder, name] = PACKAGE_FOLDER.exec(id) ?? [];
          return folder && name ? [[name, folder] as const] : [];
        }),
      );
      const notices = [...folders].sort().map(([name, folder]) => {
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        if (!file) throw new Error(`${name} is bundled, but has no licence file`);
        return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
      });
      this.emitFile({ type: "asset", fileName, source: notices.join("\n----\n\n") });
    },
  };
}

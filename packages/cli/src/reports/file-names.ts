const MAX_PART_LENGTH = 50;

/** Makes file names that are valid on every file system, and never returns the same name twice. */
export class FileNames {
  private readonly taken = new Set<string>();

  /** A long name is shortened. An id such as "_101_" and what follows it are kept for the course system. */
  take(wanted: string, extension = ""): string {
    const [first = "", ...rest] = wanted.replace(/[\p{C}<>:"/\\|?*]|^[.~]/gu, "-").split(/(?=_\d+_)/);
    const cut = (text: string): string => [...text].slice(0, MAX_PART_LENGTH).join("");
    const whole = cut(first).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$&-") + cut(rest.join(""));
    // Windows drops a dot or a space at the end of a name.
    const stem = extension ? whole : whole.replace(/[. ]$|^$/, "-");
    let name = stem + extension;
    for (let copy = 2; this.taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})${extension}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

const MAX_PART_LENGTH = 50;

/** Makes names that every file system takes, and never gives one twice. */
export class FileNames {
  private readonly taken = new Set<string>();

  /** What follows an id, as in "_101_", is kept when a long name is cut, since a course system reads it. */
  take(wish: string, ending = ""): string {
    const [first = "", ...rest] = wish.replace(/[\p{C}<>:"/\\|?*]|^[.~]/gu, "-").split(/(?=_\d+_)/);
    const cut = (text: string): string => [...text].slice(0, MAX_PART_LENGTH).join("");
    const whole = cut(first).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$&-") + cut(rest.join(""));
    // Windows drops a dot or a space at the end of a name.
    const stem = ending ? whole : whole.replace(/[. ]$|^$/, "-");
    let name = stem + ending;
    for (let copy = 2; this.taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})${ending}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

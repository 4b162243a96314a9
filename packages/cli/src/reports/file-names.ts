const MAX_PART_LENGTH = 50;

/** Makes file names that are valid on every file system, and never returns the same name twice. */
export class FileNames {
  private readonly takenNames = new Set<string>();

  /**
   * Returns a valid, unused name that is close to `wantedName`. If the name has an id such as "_101_", the
   * parts before and from the id are shortened separately, because the course system needs the id.
   */
  claim(wantedName: string, extension = ""): string {
    const [firstPart = "", ...otherParts] = wantedName
      .replace(/[\p{C}<>:"/\\|?*]|^[.~]/gu, "-")
      .split(/(?=_\d+_)/);
    const shorten = (text: string): string => [...text].slice(0, MAX_PART_LENGTH).join("");
    const shortName =
      shorten(firstPart).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$&-") + shorten(otherParts.join(""));
    // Windows drops a dot or a space at the end of a name.
    const stem = extension ? shortName : shortName.replace(/[. ]$|^$/, "-");
    let name = stem + extension;
    for (let copyNumber = 2; this.takenNames.has(name.toLowerCase()); copyNumber++)
      name = `${stem} (${copyNumber})${extension}`;
    this.takenNames.add(name.toLowerCase());
    return name;
  }
}

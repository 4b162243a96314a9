/** Aligns cells in columns. `alignments` has "l" (left) or "r" (right) for each column. The default is left. */
export function alignColumns(rows: readonly (readonly string[])[], alignments: string): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, cell.length);
    });
  }
  const pad = (cell: string, column: number): string =>
    alignments[column] === "r" ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function formatSeconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}

export function formatMebibytes(kibibytes: number): string {
  return kibibytes === 0 ? "-" : `${(kibibytes / 1024).toFixed(1)} MiB`;
}

export function wordWrap(text: string, width: number): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n").trimEnd();
}

/** Compares names so that 2 comes before 10, whatever their letter case. */
export function compareNaturally(first: string, second: string): number {
  const [a, b] = [first, second].map((name) =>
    name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0")),
  );
  return a! < b! ? -1 : Number(a! > b!);
}

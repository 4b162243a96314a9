export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** If Euclid's algorithm needs more steps than this, the numbers are still above 2^53 after division. */
const EUCLID_STEPS = 80;

/** The greatest common divisor. It may return 1 instead, if dividing by the true one would not leave small numbers. */
export function commonDivisor(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (let rest of values) {
    for (let step = 0; rest !== 0n; step++) {
      if (step === EUCLID_STEPS || divisor === 1n) return 1n;
      const remainder = divisor % rest;
      divisor = rest;
      rest = remainder;
    }
  }
  return divisor;
}

/** The bit length, rounded up to a multiple of 4. */
export function roughBitLength(value: bigint): number {
  return value.toString(16).length * 4;
}

/** Doubles from 0 up, each multiplied without rounding by one power of two that makes them all whole. */
export function scaleToIntegers(values: readonly number[]): bigint[] {
  const view = new DataView(new ArrayBuffer(8));
  const exponentOf = (value: number): number => {
    view.setFloat64(0, value);
    return Math.max(view.getUint16(0) >> 4, 1);
  };
  const lowest = exponentOf(values.reduce((least, value) => Math.min(least, value || least), Infinity));
  return values.map((value) => {
    const exponent = exponentOf(value);
    // Subtracting all but one from the exponent field leaves the leading bit; subnormals have none.
    const significand = view.getBigUint64(0) - (BigInt(exponent - 1) << 52n);
    return significand << BigInt(exponent - lowest);
  });
}

export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

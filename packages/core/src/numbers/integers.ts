export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** If Euclid's algorithm needs more steps than this, the numbers divided by their gcd are above 2^53. */
const MAX_EUCLID_STEPS = 80;

/** Returns the greatest common divisor. To save time, it may return 1 if value / gcd would still be large. */
export function gcdOrOne(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (let rest of values) {
    for (let step = 0; rest !== 0n; step++) {
      if (step === MAX_EUCLID_STEPS || divisor === 1n) return 1n;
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

/** Multiplies non-negative floats by one power of two that makes them all whole. Nothing is rounded. */
export function scaleToIntegers(values: readonly number[]): bigint[] {
  const view = new DataView(new ArrayBuffer(8));
  const exponentOf = (value: number): number => {
    view.setFloat64(0, value);
    return Math.max(view.getUint16(0) >> 4, 1);
  };
  const lowestExponent = exponentOf(values.reduce((min, value) => Math.min(min, value || min), Infinity));
  return values.map((value) => {
    const exponent = exponentOf(value);
    // Reduces the exponent field to 1, which becomes the implicit leading bit. For a subnormal it stays 0.
    const significand = view.getBigUint64(0) - (BigInt(exponent - 1) << 52n);
    return significand << BigInt(exponent - lowestExponent);
  });
}

export function lowestBitIndex(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/*
 * A browser cannot cap a worker's memory, and a full heap takes the worker's whole process down. So large arrays are
 * counted as they are made. Frees cannot be seen, and the total is therefore generous.
 */
import { MOST_MEMORY_MB } from "../protocol.ts";

export class OutOfMemory extends RangeError {}

/** A new row for each of 100 types is 800 MB, nearly all of it garbage. */
const MOST_IN_ALL = 1700e6;
const BYTES_AN_ITEM = 8;

export function guardAllocations(): void {
  let total = 0;
  const charge = (bytes: number): void => {
    total += bytes || 0;
    if (bytes > MOST_MEMORY_MB * 2 ** 20 || total > MOST_IN_ALL)
      throw new OutOfMemory("too much memory was asked for");
  };
  const buffers = [
    ArrayBuffer,
    Int8Array,
    Uint8Array,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ];
  for (const type of buffers) {
    const guarded = new Proxy(type, {
      construct(target, args) {
        if (typeof args[0] === "number")
          charge(args[0] * ("BYTES_PER_ELEMENT" in type ? type.BYTES_PER_ELEMENT : 1));
        return Reflect.construct(target, args);
      },
    });
    Object.assign(globalThis, { [type.name]: guarded });
  }
  // Refilling an array takes no more memory.
  const filled = new WeakSet<object>();
  Array.prototype.fill = new Proxy(Array.prototype.fill, {
    apply(fill, array: unknown[], args) {
      if (array.length > 1000 && !filled.has(array)) {
        filled.add(array);
        charge(array.length * BYTES_AN_ITEM);
      }
      return Reflect.apply(fill, array, args);
    },
  });
  Array.from = new Proxy(Array.from, {
    apply(from, self, args) {
      charge(args[0]?.length * BYTES_AN_ITEM);
      return Reflect.apply(from, self, args);
    },
  });
}

/*
 * A browser cannot limit a worker's memory, and a full heap crashes the worker's whole process. So this file
 * counts the bytes of large arrays when they are created, and throws if there are too many.
 */
import { MAX_MEMORY_MB } from "../protocol.ts";

export class OutOfMemory extends RangeError {}

/**
 * The limit on all allocations together. It is high because we cannot see when memory is freed: a correct
 * program may allocate 800 MB, as one new table row for each of 100 ticket types.
 */
const MAX_TOTAL_BYTES = 1700e6;
const BYTES_PER_ITEM = 8;

export function guardAllocations(): void {
  let totalBytes = 0;
  const countAllocation = (bytes: number): void => {
    totalBytes += bytes || 0;
    if (bytes > MAX_MEMORY_MB * 2 ** 20 || totalBytes > MAX_TOTAL_BYTES)
      throw new OutOfMemory("too much memory was asked for");
  };
  const bufferTypes = [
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
  for (const type of bufferTypes) {
    const guardedType = new Proxy(type, {
      construct(target, args) {
        if (typeof args[0] === "number")
          countAllocation(args[0] * ("BYTES_PER_ELEMENT" in type ? type.BYTES_PER_ELEMENT : 1));
        return Reflect.construct(target, args);
      },
    });
    Object.assign(globalThis, { [type.name]: guardedType });
  }
  // Each array is counted only once, because filling it again takes no more memory.
  const countedArrays = new WeakSet<object>();
  Array.prototype.fill = new Proxy(Array.prototype.fill, {
    apply(fill, array: unknown[], args) {
      if (array.length > 1000 && !countedArrays.has(array)) {
        countedArrays.add(array);
        countAllocation(array.length * BYTES_PER_ITEM);
      }
      return Reflect.apply(fill, array, args);
    },
  });
  Array.from = new Proxy(Array.from, {
    apply(from, self, args) {
      countAllocation(args[0]?.length * BYTES_PER_ITEM);
      return Reflect.apply(from, self, args);
    },
  });
}

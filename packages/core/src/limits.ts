/** With this many matches, the smallest chance of winning is 3^-500, which a 64-bit float can still hold. */
export const MAX_MATCHES = 500;
export const MAX_TICKET_TYPES = 100_000;

/** The largest inputs that Tote takes. The contest's own limits are smaller. */
export const LIMITS: {
  readonly matches: number;
  readonly ticketTypes: number;
  readonly cost: number;
  readonly budget: number;
  readonly prize: bigint;
  readonly inputBytes: number;
} = /* @__PURE__ */ Object.freeze({
  matches: MAX_MATCHES,
  ticketTypes: MAX_TICKET_TYPES,
  // A budget plus a cost stays below 2^31.
  cost: 10_000_000,
  budget: 1_000_000_000,
  prize: 10n ** 18n,
  inputBytes: 16 * 1024 * 1024,
});

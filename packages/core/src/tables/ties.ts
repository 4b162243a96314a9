/** Two values within this factor count as a tie, because their difference may be only a rounding error. */
export const TIE_FACTOR = 1 + 1e-13;

/** The state of a question in the Predict view, where the learner calculates the current cell's value. */
export interface Quiz {
  /** Whether the current cell's value and arrows are still hidden. */
  isAnswerHidden: boolean;
  /** The cells from which the learner thinks the current cell is computed. */
  chosen: readonly (readonly number[])[];
}

/** The state of a question in the Predict view, where the learner works out the current cell. */
export interface Quiz {
  /** Whether the current cell's value and arrows are still hidden. */
  isAnswerHidden: boolean;
  /** The cells that the learner has ticked as the current cell's sources. */
  chosen: readonly (readonly number[])[];
}

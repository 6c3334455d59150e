package org.discern.evaluation.transfer;

/**
 * What was done about the scale of a new table, or of one of its batches.
 *
 * @param note the same as a sentence
 */
public record Scale(Method method, String note) {
  /** From the least change to the greatest. */
  public enum Method {
    AS_IS,
    /** Each sample's counts were divided by their total. */
    NORMALIZED,
    /** They were divided by their total over the panel, for a model that was fitted so. */
    TARGETED,
    /** All values went through one increasing function. */
    ONE_MAP,
    /** Each feature's values were mapped by their ranks. */
    BY_FEATURE
  }

  /** Whether a sample's values were changed by what the others have. */
  public boolean rescaled() {
    return method == Method.ONE_MAP || method == Method.BY_FEATURE;
  }
}

package org.discern.api.selection;

import org.jspecify.annotations.Nullable;

/**
 * A value that no set can beat, and why.
 *
 * @param value the bound
 * @param certified the part of it that can be checked without a search; no tighter than the value
 * @param certificate the duals behind the certified bound. For k they give it directly. For α or β
 *     they show that one more needs too many features. Null where counting is enough: k is at least
 *     0, β is at most k, and α is what was asked or all that the pairs allow.
 * @param searchedBy the id of the MIP backend whose finished search tightened the certified bound
 *     to the value; null if the two are equal
 */
public record Bound(
    int value, int certified, @Nullable Certificate certificate, @Nullable String searchedBy) {
  /** A bound that follows from counting alone. */
  public static Bound counted(int value) {
    return new Bound(value, value, null, null);
  }
}

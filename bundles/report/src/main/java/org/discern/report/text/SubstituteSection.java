package org.discern.report.text;

import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.report.content.Wording;
import org.jspecify.annotations.Nullable;

/** What could take the place of the chosen features, in text and in a saved result. */
public final class SubstituteSection {
  private SubstituteSection() {}

  /** How many features have a substitute, and what was left undone. */
  public static String summary(Selection selection) {
    int k = selection.k();
    int known = selection.substitutes().size();
    if (known == 0) {
      return "No substitutes are listed: a limit or an interruption came first.";
    }
    long replaceable =
        selection.substitutes().values().stream().filter(each -> each.count() > 0).count();
    String found =
        replaceable == 0
            ? "No other candidate could take the place of "
                + (known == 1 ? "one" : "any one")
                + (known < k ? " of those" : " chosen feature")
                + " alone."
            : Wording.count(replaceable, "feature")
                + " could give way to a substitute, one at a time, with alpha and beta kept.";
    if (known < k) {
      return "The list of substitutes is incomplete: solving ended after "
          + known
          + " of the "
          + k
          + " features. "
          + found;
    }
    if (replaceable == 0) {
      return found;
    }
    return found
        + (selection.swapOptimal()
            ? " No substitute covers more pairs."
            : " Some substitutes cover more pairs: the swaps ended at their limit.");
  }

  /**
   * The strongest substitute, and the number of the others. A question mark if they are unknown.
   */
  static String cell(@Nullable Substitutes substitutes) {
    if (substitutes == null) {
      return "?";
    }
    return substitutes.names().isEmpty()
        ? ""
        : substitutes.names().get(0)
            + (substitutes.count() > 1 ? " and " + (substitutes.count() - 1) + " more" : "");
  }
}

package org.discern.engine.report.wording;

import java.util.Optional;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;

/** Where one of α, k and β stands: the set's own value, beside a bound that no set can beat. */
public record Verdict(int value, Bound bound) {
  /** What a bound rests on. */
  public enum Proof {
    COUNTING,
    LP_BOUND,
    FINISHED_SEARCH,
    /** The search ruled out all beyond the bound, and ended before it reached the set's value. */
    STOPPED_SEARCH
  }

  /** Empty if α was not maximised: it was given, or only a capped demand lifts it above 0. */
  public static Optional<Verdict> onAlpha(Selection selection) {
    SelectionRequest request = selection.request();
    boolean maximised =
        request.alpha().isEmpty()
            && (request.maxFeatures().isPresent() || selection.alpha() <= selection.alphaMax());
    return maximised
        ? Optional.of(new Verdict(selection.alpha(), selection.alphaUpperBound()))
        : Optional.empty();
  }

  public static Verdict onSize(Selection selection) {
    return new Verdict(selection.k(), selection.kLowerBound());
  }

  public static Verdict onBeta(Selection selection) {
    return new Verdict(selection.beta(), selection.betaUpperBound());
  }

  public boolean proved() {
    return gap() == 0;
  }

  public int gap() {
    return Math.abs(value - bound.value());
  }

  public Proof proof() {
    if (bound.searchedBy() != null) {
      return proved() ? Proof.FINISHED_SEARCH : Proof.STOPPED_SEARCH;
    }
    return hasDuals() ? Proof.LP_BOUND : Proof.COUNTING;
  }

  /**
   * Whether the part of the bound that needs no search comes from the LP, and not from counting.
   */
  public boolean hasDuals() {
    return bound.certificate() != null && !bound.certificate().duals().isEmpty();
  }
}

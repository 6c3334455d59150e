package org.discern.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.FoldResult;

/** What is cross-validated: all that is fitted in one fold. Thread-safe. */
interface Procedure<F extends FoldResult> {
  /**
   * What one fold gave, as plain data.
   *
   * @param results one for each variant that is tried, such as each size
   * @param baselines what each variant is compared with, if anything
   * @param timedOut whether the clock ended a search
   */
  record Outcome<F>(List<F> results, List<F> baselines, boolean timedOut, Set<String> warnings) {}

  /**
   * Fits everything on the split's training samples, and classifies the others.
   *
   * @param labelled the table's samples, with their own classes or those of a permutation
   * @param withBaselines false where only the results' scores are wanted
   * @throws DiscernException if it was cancelled or broke down, which says nothing about the data
   */
  Outcome<F> run(Samples labelled, Split split, boolean withBaselines);

  /** One result, from what {@link OutcomeJson} made of it. */
  F read(Map<?, ?> json);

  /** Why a fold has no answer. Throws again what is no finding about its samples. */
  static FoldResult.Failure failure(DiscernException e) {
    return switch (e.kind()) {
      case INPUT, NO_SET, LIMIT -> new FoldResult.Failure(e.kind(), e.text());
      case CANCELLED, FAILURE, BUSY -> throw e;
    };
  }

  static DiscernException interrupted() {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "interrupted before any fold had ended.");
  }
}

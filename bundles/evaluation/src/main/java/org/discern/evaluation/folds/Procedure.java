package org.discern.evaluation.folds;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.ValidationResult;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;

/** What is cross-validated: all that is fitted in one fold. Thread-safe. */
public interface Procedure<F extends FoldResult> {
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

  /** With the defaults filled in. */
  EvaluationPlan plan();

  /** One result as JSON values, for a checkpoint and between machines. */
  Map<String, Object> write(F result);

  /** The inverse of that. */
  F read(Map<?, ?> json);

  /** What the outcomes say together, and how that is reported. */
  Conclusion conclude(Summary summary, Outcomes<F> outcomes);

  /** A result, and its report once it is known what only the command knows. */
  record Conclusion(ValidationResult result, Function<RunContext, Report.Illustrated> report) {}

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

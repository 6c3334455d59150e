package org.discern.panel.result;

import java.util.List;
import org.discern.api.panel.PanelRequest;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.ValidationResult;
import org.discern.evaluation.result.ValidationRun;

/**
 * A cross-validation of panels of one or more sizes, on the same folds. Its own folds and
 * performance are those of the recommended size.
 *
 * @param request what each fold was asked, with the defaults filled in. Its size is the greatest,
 *     and its limits are for one panel.
 * @param sizes ascending; at least one
 * @param timedOut whether the clock ended a search, so that another run may differ
 */
public record PanelEvaluation(
    PanelRequest request, ValidationRun run, List<Size> sizes, boolean timedOut)
    implements ValidationResult {
  /** Equal scores may differ by the order in which they were summed. */
  private static final double ROUNDING = 1e-12;

  /** The panels of one size, and as many t-test markers with the same classifier. */
  public record Size(int size, Estimate panel, Estimate baseline) {}

  /**
   * How one way of choosing did.
   *
   * @param standardError of the balanced accuracy, from how the samples or groups differ
   * @param auc the area under the ROC curve of each class against the rest, averaged
   */
  public record Estimate(
      List<PanelFold> folds, Performance performance, double standardError, double auc) {
    public double accuracy() {
      return performance.confusion().balancedAccuracy();
    }
  }

  /** The size with the greatest balanced accuracy; of equals, the smallest. */
  public Size best() {
    return smallestReaching(
        sizes.stream().mapToDouble(size -> size.panel().accuracy()).max().orElseThrow());
  }

  /** The smallest size within one standard error of the best. */
  public Size recommended() {
    Estimate best = best().panel();
    return smallestReaching(best.accuracy() - best.standardError());
  }

  private Size smallestReaching(double accuracy) {
    return sizes.stream()
        .filter(size -> size.panel().accuracy() >= accuracy - ROUNDING)
        .findFirst()
        .orElseThrow();
  }

  /** Of the recommended size. The repeats of a sample count as one unit. */
  public List<ClassFigures> figures() {
    return ClassFigures.of(
        run.samples().classNames(),
        run.samples(),
        folds().stream()
            .flatMap(fold -> fold.predictions().stream())
            .map(row -> new ClassFigures.Scored(row.row(), row.predicted(), row.probabilities()))
            .toList(),
        ClassFigures.POOLED);
  }

  @Override
  public List<PanelFold> folds() {
    return recommended().panel().folds();
  }

  @Override
  public Performance performance() {
    return recommended().panel().performance();
  }
}

package org.discern.panel.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.Confusion;

/**
 * How the way of choosing a panel does on samples that had no part in it.
 *
 * @param low the lower end of the balanced accuracy's 95% interval
 * @param folds how many parts were held out, each with a panel of its own
 * @param group what the samples shared that were held out together
 * @param caveat a sentence on what the score cannot speak for
 * @param chosenIn for each of the panel's features, the number of folds that chose it too
 * @param sizes those that were tried, if the size was to be chosen. The other figures allow for
 *     that choice.
 */
public record HeldOut(
    Confusion confusion,
    double low,
    double high,
    int folds,
    Optional<String> group,
    Optional<String> caveat,
    Map<String, Integer> chosenIn,
    List<OfSize> sizes,
    List<ClassFigures> figures) {
  /** The balanced accuracy of one size that was tried. */
  public record OfSize(int size, double balancedAccuracy, double standardError) {}

  /**
   * Below this share of the way from chance to perfect, a panel is right too seldom to doubt a
   * label.
   */
  private static final double ENOUGH_TO_JUDGE = 0.5;

  public double balancedAccuracy() {
    return confusion.balancedAccuracy();
  }

  public boolean beatsChance() {
    return low > confusion.chance();
  }

  /** Whether a sample that looks like another class is a reason to check its label. */
  public boolean judgesLabels() {
    return beatsChance()
        && skill(balancedAccuracy(), confusion.classes().size()) >= ENOUGH_TO_JUDGE;
  }

  /** 0 at chance, and 1 if all are right. */
  public static double skill(double balancedAccuracy, int classes) {
    return (balancedAccuracy * classes - 1) / (classes - 1);
  }
}

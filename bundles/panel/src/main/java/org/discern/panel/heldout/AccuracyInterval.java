package org.discern.panel.heldout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.Prediction;
import org.discern.evaluation.result.Units;

/**
 * The 95% interval of a cross-validated balanced accuracy: Wilson's, at an effective sample size.
 */
public record AccuracyInterval(double low, double high) {
  private static final double Z = 1.96;

  /**
   * Folds learn from one another's test samples, so their errors are not independent. On noise the
   * score varied 1.2 to 1.9 times as much as a binomial one. A single part has no such excess.
   */
  private static final double DEPENDENCE = 2;

  public static AccuracyInterval of(
      Samples samples, Units units, List<? extends Prediction> tested) {
    Confusion confusion = Confusion.of(samples.classNames(), samples, tested);
    int classes = confusion.classes().size();
    int[] sizes = IntStream.range(0, classes).map(confusion::size).toArray();
    double[] sensitivities =
        IntStream.range(0, classes).mapToDouble(c -> confusion.sensitivity(c).orElse(0)).toArray();
    Map<Integer, Double> right = new HashMap<>();
    tested.forEach(
        each ->
            right.put(
                each.row(),
                each.predicted()
                    .map(name -> name.equals(samples.label(each.row())) ? 1.0 : 0)
                    .orElse(1.0 / classes)));
    // Replicates vary together, so their deviations are summed before they are squared. A unit of
    // one class may be right or wrong as a whole, and then counts as one sample.
    double clustered = 0;
    double[] squaredSizes = new double[classes];
    int unitCount = 0;
    for (List<Integer> unit : units.rows()) {
      int[] rows = unit.stream().mapToInt(row -> row).filter(right::containsKey).toArray();
      boolean pure =
          IntStream.of(rows).allMatch(row -> samples.classOf(row) == samples.classOf(rows[0]));
      double deviation = 0;
      for (int row : rows) {
        int c = samples.classOf(row);
        deviation += (right.getOrDefault(row, 0.0) - sensitivities[c]) / sizes[c];
        squaredSizes[c] += pure ? rows.length : 1;
      }
      clustered += deviation * deviation;
      unitCount += rows.length > 0 ? 1 : 0;
    }
    long present = IntStream.of(sizes).filter(size -> size > 0).count();
    double binomial = 0;
    double size = 0;
    for (int c = 0; c < classes; c++) {
      if (sizes[c] > 0) {
        double independent = (double) sizes[c] * sizes[c] / squaredSizes[c];
        double share =
            (sensitivities[c] * independent + 1.0 / present) / (independent + 2.0 / present);
        binomial += share * (1 - share) / independent;
        size += share / present;
      }
    }
    double variance =
        (unitCount < units.rows().size() ? 1 : DEPENDENCE)
            * Math.max(binomial, clustered * fewUnits(unitCount))
            / present
            / present;
    return wilson(confusion.balancedAccuracy(), size * (1 - size) / variance);
  }

  /** What the variance of so few units is multiplied by: Bessel's factor, and about (t / z)². */
  private static double fewUnits(int units) {
    double freedom = Math.max(1, units - 1);
    return units / freedom * Math.pow(1 + 1.2 / freedom + 2.4 / freedom / freedom, 2);
  }

  private static AccuracyInterval wilson(double share, double size) {
    double prior = Z * Z / size;
    double centre = (share + prior / 2) / (1 + prior);
    double reach = Math.sqrt(prior * share * (1 - share) + prior * prior / 4) / (1 + prior);
    return new AccuracyInterval(
        Math.max(0, Math.min(share, centre - reach)), Math.min(1, Math.max(share, centre + reach)));
  }

  double standardError() {
    return (high - low) / 2 / Z;
  }
}

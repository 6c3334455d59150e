package org.discern.evaluation.transfer;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/**
 * How training values that are logarithms of depth-normalised counts were made: each is the
 * logarithm of 1 plus the count, after all of a sample's were scaled to a total.
 *
 * @param base that of the logarithm
 * @param total the median. Totals differ if features were dropped after the scaling.
 * @param features how many features the totals are over
 */
public record Depth(
    double base, double total, double leastTotal, double greatestTotal, int features) {
  /** No logarithm of a count per million is larger, in any base. */
  static final double GREATEST_LOGARITHM = 20;

  private static final double SAME = 1.05;
  private static final double LEAST_TOTAL = 100;
  private static final double LEAST_SHARE_OF_ZEROS = 0.3;
  private static final int SAMPLES = 200;

  /** The total to which a panel's own counts are scaled. */
  private static final double PANEL_TOTAL = 1000;

  /** Empty unless the values are of this kind, whoever normalised them. */
  static Optional<Depth> of(Table all, int[] rows) {
    Table table =
        all.select(IntStream.of(TrainingReference.evenly(rows, SAMPLES)).sorted().toArray());
    ValueRange range = ValueRange.of(table.features());
    if (range.negative() || range.linear()) {
      return Optional.empty();
    }

    Depth natural = of(table, Math.E);
    if (natural.constant()) {
      return Optional.of(natural);
    }
    return Optional.of(of(table, 2))
        .filter(Depth::constant)
        .or(() -> Optional.of(natural).filter(any -> range.shareOfZeros() >= LEAST_SHARE_OF_ZEROS))
        .filter(depth -> depth.total >= LEAST_TOTAL && depth.greatestTotal <= SAME * 1e6);
  }

  private static Depth of(Table table, double base) {
    double[] all = totals(table.features(), table.samples().size(), row -> true, counts(base));
    double[] totals =
        DoubleStream.of(all)
            .filter(total -> total > 0)
            .map(total -> Marginal.rounded(total, total))
            .sorted()
            .toArray();
    return totals.length == 0
        ? new Depth(base, 0, 0, 0, 0)
        : new Depth(
            base,
            totals[totals.length / 2],
            totals[0],
            totals[totals.length - 1],
            table.features().size());
  }

  /** Whether all samples have one total, which leaves no doubt about how they were made. */
  boolean constant() {
    return total >= LEAST_TOTAL && greatestTotal <= SAME * leastTotal;
  }

  /** Turns a logarithm back into a multiple of its count. */
  static DoubleUnaryOperator counts(double base) {
    double factor = Math.log(base);
    return value -> Math.expm1(value * factor);
  }

  /** The sum of the counts in each wanted sample. */
  static double[] totals(
      List<Feature> features, int samples, IntPredicate wanted, DoubleUnaryOperator counts) {
    double[] totals = new double[samples];
    for (Feature feature : features) {
      for (int j = 0; j < feature.stored() && !feature.nominal(); j++) {
        if (feature.storedValue(j) > 0 && wanted.test(feature.storedSample(j))) {
          totals[feature.storedSample(j)] += counts.applyAsDouble(feature.storedValue(j));
        }
      }
    }
    return totals;
  }

  /** A count on this scale, in a sample whose counts have this sum. */
  double normalised(double count, double sum) {
    return count > 0 ? Math.log1p(count * total / sum) / Math.log(base) : count;
  }

  /**
   * The scale on which a panel's counts are divided by their own sum, and so need no other gene.
   */
  static Depth ofPanel(int features) {
    return new Depth(Math.E, PANEL_TOTAL, PANEL_TOTAL, PANEL_TOTAL, features);
  }

  /** Training features on that scale. */
  public List<Feature> withinPanel(List<Feature> panel) {
    DoubleUnaryOperator counts = counts(base);
    double[] sums = totals(panel, panel.get(0).samples(), row -> true, counts);
    Depth own = ofPanel(panel.size());
    return panel.stream()
        .map(
            feature ->
                feature.nominal()
                    ? feature
                    : feature.withStoredValues(
                        IntStream.range(0, feature.stored())
                            .mapToDouble(
                                j ->
                                    own.normalised(
                                        counts.applyAsDouble(feature.storedValue(j)),
                                        sums[feature.storedSample(j)]))
                            .toArray()))
        .toList();
  }
}

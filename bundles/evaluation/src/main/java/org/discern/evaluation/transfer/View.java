package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.discern.api.table.Table;

/**
 * A way to read a new table's values on a target's scale.
 *
 * @param certain whether the table's totals alone show that this is the training scale
 */
record View(Target target, Scale scale, boolean certain, Mapping mapping) {
  /** So many genes have about the total of all. */
  private static final int WHOLE_SCREEN = 2000;

  /** Changes one value. The columns are the numeric features, and then the controls. */
  interface Mapping {
    double at(int column, int row, double value);
  }

  /** This view, and then a function for each column. */
  View then(Scale.Method method, String note, IntFunction<DoubleUnaryOperator> functions) {
    return new View(
        target,
        new Scale(method, scale.method() == Scale.Method.AS_IS ? note : scale.note() + " " + note),
        false,
        (column, row, value) ->
            functions.apply(column).applyAsDouble(mapping.at(column, row, value)));
  }

  /**
   * The readings in which a sample's values depend on that sample alone, the likeliest first.
   *
   * @param targeted a model that was fitted to counts divided by their total over the panel
   */
  static List<View> bySample(FeatureMatch match, Target main, Optional<Target> targeted) {
    Table table = match.table();
    int samples = table.samples().size();
    Scale unchanged =
        new Scale(
            Scale.Method.AS_IS,
            "The values are on the training scale, and were taken as they stand.");
    View asIs = new View(main, unchanged, false, (column, row, value) -> value);
    ValueRange range = ValueRange.of(table.features());
    Optional<Depth> known = main.reference().depth();
    if (range.negative()
        || (known.isEmpty() && (!range.linear() || table.features().size() < WHOLE_SCREEN))) {
      return List.of(asIs);
    }
    Depth depth = known.orElse(new Depth(Math.E, 1e6, 1e6, 1e6, WHOLE_SCREEN));
    DoubleUnaryOperator counts =
        range.linear() ? DoubleUnaryOperator.identity() : Depth.counts(depth.base());
    double[] totals = Depth.totals(table.features(), samples, row -> true, counts);
    boolean sameFeatures =
        Math.abs(table.features().size() - depth.features()) <= 0.1 * depth.features();
    boolean whole = table.features().size() >= Math.min(WHOLE_SCREEN, 0.9 * depth.features());
    View normalised =
        new View(
            main,
            new Scale(
                Scale.Method.NORMALIZED,
                String.format(
                    Locale.ROOT,
                    "%s scaled to a total of %,.0f in each sample, and logged.",
                    range.linear()
                        ? "The counts were"
                        : "The logarithms were undone, and the counts",
                    depth.total())),
            known.isPresent() && whole && depth.constant() && (range.linear() || areEqual(totals)),
            (column, row, value) -> depth.normalised(counts.applyAsDouble(value), totals[row]));
    if (known.isEmpty()) {
      return List.of(asIs, normalised);
    }
    double median = Misfit.median(totals);
    boolean sameTotals =
        median >= depth.leastTotal() / 1.2 && median <= depth.greatestTotal() * 1.2;
    List<View> views = new ArrayList<>();
    if (!range.linear() && (sameTotals || !sameFeatures || !depth.constant())) {
      views.add(new View(main, unchanged, whole && sameTotals, asIs.mapping));
    }
    views.add(
        targeted
            .filter(any -> !whole)
            .map(target -> withinPanel(match, target, counts))
            .orElse(normalised));
    return views;
  }

  private static boolean areEqual(double[] totals) {
    DoubleSummaryStatistics all =
        DoubleStream.of(totals).filter(total -> total > 0).summaryStatistics();
    return all.getMax() <= 1.05 * all.getMin();
  }

  private static View withinPanel(FeatureMatch match, Target target, DoubleUnaryOperator counts) {
    double[] totals =
        Depth.totals(match.features(), match.table().samples().size(), row -> true, counts);
    Depth own = Depth.ofPanel(match.features().size());
    return new View(
        target,
        new Scale(
            Scale.Method.TARGETED,
            "The counts were divided by their total over the panel's genes, and classified by a model that needs no other gene."),
        false,
        (column, row, value) -> own.normalised(counts.applyAsDouble(value), totals[row]));
  }
}

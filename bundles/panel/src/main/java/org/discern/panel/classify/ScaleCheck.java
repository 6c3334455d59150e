package org.discern.panel.classify;

import java.util.List;
import java.util.stream.DoubleStream;
import org.discern.internal.panel.PanelClassifier.Scale;

/** Compares a new table's scale with the training table's, feature by feature. */
final class ScaleCheck {
  /** In training deviations, beyond the means of all classes. Few samples get more room. */
  private static final double FAR = 1.5;

  private static final double WIDER = 4;

  /** A table of one class is narrower too, but not by this much. */
  private static final double NARROWER = 20;

  private int compared;
  private int off;

  private record Spread(long count, double mean, double deviation) {
    static Spread of(DoubleStream values) {
      double[] finite = values.filter(Double::isFinite).toArray();
      double mean = DoubleStream.of(finite).average().orElse(0);
      return new Spread(
          finite.length,
          mean,
          Math.sqrt(
              DoubleStream.of(finite)
                  .map(value -> (value - mean) * (value - mean))
                  .average()
                  .orElse(0)));
    }
  }

  void add(double[] values, Scale trained) {
    Spread spread = Spread.of(DoubleStream.of(values));
    if (spread.count() > 0 && trained.deviation() > 0) {
      double beyond =
          Math.max(
              trained.lowestClassMean() - spread.mean(),
              spread.mean() - trained.highestClassMean());
      double ratio = spread.deviation() / trained.deviation();
      compared++;
      off +=
          beyond > (FAR + 2 / Math.sqrt((double) spread.count())) * trained.deviation()
                  || ratio > WIDER
                  || (spread.count() > 2 && ratio > 0 && ratio < 1 / NARROWER)
              ? 1
              : 0;
    }
  }

  /** Whether half of the features or more are far off. */
  boolean plainlyOff() {
    return off > 0 && 2 * off >= compared;
  }

  /** Gives these rows the mean and deviation of the training samples. Infinities stay. */
  static void rescale(double[] values, List<Integer> rows, Scale trained) {
    Spread spread = Spread.of(rows.stream().mapToDouble(row -> values[row]));
    double factor = spread.deviation() > 0 ? trained.deviation() / spread.deviation() : 0;
    for (int row : rows) {
      values[row] =
          Double.isFinite(values[row])
              ? trained.mean() + factor * (values[row] - spread.mean())
              : values[row];
    }
  }
}

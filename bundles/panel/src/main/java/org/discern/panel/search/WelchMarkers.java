package org.discern.panel.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.panel.data.ClassMoments;
import org.discern.panel.data.ClassMoments.Pooled;
import org.discern.panel.data.Indices;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Moments;

/** The usual markers, to compare panels with: each class's best by Welch's t against the rest. */
public final class WelchMarkers {
  /** By class and then feature. A nominal feature has that of its best category. */
  private final double[][] statistics;

  public WelchMarkers(SampleSet samples, List<FeatureMoments> features) {
    statistics = new double[samples.classCount()][features.size()];
    for (double[] ofClass : statistics) {
      Arrays.fill(ofClass, -Double.MAX_VALUE);
    }
    for (int feature = 0; feature < features.size(); feature++) {
      for (Moments column : features.get(feature).columns()) {
        ClassMoments moments =
            new ClassMoments(
                samples, features.get(feature).variable().values(samples, column.category()));
        for (int c = 0; c < statistics.length; c++) {
          Pooled own = moments.of(c);
          Pooled rest = moments.without(c);
          double t =
              (own.mean() - rest.mean()) / Math.sqrt(own.squaredError() + rest.squaredError());
          statistics[c][feature] = t > statistics[c][feature] ? t : statistics[c][feature];
        }
      }
    }
  }

  /** The included features, and then each class in turn takes its best that is left. */
  public int[] choose(int[] included, int size) {
    int[] all = IntStream.range(0, statistics[0].length).toArray();
    int[] chosen = included;
    for (int turn = 0; chosen.length < Math.min(size, all.length); turn++) {
      double[] ofClass = statistics[turn % statistics.length];
      chosen =
          Indices.with(
              chosen, Indices.top(Indices.without(all, chosen), 1, feature -> ofClass[feature]));
    }
    return chosen;
  }
}

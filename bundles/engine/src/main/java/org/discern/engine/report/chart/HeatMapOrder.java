package org.discern.engine.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.engine.report.wording.Contrast;

/**
 * The order of a heat map's rows and columns.
 *
 * @param rows the features, by the class in which they are high and then by similarity
 * @param columns for each class its samples, by similarity
 */
public record HeatMapOrder(
    Samples samples, List<DiscreteFeature> rows, List<List<Integer>> columns) {
  public static HeatMapOrder of(DiscreteTable table) {
    Samples samples = table.samples();
    List<DiscreteFeature> features = table.features();
    float[][] byFeature = new float[features.size()][samples.size()];
    float[][] bySample = new float[samples.size()][features.size()];
    for (int feature = 0; feature < features.size(); feature++) {
      for (int sample = 0; sample < samples.size(); sample++) {
        byFeature[feature][sample] = height(features.get(feature), sample);
        bySample[sample][feature] = byFeature[feature][sample];
      }
    }
    List<DiscreteFeature> rows = new ArrayList<>();
    for (List<Integer> group :
        groups(features.size(), feature -> home(features.get(feature), samples))) {
      Seriation.of(group, byFeature).forEach(feature -> rows.add(features.get(feature)));
    }
    return new HeatMapOrder(
        samples,
        rows,
        groups(samples.size(), samples::classOf).stream()
            .map(group -> Seriation.of(group, bySample))
            .toList());
  }

  /** The same order, for some of the features. */
  public HeatMapOrder only(Set<DiscreteFeature> features) {
    return new HeatMapOrder(samples, rows.stream().filter(features::contains).toList(), columns);
  }

  /** From 0 for the lowest level to 1 for the highest, with a missing value half way. */
  static float height(DiscreteFeature feature, int sample) {
    int level = feature.level(sample);
    return level == DiscreteFeature.MISSING
        ? 0.5f
        : (float) level / Math.max(1, feature.candidate().levels() - 1);
  }

  private static int home(DiscreteFeature feature, Samples samples) {
    List<String> highIn = Contrast.of(feature, samples).highIn();
    return highIn.isEmpty() ? Integer.MAX_VALUE : samples.classNames().indexOf(highIn.get(0));
  }

  private static Collection<List<Integer>> groups(int count, Function<Integer, Integer> key) {
    return IntStream.range(0, count)
        .boxed()
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .values();
  }
}

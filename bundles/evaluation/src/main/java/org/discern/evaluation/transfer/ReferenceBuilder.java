package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/**
 * Describes training samples in a {@link TrainingReference}. Time and size hardly grow with the
 * table.
 */
public final class ReferenceBuilder {
  private static final int MOST_SAMPLES = 10_000;
  private static final int CONTROLS = 40;

  /** The controls are the best of so many features, which their names' hashes pick. */
  private static final int CANDIDATE_CONTROLS = 2000;

  private final Table table;
  private final int[] rows;
  private final int[] classes;
  private final int[] sizes;

  /**
   * Takes some of the rows of a large table.
   *
   * @param training labelled rows, in an order that does not depend on the table's
   */
  public ReferenceBuilder(Table table, int[] training) {
    this.table = table;
    Samples samples = table.samples();
    int[] all = samples.classSizes().values().stream().mapToInt(size -> size).toArray();
    // Each class keeps its share, since the mix is used, and a rare one keeps enough.
    double share = Math.min(1, (double) MOST_SAMPLES / training.length);
    sizes = new int[all.length];
    IntStream.Builder kept = IntStream.builder();
    for (int row : training) {
      int c = samples.classOf(row);
      if (sizes[c] < Math.max(100, share * all[c])) {
        sizes[c]++;
        kept.add(row);
      }
    }
    rows = kept.build().toArray();
    classes = IntStream.of(rows).map(samples::classOf).toArray();
  }

  /** With controls, and with what the whole table shows of its depth. */
  public TrainingReference whole(List<Feature> features, Optional<Depth> depth) {
    return build(features, controls(features), depth);
  }

  /** Of these features alone, which need not be the table's own. */
  public TrainingReference only(List<Feature> features, Optional<Depth> depth) {
    return build(features, List.of(), depth);
  }

  public Optional<Depth> depth() {
    return Depth.of(table, rows);
  }

  private TrainingReference build(
      List<Feature> features, List<Feature> controls, Optional<Depth> depth) {
    List<Marginal> marginals = marginals(features);
    List<Marginal> ofControls = marginals(controls);
    List<Marginal> numeric = marginals.stream().filter(each -> !each.nominal()).toList();
    double[][] values = values(features);
    double clustering = clustering(values);
    List<TrainingReference.Range> summaries = new ArrayList<>(Summaries.ranges(numeric, values));
    summaries.addAll(Summaries.ranges(ofControls, values(controls)));
    return new TrainingReference(
        marginals,
        ofControls,
        IntStream.of(sizes).boxed().toList(),
        IntStream.range(0, sizes.length)
            .mapToObj(
                c ->
                    Marginal.rounded(
                        Misfit.independent(
                            table.samples(),
                            IntStream.range(0, rows.length)
                                .filter(i -> classes[i] == c)
                                .map(i -> rows[i])
                                .toArray(),
                            clustering),
                        1))
            .toList(),
        clustering,
        List.copyOf(summaries),
        Optional.of(Correlations.of(numeric, values, classes)),
        depth);
  }

  private List<Marginal> marginals(List<Feature> features) {
    return features.stream()
        .map(feature -> Marginal.of(feature, TrainingReference.at(feature, rows), classes, sizes))
        .toList();
  }

  private double[][] values(List<Feature> features) {
    return features.stream()
        .filter(feature -> !feature.nominal())
        .map(feature -> TrainingReference.at(feature, rows))
        .toArray(double[][]::new);
  }

  /**
   * Among the features that are measured and above 0 most often, those that vary least with the
   * class.
   */
  private List<Feature> controls(List<Feature> own) {
    Set<String> taken = own.stream().map(Feature::name).collect(Collectors.toSet());
    double share = (double) CANDIDATE_CONTROLS / table.features().size();
    int[] some = TrainingReference.evenly(rows, 100);
    Map<Feature, Long> detected = new HashMap<>();
    for (Feature feature : table.features()) {
      if (!feature.nominal() && draw(feature) < share && !taken.contains(feature.name())) {
        int count = 0;
        for (int row : some) {
          count += feature.value(row) != 0 && Double.isFinite(feature.value(row)) ? 1 : 0;
        }
        detected.put(feature, Math.round(10.0 * count / some.length));
      }
    }
    Map<Feature, Double> within = new HashMap<>();
    detected.keySet().stream()
        .sorted(
            Comparator.<Feature>comparingLong(detected::get)
                .reversed()
                .thenComparingDouble(ReferenceBuilder::draw)
                .thenComparing(Feature::name))
        .limit(2L * CONTROLS)
        .forEach(
            feature ->
                within.put(
                    feature,
                    within(TrainingReference.at(feature, rows), i -> classes[i])
                        / within(TrainingReference.at(feature, rows), i -> 0)));
    return within.keySet().stream()
        .filter(feature -> within.getOrDefault(feature, Double.NaN) > 0)
        .sorted(
            Comparator.<Feature>comparingDouble(within::get)
                .reversed()
                .thenComparing(Feature::name))
        .limit(CONTROLS)
        .toList();
  }

  /** From 0 to 1. */
  private static double draw(Feature feature) {
    return ((feature.name().hashCode() * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;
  }

  private double clustering(double[][] values) {
    List<String> groups = table.samples().groups().values();
    Map<Object, Integer> numbers = new HashMap<>();
    int[] units = new int[rows.length];
    Arrays.setAll(
        units,
        i ->
            numbers.computeIfAbsent(
                groups.get(rows[i]).isEmpty() ? i : List.of(groups.get(rows[i]), classes[i]),
                any -> numbers.size()));
    double within =
        Stream.of(values)
            .limit(numbers.size() < rows.length ? Correlations.MOST_FEATURES : 0)
            .mapToDouble(own -> within(own, i -> units[i]) / within(own, i -> classes[i]))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    return Marginal.rounded(Math.max(0, 1 - within), 1);
  }

  /** The variance of the finite values within parts of the rows, which are numbered from 0. */
  private double within(double[] values, IntUnaryOperator part) {
    double[] means = new double[Math.max(values.length, sizes.length)];
    int[] counts = new int[means.length];
    double squares = 0;
    int freedom = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        int own = part.applyAsInt(i);
        double step = values[i] - means[own];
        freedom += counts[own] > 0 ? 1 : 0;
        means[own] += step / ++counts[own];
        squares += step * (values[i] - means[own]);
      }
    }
    return squares / freedom;
  }
}

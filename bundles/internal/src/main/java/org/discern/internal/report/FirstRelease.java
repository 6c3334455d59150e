package org.discern.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.result.SelectionResult;
import org.discern.internal.transfer.Correlations;
import org.discern.internal.transfer.Depth;
import org.discern.internal.transfer.Marginal;
import org.discern.internal.transfer.TrainingReference;

/**
 * What results of version 0.1 need: their way of reading, and the best reference that they allow.
 */
public final class FirstRelease {
  /** Few values lie so many deviations beyond the means of all classes. */
  private static final double REACH = 1.5;

  private FirstRelease() {}

  /** What a panel of format 2 says of one term's training values. */
  public record TermScale(
      double mean, double deviation, double lowestClassMean, double highestClassMean) {}

  /** The options with which a table is read as it was then. */
  public static ReadOptions readOptions(ReadOptions saved) {
    return saved.with(ReadOptions.FIRST_DEFAULTS, "true").with(ReadOptions.EXPECTED_LAYER, "X");
  }

  /** A set has each training sample's levels, but nothing of the two sides of a difference. */
  public static TrainingReference reference(SelectionResult set, ReadOptions reading) {
    Samples samples = set.chosen().samples();
    List<Integer> sizes = List.copyOf(samples.classSizes().values());
    int[] classes = IntStream.range(0, samples.size()).map(samples::classOf).toArray();
    Map<String, Marginal> known = new LinkedHashMap<>();
    List<double[]> values = new ArrayList<>();
    for (DiscreteFeature feature : set.chosen().features()) {
      Candidate rule = feature.candidate();
      int[] levels = IntStream.range(0, classes.length).map(feature::level).toArray();
      if (rule.subtracted() == null) {
        List<Double> within = rule.nominal() ? List.of() : within(rule.cuts());
        known.put(
            rule.feature(),
            new Marginal(
                rule.feature(),
                rule.annotations(),
                rule.categories(),
                rule.cuts(),
                within,
                Marginal.counts(levels, rule.levels(), classes, sizes.size()),
                Optional.empty()));
        if (!rule.nominal()) {
          values.add(
              IntStream.of(levels)
                  .mapToDouble(level -> level < 0 ? Double.NaN : within.get(level))
                  .toArray());
        }
      }
    }
    List<Marginal> numeric = known.values().stream().filter(each -> !each.nominal()).toList();
    return TrainingReference.ofHistograms(
        set.inputs().stream()
            .map(
                name ->
                    known.getOrDefault(
                        name, oneBin(name, Map.of(), List.of(), sizes, Optional.empty())))
            .toList(),
        sizes,
        Optional.of(Correlations.of(numeric, values.toArray(double[][]::new), classes))
            .filter(any -> known.size() == set.chosen().features().size()),
        depth(reading, set.featuresRead()));
  }

  /**
   * A panel has each class's share above one cut, and the range of the classes' means. The shares
   * are of all batches together, and so say nothing of one.
   *
   * @param scales of the numeric features, by name
   */
  public static TrainingReference reference(
      PanelClassifier classifier,
      List<ChosenFeature> chosen,
      Map<String, TermScale> scales,
      PanelResult.Input input,
      ReadOptions reading) {
    List<Integer> sizes = List.copyOf(input.classSizes().values());
    List<Marginal> features = new ArrayList<>();
    for (String name : classifier.inputs()) {
      Optional<ChosenFeature> feature =
          chosen.stream().filter(each -> each.name().equals(name)).findAny();
      Map<String, String> annotations = feature.map(ChosenFeature::annotations).orElse(Map.of());
      Optional<Marginal.Spread> spread =
          Optional.ofNullable(scales.get(name))
              .filter(scale -> scale.deviation() > 0)
              .map(FirstRelease::spread);
      List<String> categories =
          classifier.terms().stream()
              .filter(term -> term.feature().equals(name))
              .flatMap(term -> term.category().stream())
              .toList();
      features.add(
          feature
              .map(ChosenFeature::profile)
              .filter(profile -> profile.cut().isPresent() && classifier.batch().isEmpty())
              .map(profile -> twoBins(name, annotations, profile, sizes, spread))
              .orElse(oneBin(name, annotations, categories, sizes, spread)));
    }
    return TrainingReference.ofHistograms(
        List.copyOf(features), sizes, Optional.empty(), depth(reading, input.featuresRead()));
  }

  private static Marginal.Spread spread(TermScale scale) {
    double reach = REACH * scale.deviation();
    return new Marginal.Spread(
        scale.lowestClassMean() - reach,
        scale.highestClassMean() + reach,
        0,
        scale.mean(),
        scale.deviation());
  }

  private static Marginal twoBins(
      String name,
      Map<String, String> annotations,
      ChosenFeature.Profile profile,
      List<Integer> sizes,
      Optional<Marginal.Spread> spread) {
    List<List<Integer>> counts = new ArrayList<>();
    for (int c = 0; c < sizes.size(); c++) {
      double share = profile.sharesAbove().get(c);
      int above = (int) Math.round(share * sizes.get(c));
      counts.add(List.of(Double.isNaN(share) ? 0 : sizes.get(c) - above, above));
    }
    List<Double> cuts = List.of(profile.cut().orElseThrow());
    return new Marginal(
        name, annotations, List.of(), cuts, within(cuts), List.copyOf(counts), spread);
  }

  /** With all samples in the first bin. */
  private static Marginal oneBin(
      String name,
      Map<String, String> annotations,
      List<String> categories,
      List<Integer> sizes,
      Optional<Marginal.Spread> spread) {
    return new Marginal(
        name,
        annotations,
        categories,
        List.of(),
        categories.isEmpty() ? List.of(0.0) : List.of(),
        sizes.stream()
            .map(
                size ->
                    IntStream.range(0, Math.max(1, categories.size()))
                        .mapToObj(bin -> bin == 0 ? size : 0)
                        .toList())
            .toList(),
        spread);
  }

  /** A value in each level. */
  private static List<Double> within(List<Double> cuts) {
    double last = cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1);
    return Stream.concat(cuts.stream(), Stream.of(last + 1 + Math.abs(last))).toList();
  }

  private static Optional<Depth> depth(ReadOptions reading, int features) {
    return reading
        .get(ReadOptions.NORMALIZE)
        .map(Map.of("log-cp10k", 1e4, "log-cpm", 1e6)::get)
        .map(total -> new Depth(Math.E, total, total, total, features));
  }
}

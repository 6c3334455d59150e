package org.discern.engine.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.evaluation.transfer.Correlations;
import org.discern.evaluation.transfer.FirstRelease;
import org.discern.evaluation.transfer.Marginal;
import org.discern.evaluation.transfer.TrainingReference;

/** What the sets of version 0.1 need, which have no reference of their own. */
final class FirstSets {
  private FirstSets() {}

  /** A set has each training sample's levels, but nothing of the two sides of a difference. */
  static TrainingReference reference(SelectionResult set, ReadOptions reading) {
    Samples samples = set.chosen().samples();
    List<Integer> sizes = List.copyOf(samples.classSizes().values());
    int[] classes = IntStream.range(0, samples.size()).map(samples::classOf).toArray();
    Map<String, Marginal> known = new LinkedHashMap<>();
    List<double[]> values = new ArrayList<>();
    for (DiscreteFeature feature : set.chosen().features()) {
      Candidate rule = feature.candidate();
      int[] levels = IntStream.range(0, classes.length).map(feature::level).toArray();
      if (rule.subtracted() == null) {
        List<Double> within = rule.nominal() ? List.of() : FirstRelease.within(rule.cuts());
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
                        name,
                        FirstRelease.oneBin(name, Map.of(), List.of(), sizes, Optional.empty())))
            .toList(),
        sizes,
        Optional.of(Correlations.of(numeric, values.toArray(double[][]::new), classes))
            .filter(any -> known.size() == set.chosen().features().size()),
        FirstRelease.depth(reading, set.featuresRead()));
  }
}

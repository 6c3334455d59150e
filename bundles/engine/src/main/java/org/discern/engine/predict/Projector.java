package org.discern.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.engine.result.Projection;
import org.discern.evaluation.transfer.FeatureMatch;
import org.discern.evaluation.transfer.Rescaler;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.evaluation.transfer.Scale;
import org.discern.evaluation.transfer.Target;
import org.discern.evaluation.transfer.TrainingReference;

/** Gives a set's features their levels in another table. */
public record Projector(DiscreteTable training) {
  /** Finds the features in a new table, and sees to their scale first. */
  public Projection project(TrainingReference reference, Table table, Rescaling rescaling) {
    FeatureMatch match = FeatureMatch.of(reference, table, List.of());
    Target target = new Target(reference, this::classify, false);
    Rescaler.Rescaled rescaled =
        new Rescaler(match, rescaling, target, Optional.empty())
            .rescale(IntStream.range(0, table.samples().size()).toArray(), any -> Map.of());
    List<String> warnings = new ArrayList<>(match.notes());
    Stream.of(rescaled.scale()).filter(Scale::rescaled).map(Scale::note).forEach(warnings::add);
    return new Projection(
        training,
        table.origin(),
        table.features().size(),
        levels(rescaled.table()),
        match.absent(),
        rescaled.scale(),
        warnings);
  }

  private int[] classify(Table table) {
    DiscreteTable levels = levels(table);
    NearestSamples classifier = new NearestSamples(training);
    return IntStream.range(0, table.samples().size())
        .map(
            row ->
                classifier
                    .predict(levels, row)
                    .predicted()
                    .map(training.samples().classNames()::indexOf)
                    .orElse(-1))
        .toArray();
  }

  /** Of a table that has the features under their own names, and on their own scale. */
  public DiscreteTable levels(Table table) {
    Map<String, Feature> byName =
        table.features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
    return new DiscreteTable(
        table.samples(),
        training.features().stream().map(feature -> levels(feature.candidate(), byName)).toList());
  }

  private static DiscreteFeature levels(Candidate candidate, Map<String, Feature> byName) {
    Feature feature = Objects.requireNonNull(byName.get(candidate.feature()));
    double[] values = feature.values();
    Optional.ofNullable(candidate.subtracted())
        .map(byName::get)
        .map(Feature::values)
        .ifPresent(others -> Arrays.setAll(values, row -> values[row] - others[row]));
    short[] levels = new short[values.length];
    for (int row = 0; row < levels.length; row++) {
      double value = values[row];
      levels[row] =
          Double.isNaN(value)
              ? DiscreteFeature.MISSING
              : (short)
                  (candidate.nominal()
                      ? candidate.categories().indexOf(feature.categories().get((int) value))
                      : candidate.cuts().stream().filter(cut -> cut < value).count());
    }
    return new DiscreteFeature(candidate, levels);
  }
}

package org.discern.panel.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discern.panel.data.ClassMoments;
import org.discern.panel.data.Indices;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Column;
import org.discern.panel.model.Evidence;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Softmax;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.ChosenFeature.Profile;
import org.discern.panel.result.ChosenFeature.Substitute;
import org.discern.panel.search.Constraints;
import org.discern.panel.search.LocalSearch;
import org.discern.panel.search.LocalSearch.Addition;
import org.discern.panel.search.Shortlist;

/** Says of each chosen feature what it tells apart, what it is worth, and what could replace it. */
public record FeatureExplainer(
    SampleSet samples,
    List<Evidence> features,
    Loss loss,
    Constraints constraints,
    IntFunction<OptionalDouble> costs) {
  private static final int SUBSTITUTES = 3;

  /** The panel's features, beginning with the one whose absence raises the loss most. */
  public List<ChosenFeature> explain(
      int[] panel, List<Levels> levels, Softmax at, Shortlist shortlist) {
    LocalSearch search = new LocalSearch(loss, constraints, shortlist, progress -> {});
    List<ChosenFeature> chosen = new ArrayList<>();
    for (int number : panel) {
      Variable variable = features.get(number).variable();
      Softmax without = loss.moved(at, number, -1);
      List<Addition> substitutes =
          loss.budget().exhausted()
              ? List.of()
              : search.replacements(without, panel, number, Double.POSITIVE_INFINITY, SUBSTITUTES);
      chosen.add(
          new ChosenFeature(
              variable.name(),
              variable.annotations(),
              Indices.contains(constraints.included(), number),
              costs.apply(number),
              profile(features.get(number), levels.get(chosen.size())),
              without.loss(),
              substitutes.stream().map(this::substitute).toList()));
    }
    chosen.sort(Comparator.comparingDouble(ChosenFeature::lossWithout).reversed());
    return chosen;
  }

  private Substitute substitute(Addition addition) {
    Variable variable = features.get(addition.feature()).variable();
    return new Substitute(variable.name(), variable.annotations(), addition.loss());
  }

  private Profile profile(Evidence feature, Levels levels) {
    Variable variable = feature.variable();
    int category = feature.markerColumn().map(Column::category).orElse(Variable.NUMERIC);
    ClassMoments moments = new ClassMoments(samples, variable.values(samples, category));
    int[] above = levels.counts(samples, category == Variable.NUMERIC ? 1 : category);
    return new Profile(
        feature
            .markerColumn()
            .filter(column -> feature.varies())
            .map(column -> highIn(column, feature.markerClass()))
            .orElse(List.of()),
        levels.cut,
        variable.categoryName(category),
        IntStream.range(0, above.length).mapToObj(c -> moments.of(c).mean()).toList(),
        IntStream.range(0, above.length)
            .mapToObj(c -> (double) above[c] / moments.of(c).count())
            .toList());
  }

  /** The classes above the widest step between the means. */
  private List<String> highIn(Column column, int markerClass) {
    int[] order =
        Indices.top(
            IntStream.range(0, samples.classCount()).toArray(),
            samples.classCount(),
            c -> c == markerClass ? Double.MAX_VALUE : column.classMean(c));
    int widest =
        Indices.top(
            IntStream.range(1, order.length).toArray(),
            1,
            at -> column.classMean(order[at - 1]) - column.classMean(order[at]))[0];
    return Arrays.stream(order, 0, widest).mapToObj(samples.classNames()::get).toList();
  }
}

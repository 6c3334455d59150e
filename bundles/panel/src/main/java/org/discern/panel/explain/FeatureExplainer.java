package org.discern.panel.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelDraft;
import org.discern.evaluation.transfer.Depth;
import org.discern.panel.data.ClassMoments;
import org.discern.panel.data.Indices;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.data.Variable;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Moments;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.ChosenFeature.Profile;
import org.discern.panel.result.ChosenFeature.Substitute;
import org.discern.panel.search.Constraints;
import org.discern.panel.search.Draft;
import org.discern.panel.search.PanelQuestion;

/** Says of each chosen feature what it tells apart, what it is worth, and what could replace it. */
public record FeatureExplainer(
    SampleSet samples,
    List<FeatureMoments> features,
    IntFunction<OptionalDouble> costs,
    Optional<Depth> depth) {
  private static final int SUBSTITUTES = 3;
  private static final double ROUNDING = 1e-6;

  /** A marker's classes lie at least so many deviations above the next. */
  private static final double LEAST_STEP = 0.3;

  /** And, of counts, so many times as high. */
  private static final double LEAST_RATIO = 2;

  /** The panel's features, beginning with the one whose absence raises the loss most. */
  public List<ChosenFeature> explain(PanelQuestion question, int[] panel, List<Levels> levels) {
    Constraints constraints = question.constraints();
    Draft draft = question.draft(panel);
    List<ChosenFeature> chosen = new ArrayList<>();
    for (int number : panel) {
      Variable variable = features.get(number).variable();
      draft.remove(number);
      double without = draft.loss();
      List<Substitute> substitutes = substitutes(question, draft, number);
      draft.add(number);
      chosen.add(
          new ChosenFeature(
              variable.name(),
              variable.annotations(),
              Indices.contains(constraints.included(), number),
              costs.apply(number),
              profile(features.get(number), levels.get(chosen.size())),
              without,
              substitutes));
    }
    chosen.sort(Comparator.comparingDouble(ChosenFeature::lossWithout).reversed());
    return chosen;
  }

  /** The best to take the place of a feature that has just left the draft. */
  public List<Substitute> substitutes(PanelQuestion question, Draft draft, int number) {
    return question.loss().budget().exhausted()
        ? List.of()
        : draft.bestAdditions(SUBSTITUTES + 1, Double.POSITIVE_INFINITY).stream()
            .filter(
                other ->
                    other.feature() != number
                        && question
                            .constraints()
                            .metBy(Indices.with(draft.features(), other.feature())))
            .limit(SUBSTITUTES)
            .map(this::substitute)
            .toList();
  }

  private Substitute substitute(PanelDraft.Addition addition) {
    Variable variable = features.get(addition.feature()).variable();
    return new Substitute(variable.name(), variable.annotations(), addition.loss());
  }

  private Profile profile(FeatureMoments feature, Levels levels) {
    Variable variable = feature.variable();
    int category = feature.markerColumn().map(Moments::category).orElse(Variable.NUMERIC);
    SparseVector values = variable.values(samples, category);
    ClassMoments moments = new ClassMoments(samples, values);
    Optional<Depth> counted =
        depth.filter(any -> category == Variable.NUMERIC && variable.subtracted() == null);
    int[] above = levels.counts(samples, category == Variable.NUMERIC ? 1 : category);
    return new Profile(
        feature
            .markerColumn()
            .filter(column -> feature.varies())
            .map(column -> highIn(column, feature.markerClass(), moments, counted))
            .orElse(List.of()),
        levels.cut,
        variable.categoryName(category),
        IntStream.range(0, above.length).mapToObj(c -> moments.of(c).mean()).toList(),
        IntStream.range(0, above.length)
            .mapToObj(c -> (double) above[c] / moments.of(c).count())
            .toList(),
        counted.map(known -> counts(values, moments, known)).orElse(List.of()));
  }

  private List<Double> counts(SparseVector logarithms, ClassMoments moments, Depth known) {
    double[] sums = new double[samples.classCount()];
    for (int j = 0; j < logarithms.samples().length; j++) {
      double value = logarithms.values()[j];
      sums[samples.classOf(logarithms.samples()[j])] += value > 0 ? count(value, known) : 0;
    }
    return IntStream.range(0, sums.length)
        .mapToObj(c -> Math.rint(1e4 * sums[c] / Math.max(1, moments.of(c).count())) / 1e4)
        .toList();
  }

  private static double count(double logarithm, Depth known) {
    return Math.exp(logarithm * Math.log(known.base())) - 1;
  }

  /**
   * The classes above the widest step between the means, if that makes it their marker. A gene that
   * most types express marks none.
   */
  private List<String> highIn(
      Moments column, int markerClass, ClassMoments raw, Optional<Depth> counted) {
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
    boolean marks =
        column.classMean(order[widest - 1]) - column.classMean(order[widest])
                >= Math.max(ROUNDING, LEAST_STEP * Math.sqrt(column.within()))
            && counted
                .map(
                    known ->
                        2 * widest <= order.length + 1
                            && count(raw.of(order[widest - 1]).mean(), known)
                                >= LEAST_RATIO * count(raw.of(order[widest]).mean(), known))
                .orElse(true);
    return Arrays.stream(order, 0, marks ? widest : 0).mapToObj(samples.classNames()::get).toList();
  }
}

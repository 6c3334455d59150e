package org.discern.evaluation.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.discern.api.table.Samples;
import org.discern.internal.saved.Key;

/**
 * How well one class is told from the rest.
 *
 * @param roc sensitivity against one less the specificity
 * @param calibration the class's share against its mean probability, with classes weighing the same
 */
public record ClassFigures(
    @Key("class") String name,
    Interval auc,
    Interval sensitivity,
    Interval specificity,
    List<Spot> roc,
    List<Spot> calibration) {
  /** For pooled folds, which learn from one another's samples: the factor on each variance. */
  public static final double POOLED = 2;

  private static final double Z = 1.959963984540054;
  private static final int ROC_STEPS = 100;
  private static final int BINS = 5;

  /** A figure with its 95% interval. */
  public record Interval(double value, double low, double high) {
    static Interval wilson(double share, double size) {
      double prior = Z * Z / size;
      double centre = (share + prior / 2) / (1 + prior);
      double reach = Math.sqrt(prior * share * (1 - share) + prior * prior / 4) / (1 + prior);
      return new Interval(
          share,
          Math.max(0, Math.min(share, centre - reach)),
          Math.min(1, Math.max(share, centre + reach)));
    }
  }

  /** A point of a curve. */
  public record Spot(double x, double y) {}

  /** One prediction, with a probability for each class. A row may have several. */
  public record Scored(int row, Optional<String> predicted, List<Double> probabilities) {}

  private record Case(
      int row, int unit, boolean own, boolean called, double probability, double weight) {}

  /**
   * For each class that has samples and others beside them. Samples with no prediction, or of none
   * of the classes, are left out.
   *
   * @param dependence the factor on each variance: 1, or {@link #POOLED}
   */
  public static List<ClassFigures> of(
      List<String> classes, Samples samples, List<Scored> all, double dependence) {
    List<Scored> scored =
        all.stream()
            .filter(
                each ->
                    each.predicted().isPresent()
                        && samples.label(each.row()) != null
                        && classes.contains(samples.label(each.row())))
            .toList();
    int[] unitOf = new int[samples.size()];
    Units.of(samples, scored.stream().mapToInt(Scored::row).distinct().toArray())
        .rows()
        .forEach(unit -> unit.forEach(row -> unitOf[row] = unit.get(0)));
    int[] sizes = new int[samples.classNames().size()];
    scored.forEach(each -> sizes[samples.classOf(each.row())]++);
    List<ClassFigures> figures = new ArrayList<>();
    for (String name : classes) {
      int c = classes.indexOf(name);
      List<Case> cases =
          scored.stream()
              .map(
                  each ->
                      new Case(
                          each.row(),
                          unitOf[each.row()],
                          name.equals(samples.label(each.row())),
                          each.predicted().equals(Optional.of(name)),
                          each.probabilities().get(c),
                          1.0 / sizes[samples.classOf(each.row())]))
              .toList();
      List<Case> own = cases.stream().filter(Case::own).toList();
      List<Case> rest = cases.stream().filter(each -> !each.own()).toList();
      if (!own.isEmpty() && !rest.isEmpty()) {
        figures.add(
            new ClassFigures(
                name,
                auc(own, rest, dependence),
                right(own, dependence),
                right(rest, dependence),
                roc(cases, own.size()),
                calibration(cases)));
      }
    }
    return List.copyOf(figures);
  }

  /** Obuchowski's variance (Biometrics 53, 1997), which is DeLong's if each unit is one sample. */
  private static Interval auc(List<Case> own, List<Case> rest, double dependence) {
    double[] ranks = ranks(Stream.concat(own.stream(), rest.stream()));
    double[] ofOwn = ranks(own.stream());
    double[] ofRest = ranks(rest.stream());
    Arrays.setAll(ofOwn, i -> (ranks[i] - ofOwn[i]) / rest.size());
    Arrays.setAll(ofRest, i -> 1 - (ranks[own.size() + i] - ofRest[i]) / own.size());
    double area = DoubleStream.of(ofOwn).sum() / own.size();
    Map<Integer, Double> first = deviations(own, ofOwn, area);
    Map<Integer, Double> second = deviations(rest, ofRest, area);
    Set<Integer> units = new HashSet<>(first.keySet());
    units.addAll(second.keySet());
    double shared =
        units.stream()
            .mapToDouble(unit -> first.getOrDefault(unit, 0.0) * second.getOrDefault(unit, 0.0))
            .sum();
    double variance = variance(first) + variance(second) + 2 * bessel(units.size()) * shared;
    int fewest = Math.min(first.size(), second.size());
    if (variance < 1e-18 || fewest < 2) {
      // No spread can be seen, but there are at least so many independent pairs.
      return Interval.wilson(area, fewest / dependence);
    }
    double reach = Z * Math.sqrt(dependence * variance);
    return new Interval(area, Math.max(0, area - reach), Math.min(1, area + reach));
  }

  /**
   * The share that is called rightly, at the number of independent samples that would vary as much.
   */
  private static Interval right(List<Case> cases, double dependence) {
    double[] right =
        cases.stream().mapToDouble(each -> each.called() == each.own() ? 1 : 0).toArray();
    double share = DoubleStream.of(right).sum() / right.length;
    Map<Integer, Double> units = deviations(cases, right, share);
    double variance = variance(units);
    double rows = cases.stream().mapToInt(Case::row).distinct().toArray().length;
    double size =
        variance < 1e-18
            ? units.size()
            : Math.max(units.size(), Math.min(rows, share * (1 - share) / variance));
    return Interval.wilson(share, size / dependence);
  }

  private static double[] ranks(Stream<Case> cases) {
    return new NaturalRanking().rank(cases.mapToDouble(Case::probability).toArray());
  }

  /** What each unit adds to the error of the values' mean. */
  private static Map<Integer, Double> deviations(List<Case> cases, double[] values, double mean) {
    Map<Integer, Double> sums = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      sums.merge(cases.get(i).unit(), (values[i] - mean) / values.length, Double::sum);
    }
    return sums;
  }

  private static double variance(Map<Integer, Double> deviations) {
    return bessel(deviations.size())
        * deviations.values().stream().mapToDouble(each -> each * each).sum();
  }

  private static double bessel(int units) {
    return units / Math.max(1.0, units - 1);
  }

  /** Thinned, so that it does not grow with the table. */
  private static List<Spot> roc(List<Case> cases, int own) {
    List<Case> sorted =
        cases.stream().sorted(Comparator.comparingDouble(Case::probability).reversed()).toList();
    List<Spot> curve = new ArrayList<>(List.of(new Spot(0, 0)));
    double found = 0;
    for (int i = 0; i < sorted.size(); i++) {
      found += sorted.get(i).own() ? 1 : 0;
      Spot spot = spot((i + 1 - found) / (sorted.size() - own), found / own);
      Spot last = curve.get(curve.size() - 1);
      if (i + 1 == sorted.size()
          || (sorted.get(i + 1).probability() < sorted.get(i).probability()
              && spot.x() - last.x() + spot.y() - last.y() >= 2.0 / ROC_STEPS)) {
        curve.add(spot);
      }
    }
    return List.copyOf(curve);
  }

  private static List<Spot> calibration(List<Case> cases) {
    double[][] bins = new double[BINS][3];
    for (Case each : cases) {
      double[] bin = bins[Math.min(BINS - 1, (int) (BINS * each.probability()))];
      bin[0] += each.weight();
      bin[1] += each.weight() * each.probability();
      bin[2] += each.own() ? each.weight() : 0;
    }
    return Arrays.stream(bins)
        .filter(bin -> bin[0] > 0)
        .map(bin -> spot(bin[1] / bin[0], bin[2] / bin[0]))
        .toList();
  }

  private static Spot spot(double x, double y) {
    return new Spot(Math.rint(1e4 * x) / 1e4, Math.rint(1e4 * y) / 1e4);
  }
}

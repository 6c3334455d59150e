package org.discern.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.engine.result.Classification;
import org.discern.engine.result.NearestMatch;
import org.discern.engine.result.Projection;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.table.Names;

/**
 * Classifies by the nearest training sample, where distance is the number of features that differ.
 * It is the rule that α protects: a sample that differs from a training sample in fewer than α/2
 * features gets that one's class.
 *
 * <p>A feature that the new sample lacks counts for no one. One that only the training sample lacks
 * counts as half, so that a sample full of gaps is not near to everything. Distances are kept in
 * halves.
 */
public final class NearestSamples {
  private final Samples samples;
  private final short[][] levels;
  private final long[] classSizes;

  public NearestSamples(DiscreteTable training) {
    samples = training.samples();
    levels =
        IntStream.range(0, samples.size())
            .mapToObj(row -> levels(training, row))
            .toArray(short[][]::new);
    classSizes = samples.classSizes().values().stream().mapToLong(size -> size).toArray();
  }

  public Classification classify(Projection projection) {
    Samples given = projection.levels().samples();
    List<NearestMatch> predictions =
        IntStream.range(0, given.size())
            .mapToObj(row -> predict(projection.levels(), row))
            .toList();
    List<String> warnings = new ArrayList<>(projection.warnings());
    for (boolean blank : List.of(true, false)) {
      List<String> names =
          predictions.stream()
              .filter(each -> each.predicted().isEmpty() && (each.known() == 0) == blank)
              .map(each -> given.names().get(each.row()))
              .toList();
      if (!names.isEmpty()) {
        warnings.add(
            "No class is given where "
                + (blank
                    ? "every feature of the result is missing: "
                    : "two classes are exactly as near: ")
                + Names.some(names)
                + ".");
      }
    }
    List<String> foreign =
        given.classNames().stream().filter(name -> !samples.classNames().contains(name)).toList();
    if (!foreign.isEmpty()) {
      warnings.add(
          "Samples of a class that the result does not know are classified but not scored: %s. It knows %s."
              .formatted(Names.some(foreign), Names.some(samples.classNames())));
    }
    Confusion confusion = Confusion.of(samples.classNames(), given, predictions);
    return new Classification(
        projection, predictions, Optional.of(confusion).filter(any -> any.total() > 0), warnings);
  }

  /** Classifies one sample of a table that has the training features in their order. */
  public NearestMatch predict(DiscreteTable table, int row) {
    short[] own = levels(table, row);
    int known =
        (int) IntStream.range(0, own.length).filter(j -> own[j] != DiscreteFeature.MISSING).count();
    if (known == 0) {
      return NearestMatch.none(row);
    }
    int[] halves = Arrays.stream(levels).mapToInt(other -> halves(own, other)).toArray();
    int[] order =
        IntStream.range(0, halves.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(other -> halves[other])
                    .thenComparing(samples.names()::get))
            .mapToInt(other -> other)
            .toArray();
    double distance = halves[order[0]] / 2.0;
    OptionalInt winner = nearestClass(order, halves);
    if (winner.isEmpty()) {
      return new NearestMatch(row, Optional.empty(), 0, distance, Optional.empty(), known);
    }
    int nearest =
        Arrays.stream(order)
            .filter(other -> samples.classOf(other) == winner.getAsInt())
            .findFirst()
            .orElseThrow();
    int rival =
        Arrays.stream(order)
            .filter(other -> samples.classOf(other) != winner.getAsInt())
            .findFirst()
            .orElseThrow();
    return new NearestMatch(
        row,
        Optional.ofNullable(samples.label(nearest)),
        (halves[rival] - halves[nearest]) / 2.0,
        distance,
        Optional.of(samples.names().get(nearest)),
        known);
  }

  /**
   * The class with the greatest share of its samples at the least distance, or among equals at the
   * next, and so on. Shares, since counts would give every tie to the larger class.
   */
  private OptionalInt nearestClass(int[] order, int[] halves) {
    List<Integer> leaders = IntStream.range(0, classSizes.length).boxed().toList();
    long[] reached = new long[classSizes.length];
    Comparator<Integer> byShare =
        (a, b) -> Long.compare(reached[a] * classSizes[b], reached[b] * classSizes[a]);
    for (int i = 0; i < order.length && leaders.size() > 1; i++) {
      reached[samples.classOf(order[i])]++;
      if (i + 1 == order.length || halves[order[i + 1]] > halves[order[i]]) {
        Integer best = Collections.max(leaders, byShare);
        leaders = leaders.stream().filter(other -> byShare.compare(other, best) == 0).toList();
      }
    }
    return leaders.size() == 1 ? OptionalInt.of(leaders.get(0)) : OptionalInt.empty();
  }

  private static int halves(short[] own, short[] other) {
    int halves = 0;
    for (int j = 0; j < own.length; j++) {
      if (own[j] != other[j] && own[j] != DiscreteFeature.MISSING) {
        halves += other[j] == DiscreteFeature.MISSING ? 1 : 2;
      }
    }
    return halves;
  }

  private static short[] levels(DiscreteTable table, int row) {
    short[] levels = new short[table.features().size()];
    for (int j = 0; j < levels.length; j++) {
      levels[j] = (short) table.features().get(j).level(row);
    }
    return levels;
  }
}

package org.discern.evaluation.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.discern.api.DiscernException;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Protocol;
import org.discern.evaluation.result.Units;
import org.discern.internal.table.Names;
import org.discern.internal.table.SampleHashes;
import org.jspecify.annotations.Nullable;

/**
 * Which samples are held out together, and how classes are shuffled. Each answer depends on the
 * seed and its own number alone. Immutable.
 */
public final class Resampling {
  final Protocol protocol;
  final List<String> warnings;

  /** The rows that stay together: those of a group, or else each alone. */
  final List<List<Integer>> units;

  private final Samples samples;
  private final long seed;
  private final List<String> batches;

  /**
   * Refuses samples that cannot be split, and makes do with fewer folds if there are few. The
   * samples are dealt from an order that their content alone decides.
   */
  public Resampling(Table table, long seed, Optional<String> batch, Protocol asked) {
    samples = table.samples();
    this.seed = seed;
    Units found =
        Units.of(
            samples,
            IntStream.range(0, samples.size())
                .boxed()
                .sorted(byContent(table))
                .mapToInt(row -> row)
                .toArray());
    units = found.rows();
    Optional<String> group = found.group();
    batches = batch.map(samples.annotations()::get).orElse(Collections.nCopies(samples.size(), ""));
    String unit = group.map(name -> "value of " + name).orElse("sample");
    List<String> lone =
        samples.classNames().stream()
            .filter(name -> units.stream().filter(rows -> labels(rows).contains(name)).count() < 2)
            .toList();
    if (!lone.isEmpty() && samples.classNames().size() - lone.size() < 2) {
      throw DiscernException.input(
          "%s cannot be cross-validated: there is only one sample for the class %s, so it cannot be both learnt and tested.\nTwo classes need two or more each."
              .formatted(table.origin().name(), Names.some(lone)));
    }
    List<String> notes = new ArrayList<>(found.caveat().stream().toList());
    if (!lone.isEmpty()) {
      notes.add(
          "There is only one sample for the class %s. Held out, it can never be recognised, which lowers the scores."
              .formatted(Names.some(lone)));
    }
    boolean oneEach = asked.folds() >= units.size();
    protocol =
        new Protocol(
            Math.min(asked.folds(), units.size()),
            oneEach ? 1 : asked.repeats(),
            asked.permutations(),
            group);
    if (protocol.folds() != asked.folds() || protocol.repeats() != asked.repeats()) {
      notes.add(
          "Each fold holds out one %s, so there are %d folds and nothing to repeat."
              .formatted(unit, units.size()));
    }
    warnings = List.copyOf(notes);
  }

  /** Names come last, since a table without any has its samples named by their rows. */
  private static Comparator<Integer> byContent(Table table) {
    Samples samples = table.samples();
    long[] hashes = SampleHashes.of(table);
    Comparator<Integer> order =
        Comparator.<Integer>comparingLong(row -> hashes[row]).thenComparingInt(samples::classOf);
    for (List<String> annotation : samples.annotations().values()) {
      order = order.thenComparing(annotation::get);
    }
    return order.thenComparing(samples.names()::get);
  }

  /**
   * The folds of all repeats.
   *
   * @param labelled the samples with their own classes, or with those of a permutation
   */
  List<Split> splits(Samples labelled) {
    List<Split> splits = new ArrayList<>();
    for (int repeat = 1; repeat <= protocol.repeats(); repeat++) {
      List<List<Integer>> folds =
          Units.deal(shuffled(units, random(repeat)), labelled, protocol.folds());
      for (int fold = 0; fold < folds.size(); fold++) {
        splits.add(new Split(repeat, fold + 1, List.copyOf(folds.get(fold))));
      }
    }
    return splits;
  }

  /**
   * The samples with shuffled classes, and all else that ties them together as it is. Units of one
   * class trade classes whole, with units that lie in the same batches. A group that has several
   * classes shuffles its own, within each batch.
   *
   * @param permutation from 1
   */
  Samples permuted(int permutation) {
    Map<Set<String>, List<List<Integer>>> byBatch = new LinkedHashMap<>();
    List<List<List<Integer>>> pools = new ArrayList<>();
    for (List<Integer> unit : units) {
      if (labels(unit).size() == 1) {
        Set<String> own = unit.stream().map(batches::get).collect(Collectors.toSet());
        byBatch.computeIfAbsent(own, any -> new ArrayList<>()).add(unit);
      } else {
        pools.addAll(
            unit.stream()
                .map(List::of)
                .collect(
                    Collectors.groupingBy(
                        row -> batches.get(row.get(0)), TreeMap::new, Collectors.toList()))
                .values());
      }
    }
    pools.addAll(byBatch.values());
    RandomGenerator random = random(-permutation);
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(samples.size(), ""));
    for (List<List<Integer>> pool : pools) {
      List<List<Integer>> donors = shuffled(pool, random);
      for (int i = 0; i < pool.size(); i++) {
        String label = samples.label(donors.get(i).get(0));
        pool.get(i).forEach(row -> labels.set(row, label));
      }
    }
    return samples.withLabels(labels);
  }

  private Set<String> labels(List<Integer> rows) {
    return rows.stream().map(row -> String.valueOf(samples.label(row))).collect(Collectors.toSet());
  }

  private RandomGenerator random(int stream) {
    return new MersenneTwister(new int[] {(int) seed, (int) (seed >>> 32), stream});
  }

  private static <T> List<T> shuffled(List<T> items, RandomGenerator random) {
    int[] order = MathArrays.natural(items.size());
    MathArrays.shuffle(order, random);
    return Arrays.stream(order)
        .mapToObj(items::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}

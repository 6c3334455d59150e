package org.discern.evaluation;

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
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.table.SampleHashes;
import org.jspecify.annotations.Nullable;

/**
 * Which samples are held out together, and how classes are shuffled. Each answer depends on the
 * seed and its own number alone. Immutable.
 */
final class Resampling {
  final Protocol protocol;
  final List<String> warnings;

  /** The rows that stay together: those of a group, or else each alone. */
  final List<List<Integer>> units;

  private final Samples samples;
  private final long seed;
  private final List<String> batches;

  /** For sets. The samples are dealt from the table's order, on which released results rest. */
  Resampling(Table table, SelectionRequest request, Protocol asked) {
    this(table, Comparator.naturalOrder(), request.seed(), request.batch(), asked);
  }

  /** For panels. The samples are dealt from an order that their content alone decides. */
  Resampling(Table table, PanelRequest request, Protocol asked) {
    this(table, byContent(table), request.seed(), request.batch(), asked);
  }

  /** Refuses samples that cannot be split, and makes do with fewer folds if there are few. */
  private Resampling(
      Table table, Comparator<Integer> order, long seed, Optional<String> batch, Protocol asked) {
    samples = table.samples();
    this.seed = seed;
    units =
        units(
            table,
            IntStream.range(0, samples.size()).boxed().sorted(order).toList(),
            asked.group());
    batches = batch.map(samples.annotations()::get).orElse(Collections.nCopies(samples.size(), ""));
    String unit = asked.group().map(group -> "value of " + group).orElse("sample");
    List<String> lone =
        samples.classNames().stream()
            .filter(name -> units.stream().filter(rows -> labels(rows).contains(name)).count() < 2)
            .toList();
    if (!lone.isEmpty() && samples.classNames().size() - lone.size() < 2) {
      throw DiscernException.input(
          "%s cannot be cross-validated: there is only one %s for the class %s, so it cannot be both learnt and tested.\nTwo classes need two or more each."
              .formatted(table.origin().name(), unit, Names.some(lone)));
    }
    List<String> notes = new ArrayList<>();
    if (!lone.isEmpty()) {
      notes.add(
          "There is only one %s for the class %s. Held out, it can never be recognised, which lowers the scores."
              .formatted(unit, Names.some(lone)));
    }
    boolean oneEach = asked.folds() >= units.size();
    protocol = oneEach ? new Protocol(units.size(), 1, asked.permutations(), asked.group()) : asked;
    if (!protocol.equals(asked)) {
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

  private static List<List<Integer>> units(
      Table table, List<Integer> order, Optional<String> group) {
    Samples samples = table.samples();
    if (group.isEmpty()) {
      return order.stream().map(List::of).toList();
    }
    List<String> values = samples.annotations().get(group.get());
    if (values == null) {
      throw DiscernException.input(
          Message.option("group", group.get()),
          ": " + table.origin().name() + " says nothing of this name about its samples.");
    }
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row : order) {
      rows.computeIfAbsent(values.get(row), any -> new ArrayList<>()).add(row);
    }
    List<Integer> ungrouped = rows.get("");
    if (ungrouped != null) {
      throw DiscernException.input(
          "%s: %s is missing for the sample %s.\nFill it in, with a value of its own for a sample that belongs with no other."
              .formatted(
                  table.origin().name(),
                  group.get(),
                  Names.some(ungrouped.stream().map(samples.names()::get).toList())));
    }
    return List.copyOf(rows.values());
  }

  /**
   * The folds of all repeats. The units are dealt in random order, the large ones first, each to
   * the fold that has the least share of its classes and among equals to the smallest.
   *
   * @param labelled the samples with their own classes, or with those of a permutation
   */
  List<Split> splits(Samples labelled) {
    List<Split> splits = new ArrayList<>();
    for (int repeat = 1; repeat <= protocol.repeats(); repeat++) {
      List<List<Integer>> order = shuffled(units, random(repeat));
      order.sort(Comparator.comparingInt(unit -> -unit.size()));
      List<List<Integer>> folds = deal(order, labelled);
      for (int fold = 0; fold < folds.size(); fold++) {
        splits.add(new Split(repeat, fold + 1, folds.get(fold).stream().sorted().toList()));
      }
    }
    return splits;
  }

  private List<List<Integer>> deal(List<List<Integer>> order, Samples labelled) {
    int[] sizes = labelled.classSizes().values().stream().mapToInt(size -> size).toArray();
    List<List<Integer>> folds =
        Stream.<List<Integer>>generate(ArrayList::new).limit(protocol.folds()).toList();
    int[][] counts = new int[folds.size()][sizes.length];
    for (List<Integer> unit : order) {
      int[] classes = unit.stream().mapToInt(labelled::classOf).toArray();
      int fold =
          IntStream.range(0, folds.size())
              .boxed()
              .min(
                  Comparator.<Integer>comparingDouble(
                          each ->
                              Arrays.stream(classes)
                                  .mapToDouble(c -> counts[each][c] / Math.pow(sizes[c], 2))
                                  .sum())
                      .thenComparingInt(each -> folds.get(each).size()))
              .orElseThrow();
      folds.get(fold).addAll(unit);
      Arrays.stream(classes).forEach(c -> counts[fold][c]++);
    }
    return folds;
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
    return relabelled(samples, labels);
  }

  static Samples relabelled(Samples samples, List<@Nullable String> labels) {
    Samples relabelled = Samples.of(samples.names(), labels);
    for (var annotation : samples.annotations().entrySet()) {
      relabelled = relabelled.withAnnotation(annotation.getKey(), annotation.getValue());
    }
    return relabelled;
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

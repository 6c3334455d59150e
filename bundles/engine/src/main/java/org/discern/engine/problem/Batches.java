package org.discern.engine.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** Which samples are compared: any two, or with {@code --batch} any two of one batch. */
final class Batches {
  private static final int FEW_NAMES = 5;

  /** Each sample's batch. Without the option, all have the same. */
  final List<String> ofSample;

  private final boolean given;
  private final Samples samples;

  /** The size of each class in each batch, both by name. */
  private final Map<String, Map<String, Integer>> classes = new TreeMap<>();

  /** Refuses batches that are unknown, or that leave nothing to tell apart. */
  Batches(Table table, Optional<String> column) {
    given = column.isPresent();
    samples = table.samples();
    ofSample = given ? read(table, column.orElseThrow()) : Collections.nCopies(samples.size(), "");
    for (int row = 0; row < samples.size(); row++) {
      classes
          .computeIfAbsent(ofSample.get(row), batch -> new TreeMap<>())
          .merge(Objects.requireNonNull(samples.label(row)), 1, Integer::sum);
    }
    if (given && withOneClass().size() == classes.size()) {
      throw DiscernException.input(
          table.origin().name()
              + ": no batch in "
              + column.orElseThrow()
              + " holds two classes, so ",
          Message.option("batch"),
          " leaves no samples to tell apart.\n"
              + "In this design the effect of a batch cannot be told from that of a class. Name another column, or leave out ",
          Message.option("batch"),
          ".");
    }
  }

  private static List<String> read(Table table, String column) {
    Samples samples = table.samples();
    List<String> batches = samples.annotations().get(column);
    if (batches == null) {
      throw DiscernException.input(
          table.origin().name()
              + ": the samples have no annotation "
              + column
              + " to take the batches from. Read the table with ",
          Message.option("batch", column),
          ".");
    }
    List<String> lacking =
        IntStream.range(0, samples.size())
            .filter(row -> batches.get(row).isEmpty())
            .mapToObj(samples.names()::get)
            .toList();
    if (!lacking.isEmpty()) {
      throw DiscernException.input(
          table.origin().name()
              + ": "
              + column
              + " gives no batch for "
              + some(lacking)
              + ".\nGive each sample a batch, or leave those without one out with ",
          Message.option("drop-samples"),
          ".");
    }
    return batches;
  }

  /** Whether any two samples of one class are compared. */
  boolean pairsAClass() {
    return classes.values().stream()
        .flatMap(sizes -> sizes.values().stream())
        .anyMatch(size -> size > 1);
  }

  /** What the batches keep the set from being asked. */
  List<String> warnings() {
    if (!given) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    List<String> lone = withOneClass();
    if (!lone.isEmpty()) {
      warnings.add(
          (lone.size() == 1
                  ? "The batch " + some(lone) + " holds"
                  : "The batches " + some(lone) + " each hold")
              + " only one class, so those samples count for beta but not for alpha.");
    }
    List<String> unpaired = unpaired();
    if (!unpaired.isEmpty()) {
      warnings.add(
          "Some classes share no batch, so the set need not tell them apart: "
              + some(unpaired)
              + ".");
    }
    return warnings;
  }

  private List<String> withOneClass() {
    return classes.entrySet().stream()
        .filter(batch -> batch.getValue().size() == 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The pairs of classes that meet in no batch. */
  private List<String> unpaired() {
    List<String> names = samples.classNames();
    List<BitSet> met = Stream.generate(BitSet::new).limit(names.size()).toList();
    for (Map<String, Integer> batch : classes.values()) {
      BitSet here = new BitSet();
      batch.keySet().forEach(name -> here.set(Collections.binarySearch(names, name)));
      here.stream().forEach(index -> met.get(index).or(here));
    }
    List<String> unpaired = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = met.get(a).nextClearBit(a + 1);
          b < names.size() && unpaired.size() <= FEW_NAMES;
          b = met.get(a).nextClearBit(b + 1)) {
        unpaired.add(names.get(a) + " from " + names.get(b));
      }
    }
    return unpaired;
  }

  private static String some(List<String> names) {
    return names.size() <= FEW_NAMES
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, FEW_NAMES)) + " and more";
  }
}

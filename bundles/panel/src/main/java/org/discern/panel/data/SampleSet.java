package org.discern.panel.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Samples;

/**
 * The samples that take part, with their classes, batches and weights. They are ordered by batch,
 * class and a hash of their values, so that no sum depends on the order of the table's rows.
 * Immutable.
 */
public final class SampleSet {
  static final int LEFT_OUT = -1;

  private final Samples samples;
  private final List<String> batchNames;
  private final int[] rows;
  private final int[] classes;
  private final int[] batches;
  private final double[] weights;
  private final double[] cellWeights;
  private final int[] everyPosition;
  private final int[] classSizes;
  private final int[] positions;
  private final int[] cellOfRow;
  private final int[] cellSizes;
  private final int[] blockOf;
  private final List<Block> blocks;

  /** Sorts by batch and class, and otherwise keeps the order. */
  private SampleSet(
      Samples samples, List<String> batchNames, int[] unsorted, int[] classOf, int[] batchOf) {
    this.samples = samples;
    this.batchNames = batchNames;
    long[] order = new long[unsorted.length];
    Arrays.setAll(order, i -> ((long) batchOf[i] * classCount() + classOf[i]) << Integer.SIZE | i);
    Arrays.sort(order);
    rows = new int[order.length];
    classes = new int[order.length];
    batches = new int[order.length];
    positions = new int[samples.size()];
    Arrays.fill(positions, LEFT_OUT);
    for (int i = 0; i < order.length; i++) {
      rows[i] = unsorted[(int) order[i]];
      classes[i] = classOf[(int) order[i]];
      batches[i] = batchOf[(int) order[i]];
      positions[rows[i]] = i;
    }
    everyPosition = IntStream.range(0, rows.length).toArray();
    cellSizes = new int[batchCount() * classCount()];
    cellOfRow = new int[samples.size()];
    Arrays.fill(cellOfRow, cellSizes.length);
    int[] classesInBatch = new int[batchCount()];
    classSizes = new int[classCount()];
    for (int i = 0; i < rows.length; i++) {
      classSizes[classes[i]]++;
      cellOfRow[rows[i]] = cell(i);
      classesInBatch[batches[i]] += cellSizes[cell(i)]++ == 0 ? 1 : 0;
    }
    cellWeights = new double[cellSizes.length];
    Arrays.setAll(
        cellWeights,
        cell ->
            cellSizes[cell] == 0 ? 0 : 1.0 / batchCount() / classesInBatch[cell / classCount()]);
    weights = new double[rows.length];
    Arrays.setAll(weights, i -> cellWeights[cell(i)] / cellSizes[cell(i)]);
    blockOf = new int[rows.length];
    List<Block> runs = new ArrayList<>();
    for (int from = 0, to = 1; to <= rows.length; to++) {
      if (to == rows.length || cell(to) != cell(from) || to - from == Block.MOST_SAMPLES) {
        Arrays.fill(blockOf, from, to, runs.size());
        runs.add(new Block(from, to, batches[from], classes[from], weights[from]));
        from = to;
      }
    }
    blocks = List.copyOf(runs);
  }

  /**
   * The samples that have a class, and whose batch has two.
   *
   * @throws DiscernException if some class then has no other to be compared with
   */
  public static SampleSet of(String table, Samples samples, Optional<String> batch, long[] hashes) {
    return of(table, samples, batch, hashes, 2);
  }

  /** The samples that have a class, where all have the same: for an outcome that is no class. */
  public static SampleSet pooled(
      String table, Samples samples, Optional<String> batch, long[] hashes) {
    return of(table, samples, batch, hashes, 1);
  }

  private static SampleSet of(
      String table, Samples samples, Optional<String> batch, long[] hashes, int classes) {
    if (samples.classNames().size() < classes) {
      throw DiscernException.input(
          table
              + " has "
              + (samples.classNames().isEmpty()
                  ? "no classes"
                  : "only the class " + samples.classNames().get(0))
              + ", and a panel needs two to tell apart. Name the column of the classes with ",
          Message.option("class", "NAME"),
          ".");
    }
    List<String> batchOf =
        batch
            .map(name -> batchesOf(samples, name))
            .orElseGet(() -> Collections.nCopies(samples.size(), ""));
    int[] labelled =
        IntStream.range(0, samples.size())
            .filter(row -> samples.classOf(row) != Samples.UNLABELLED)
            .toArray();
    Map<String, BitSet> classesIn = new TreeMap<>();
    for (int row : labelled) {
      classesIn.computeIfAbsent(batchOf.get(row), name -> new BitSet()).set(samples.classOf(row));
    }
    classesIn.values().removeIf(present -> present.cardinality() < classes);
    BitSet compared = new BitSet();
    classesIn.values().forEach(compared::or);
    if (compared.cardinality() < samples.classNames().size()) {
      throw DiscernException.input(
          "the class "
              + samples.classNames().get(compared.nextClearBit(0))
              + " shares no batch with another class, so its effect cannot be told from the batch's. Leave out ",
          Message.option("batch"),
          ", or that class with ",
          Message.option("classes", "NAMES"),
          ".");
    }
    List<String> batchNames = List.copyOf(classesIn.keySet());

    int[] rows =
        IntStream.of(labelled)
            .filter(row -> classesIn.containsKey(batchOf.get(row)))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(row -> hashes[row])
                    .thenComparing(samples.names()::get))
            .mapToInt(row -> row)
            .toArray();
    return new SampleSet(
        samples,
        batchNames,
        rows,
        IntStream.of(rows).map(samples::classOf).toArray(),
        IntStream.of(rows)
            .map(row -> Collections.binarySearch(batchNames, batchOf.get(row)))
            .toArray());
  }

  private static List<String> batchesOf(Samples samples, String name) {
    List<String> batches = samples.annotations().get(name);
    if (batches == null) {
      throw DiscernException.input(
          "the samples have no annotation " + name + ". Read the table with ",
          Message.option("batch", name),
          ".");
    }
    for (int row = 0; row < samples.size(); row++) {
      if (batches.get(row).isEmpty() && samples.classOf(row) != Samples.UNLABELLED) {
        throw DiscernException.input(
            "the sample "
                + samples.names().get(row)
                + " has no value for "
                + name
                + ". Fill it in, or leave the sample out with ",
            Message.option("drop-samples", "NAMES"),
            ".");
      }
    }
    return batches;
  }

  /**
   * About so many of the samples, if there are more. Each cell weighs the same whatever its size,
   * so each keeps its first, up to the greatest number that fits all, and never fewer than two.
   */
  public SampleSet thinned(int most) {
    if (size() <= most) {
      return this;
    }
    int each = 2;
    for (int step = Integer.highestOneBit(most); step > 0; step /= 2) {
      int more = each + step;
      each = IntStream.of(cellSizes).map(size -> Math.min(size, more)).sum() <= most ? more : each;
    }
    int kept = each;
    int[] some =
        IntStream.range(0, size()).filter(i -> i < kept || cell(i - kept) != cell(i)).toArray();
    return new SampleSet(
        samples,
        batchNames,
        IntStream.of(some).map(i -> rows[i]).toArray(),
        IntStream.of(some).map(i -> classes[i]).toArray(),
        IntStream.of(some).map(i -> batches[i]).toArray());
  }

  public int cellCount() {
    return cellSizes.length;
  }

  public int cellSize(int cell) {
    return cellSizes[cell];
  }

  /** That of a row of the table, or {@link #cellCount} if it takes no part. */
  public int cellOfRow(int row) {
    return cellOfRow[row];
  }

  public int size() {
    return rows.length;
  }

  public List<String> classNames() {
    return samples.classNames();
  }

  public int classCount() {
    return samples.classNames().size();
  }

  /** A copy. */
  public int[] classSizes() {
    return classSizes.clone();
  }

  /** One empty name if there are no batches. */
  public List<String> batchNames() {
    return batchNames;
  }

  public int batchCount() {
    return batchNames.size();
  }

  public String name(int sample) {
    return samples.names().get(rows[sample]);
  }

  /** The table's rows, in this order. A copy. */
  public int[] rows() {
    return rows.clone();
  }

  /** The sample's row in the table. */
  int row(int sample) {
    return rows[sample];
  }

  /** The sample in this row of the table, or {@link #LEFT_OUT}. */
  int position(int row) {
    return positions[row];
  }

  public List<Block> blocks() {
    return blocks;
  }

  public int blockOf(int sample) {
    return blockOf[sample];
  }

  /** Whether the batch has a sample of the class. */
  public boolean has(int batch, int c) {
    return cellWeights[batch * classCount() + c] > 0;
  }

  /** 0, 1, 2 and so on, for all vectors with no zero to share. */
  int[] everyPosition() {
    return everyPosition;
  }

  public int classOf(int sample) {
    return classes[sample];
  }

  public int batchOf(int sample) {
    return batches[sample];
  }

  /** A cell is one class in one batch: batch × classes + class. */
  public int cell(int sample) {
    return batches[sample] * classCount() + classes[sample];
  }

  /** The weights sum to 1. */
  public double weight(int sample) {
    return weights[sample];
  }

  /** 0 if the batch lacks the class. */
  public double cellWeight(int cell) {
    return cellWeights[cell];
  }
}

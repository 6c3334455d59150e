package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.table.SampleHashes;

/** The samples that take part, with their weights. A cell is one class in one batch. Immutable. */
final class PanelSamples {
  /** The classes of a batch are its rivals. The weight is that of one sample. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  record Cell(int batch, int label, int size, double weight, int[] rivals) {}

  /** The table's rows, ascending: none of a batch with one class, unless they are pooled. */
  final int[] rows;

  final List<String> classes;
  final List<Cell> cells;
  final int batches;

  private final Table table;
  private final Optional<String> batch;
  private final int[] cellOf;

  /** -1 for a row that takes no part. */
  private final int[] sampleOfRow;

  /** Every sample has a class, and the batch, if there is one, is an annotation of the samples. */
  PanelSamples(Table table, Optional<String> batch) {
    this(table, batch, IntStream.range(0, table.samples().size()).toArray(), 2);
  }

  /** These rows as one class, for an outcome that is no class. */
  static PanelSamples pooled(Table table, Optional<String> batch, int[] rows) {
    Samples one = table.samples().withLabels(Collections.nCopies(table.samples().size(), "all"));
    return new PanelSamples(new Table(one, table.features(), table.origin()), batch, rows, 1);
  }

  private PanelSamples(Table table, Optional<String> batch, int[] among, int fewestClasses) {
    this.table = table;
    this.batch = batch;
    Samples samples = table.samples();
    List<String> names =
        batch.map(samples.annotations()::get).orElse(Collections.nCopies(samples.size(), ""));
    Map<String, Map<String, List<Integer>>> members = new TreeMap<>();
    for (int row : among) {
      members
          .computeIfAbsent(names.get(row), any -> new TreeMap<>())
          .computeIfAbsent(String.valueOf(samples.label(row)), any -> new ArrayList<>())
          .add(row);
    }
    members.values().removeIf(ofBatch -> ofBatch.size() < fewestClasses);
    batches = members.size();
    classes =
        members.values().stream()
            .flatMap(ofBatch -> ofBatch.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    rows = IntStream.of(among).filter(row -> members.containsKey(names.get(row))).toArray();
    sampleOfRow = new int[samples.size()];
    Arrays.fill(sampleOfRow, -1);
    for (int i = 0; i < rows.length; i++) {
      sampleOfRow[rows[i]] = i;
    }
    cellOf = new int[rows.length];
    cells = new ArrayList<>();
    int number = 0;
    for (Map<String, List<Integer>> ofBatch : members.values()) {
      int[] rivals = ofBatch.keySet().stream().mapToInt(classes::indexOf).toArray();
      for (Map.Entry<String, List<Integer>> cell : ofBatch.entrySet()) {
        int size = cell.getValue().size();
        cell.getValue().forEach(row -> cellOf[sampleOfRow[row]] = cells.size());
        cells.add(
            new Cell(
                number,
                classes.indexOf(cell.getKey()),
                size,
                1.0 / batches / rivals.length / size,
                rivals));
      }
      number++;
    }
  }

  /** Each cell keeps its first samples by hash, as many as the limit allows and at least two. */
  PanelSamples thinned(int limit) {
    if (rows.length <= limit) {
      return this;
    }
    int each = 2;
    while (total(each + 1) <= limit) {
      each++;
    }
    long[] hashes = SampleHashes.of(table);
    int[] seen = new int[cells.size()];
    List<Integer> order =
        IntStream.of(rows)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(row -> hashes[row])
                    .thenComparing(table.samples().names()::get))
            .toList();
    List<Integer> first = new ArrayList<>();
    for (int row : order) {
      if (seen[cellOf[sampleOfRow[row]]]++ < each) {
        first.add(row);
      }
    }
    return new PanelSamples(
        table, batch, first.stream().mapToInt(row -> row).sorted().toArray(), 1);
  }

  private int total(int each) {
    return cells.stream().mapToInt(cell -> Math.min(each, cell.size())).sum();
  }

  boolean batched() {
    return batch.isPresent();
  }

  int sampleOfRow(int row) {
    return sampleOfRow[row];
  }

  int cellOf(int sample) {
    return cellOf[sample];
  }

  double weight(int sample) {
    return cells.get(cellOf[sample]).weight();
  }

  int classOf(int sample) {
    return cells.get(cellOf[sample]).label();
  }

  int batchOf(int sample) {
    return cells.get(cellOf[sample]).batch();
  }

  /** The classes of the sample's batch. */
  int[] rivals(int sample) {
    return cells.get(cellOf[sample]).rivals();
  }
}

package org.discern.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** Tables for tests. Samples are S1, S2 and so on, and features F1, F2. */
final class Tables {
  private Tables() {}

  /**
   * A table with a row such as "a 01?" for each sample: its class, and a digit or ? for each
   * feature.
   */
  static Table of(String... rows) {
    List<String> labels =
        Arrays.stream(rows).map(row -> row.substring(0, row.indexOf(' '))).toList();
    double[][] columns = new double[rows[0].length() - labels.get(0).length() - 1][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        char cell = rows[i].charAt(labels.get(i).length() + 1 + j);
        columns[j][i] = cell == '?' ? Double.NaN : cell - '0';
      }
    }
    return table(labels, columns);
  }

  /** Few enough features to enumerate, with every awkward trait now and then. */
  static Table small(SplittableRandom random) {
    int samples = random.nextInt(2, 15);
    int classes = random.nextInt(2, 6);
    int[] classOf =
        IntStream.range(0, samples).map(i -> i < 2 ? i : random.nextInt(classes)).toArray();
    double missing = random.nextInt(3) == 0 ? 0.1 : 0;
    double signal = random.nextInt(3) * 0.3;
    int mostLevels = random.nextBoolean() ? 2 : 5;
    double[][] columns =
        new double[random.nextInt(4) == 0 ? random.nextInt(1, 8) : random.nextInt(8, 13)][samples];
    for (int j = 0; j < columns.length; j++) {
      int levels = random.nextInt(2, mostLevels + 1);
      int[] typical = random.ints(classes, 0, levels).toArray();
      for (int i = 0; i < samples; i++) {
        int level = random.nextDouble() < signal ? typical[classOf[i]] : random.nextInt(levels);
        columns[j][i] = random.nextDouble() < missing ? Double.NaN : level;
      }
      if (j > 0 && random.nextInt(10) == 0) {
        columns[j] = columns[random.nextInt(j)].clone();
      }
    }
    if (random.nextInt(6) == 0) {
      int original = random.nextInt(samples);
      for (double[] column : columns) {
        column[samples - 1] = column[original];
      }
    }
    return table(Arrays.stream(classOf).mapToObj(c -> "c" + c).toList(), columns);
  }

  /** Two classes and 0/1 features that say nothing of them, so that the LP bound is weak. */
  static Table noise(long seed, int samples, int features) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] columns = new double[features][];
    Arrays.setAll(columns, j -> random.ints(samples, 0, 2).asDoubleStream().toArray());
    return table(IntStream.range(0, samples).mapToObj(i -> "c" + i % 2).toList(), columns);
  }

  /** The table with these batches in the annotation "run". */
  static Table batched(Table table, List<String> batches) {
    return new Table(
        table.samples().withAnnotation("run", batches), table.features(), table.origin());
  }

  static Table shuffled(Table table, long seed) {
    Random random = new Random(seed);
    List<Integer> rows =
        new ArrayList<>(IntStream.range(0, table.samples().size()).boxed().toList());
    Collections.shuffle(rows, random);
    Table reordered = table.select(rows.stream().mapToInt(Integer::intValue).toArray());
    List<Feature> features = new ArrayList<>(reordered.features());
    Collections.shuffle(features, random);
    return new Table(reordered.samples(), features, table.origin());
  }

  private static Table table(List<String> labels, double[][] columns) {
    return new Table(
        Samples.of(IntStream.range(0, labels.size()).mapToObj(i -> "S" + (i + 1)).toList(), labels),
        IntStream.range(0, columns.length)
            .mapToObj(j -> Feature.numeric("F" + (j + 1), columns[j]))
            .toList(),
        Origin.named("table.csv"));
  }
}

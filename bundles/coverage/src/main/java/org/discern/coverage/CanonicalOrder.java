package org.discern.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;

/**
 * An order of a table's rows and columns that depends on its content alone, so that the solver sees
 * the same problem however the file was sorted. Features go by name, and samples by batch, class
 * and levels. Samples that tie are alike in every count.
 */
final class CanonicalOrder {
  final int[] rows;
  final int[] columns;

  /** For each sample, where its class ends within its batch, and where its batch ends. */
  final int[] classEnd;

  final int[] batchEnd;

  CanonicalOrder(DiscreteTable table, List<String> batches, BitSet excluded) {
    List<DiscreteFeature> features = table.features();
    columns =
        IntStream.range(0, features.size())
            .filter(column -> !excluded.get(column))
            .boxed()
            .sorted((a, b) -> compare(features.get(a).candidate(), features.get(b).candidate()))
            .mapToInt(Integer::intValue)
            .toArray();
    DiscreteFeature[] sorted =
        Arrays.stream(columns).mapToObj(features::get).toArray(DiscreteFeature[]::new);
    rows =
        IntStream.range(0, table.samples().size())
            .boxed()
            .sorted(
                Comparator.<Integer, String>comparing(batches::get)
                    .thenComparingInt(table.samples()::classOf)
                    .thenComparing((a, b) -> compare(sorted, a, b)))
            .mapToInt(Integer::intValue)
            .toArray();
    classEnd = new int[rows.length];
    batchEnd = new int[rows.length];
    for (int a = rows.length - 1; a >= 0; a--) {
      boolean batchGoesOn =
          a + 1 < rows.length && batches.get(rows[a]).equals(batches.get(rows[a + 1]));
      boolean classGoesOn =
          batchGoesOn && table.samples().classOf(rows[a]) == table.samples().classOf(rows[a + 1]);
      batchEnd[a] = batchGoesOn ? batchEnd[a + 1] : a + 1;
      classEnd[a] = classGoesOn ? classEnd[a + 1] : a + 1;
    }
  }

  private static int compare(Candidate a, Candidate b) {
    int order = lowName(a).compareTo(lowName(b));
    return order != 0 ? order : highName(a).compareTo(highName(b));
  }

  private static int compare(DiscreteFeature[] features, int a, int b) {
    for (DiscreteFeature feature : features) {
      if (feature.level(a) != feature.level(b)) {
        return Integer.compare(orientedLevel(feature, a), orientedLevel(feature, b));
      }
    }
    return 0;
  }

  /**
   * With its columns swapped, a table has B-A for A-B, with the levels mirrored. The two rank
   * alike.
   */
  private static int orientedLevel(DiscreteFeature feature, int row) {
    Candidate candidate = feature.candidate();
    int level = feature.level(row);
    boolean mirrored = !lowName(candidate).equals(candidate.feature());
    return mirrored && level != DiscreteFeature.MISSING ? candidate.levels() - 1 - level : level;
  }

  private static String lowName(Candidate candidate) {
    String other = candidate.subtracted();
    return other != null && other.compareTo(candidate.feature()) < 0 ? other : candidate.feature();
  }

  private static String highName(Candidate candidate) {
    String other = candidate.subtracted();
    return other == null
        ? ""
        : other.compareTo(candidate.feature()) < 0 ? candidate.feature() : other;
  }
}

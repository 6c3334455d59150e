package org.discern.evaluation.transfer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.ReadOptions;

/**
 * What results of version 0.1 need: their way of reading, and the best reference that they allow.
 */
public final class FirstRelease {
  private FirstRelease() {}

  /** The options with which a table is read as it was then. */
  public static ReadOptions readOptions(ReadOptions saved) {
    return saved.with(ReadOptions.FIRST_DEFAULTS, "true").with(ReadOptions.EXPECTED_LAYER, "X");
  }

  /** With all samples in the first bin. */
  public static Marginal oneBin(
      String name,
      Map<String, String> annotations,
      List<String> categories,
      List<Integer> sizes,
      Optional<Marginal.Spread> spread) {
    return new Marginal(
        name,
        annotations,
        categories,
        List.of(),
        categories.isEmpty() ? List.of(0.0) : List.of(),
        sizes.stream()
            .map(
                size ->
                    IntStream.range(0, Math.max(1, categories.size()))
                        .mapToObj(bin -> bin == 0 ? size : 0)
                        .toList())
            .toList(),
        spread);
  }

  /** A value in each level. */
  public static List<Double> within(List<Double> cuts) {
    double last = cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1);
    return Stream.concat(cuts.stream(), Stream.of(last + 1 + Math.abs(last))).toList();
  }

  public static Optional<Depth> depth(ReadOptions reading, int features) {
    return reading
        .get(ReadOptions.NORMALIZE)
        .map(Map.of("log-cp10k", 1e4, "log-cpm", 1e6)::get)
        .map(total -> new Depth(Math.E, total, total, total, features));
  }
}

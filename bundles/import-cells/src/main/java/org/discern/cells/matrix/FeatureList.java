package org.discern.cells.matrix;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;

/** A matrix's features: their names, what is known of them, and which are wanted. */
public final class FeatureList {
  private static final String EXPRESSION = "Gene Expression";
  private static final String ALL = "all";

  private final List<String> names;
  private final Map<String, List<String>> annotations = new HashMap<>();
  private IntPredicate wanted = feature -> true;

  public FeatureList(List<String> names) {
    this.names = names;
  }

  /** Takes one value for each feature. */
  public void annotate(String name, List<String> values) {
    annotations.put(name, values);
  }

  /**
   * Keeps the features of the type or genome that was asked for, or else gene expression: counts of
   * antibodies are on another scale.
   *
   * @param types each feature's; empty if the file does not say
   * @param genomes the same
   */
  public void choose(
      List<String> types, List<String> genomes, ReadOptions options, TableSink sink) {
    Set<String> offered = new LinkedHashSet<>(types);
    Set<String> species = new LinkedHashSet<>(genomes);
    species.remove("");
    String taken =
        options
            .get(ReadOptions.LAYER)
            .or(
                () ->
                    options
                        .get(ReadOptions.EXPECTED_LAYER)
                        .filter(
                            name ->
                                offered.contains(name)
                                    || species.contains(name)
                                    || name.equals(ALL)))
            .orElse(offered.contains(EXPRESSION) ? EXPRESSION : ALL);
    List<String> layers = Stream.of(offered, species, Set.of(ALL)).flatMap(Set::stream).toList();
    sink.offer(ReadOptions.LAYER, offered.size() > 1 || species.size() > 1 ? layers : List.of());
    if (offered.contains(taken)) {
      wanted = feature -> types.get(feature).equals(taken);
    } else if (species.contains(taken)) {
      wanted = feature -> genomes.get(feature).equals(taken);
    } else if (!taken.equals(ALL)) {
      throw unknownLayer(taken, layers, sink);
    }
    report("feature type", offered, types, sink);
    report("genome", species, genomes, sink);
  }

  private void report(String topic, Set<String> offered, List<String> values, TableSink sink) {
    Set<String> left = new LinkedHashSet<>(offered);
    IntStream.range(0, values.size()).filter(wanted).forEach(f -> left.remove(values.get(f)));
    List<String> taken = offered.stream().filter(value -> !left.contains(value)).toList();
    if (!taken.isEmpty()) {
      sink.assume(
          topic,
          String.join(", ", taken)
              + (left.isEmpty() ? "" : " (not " + String.join(", ", left) + ")"));
    }
  }

  public static DiscernException unknownLayer(String name, List<String> offered, TableSink sink) {
    return sink.refusal(
        0,
        Message.of(
            "there is no matrix \"" + name + "\". Give ",
            Message.option(ReadOptions.LAYER),
            " one of: " + String.join(", ", offered) + "."));
  }

  public int size() {
    return names.size();
  }

  boolean wanted(int feature) {
    return wanted.test(feature);
  }

  String name(int feature) {
    return names.get(feature);
  }

  Map<String, String> annotations(int feature) {
    Map<String, String> own = new HashMap<>();
    annotations.forEach((name, values) -> own.put(name, values.get(feature)));
    own.values().removeIf(value -> value.isEmpty() || value.equals(names.get(feature)));
    return own;
  }
}

package org.discern.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Selection;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** How a result's own file is read otherwise than when the result was saved. */
record ReadingChanges(Selection selection, Table table) {
  /** The importer's topics that record a change to a table's rows, columns or values. */
  private static final List<String> CORRECTIONS =
      List.of("conventions", "left out", "read as missing", "infinite values", "merged cells");

  /** These explain a change, but show none: a later version may only word them otherwise. */
  private static final List<String> GUESSES =
      List.of(
          "samples",
          "sample names",
          "feature names",
          "class column",
          "nominal features",
          "ignored");

  private static final int LISTED = 5;

  /** A full sentence for each change. Empty too if the file or its sample sheet is another. */
  List<String> describe() {
    Origin then = selection.origin();
    Origin now = table.origin();
    List<String> changes = new ArrayList<>();
    if (then.sha256().equals(now.sha256()) && then.labelsSha256().equals(now.labelsSha256())) {
      compareSamples(changes);
      compareFeatures(changes);
      List<String> reasons = differing(CORRECTIONS);
      if (!changes.isEmpty() || !reasons.isEmpty()) {
        changes.addAll(reasons.isEmpty() ? newWarnings() : reasons);
        changes.addAll(differing(GUESSES));
      }
    }
    return changes;
  }

  private void compareSamples(List<String> changes) {
    Samples then = selection.chosen().samples();
    Samples now = table.samples();
    if (then.names().equals(now.names())) {
      list(
          changes,
          "Samples that are now in another class",
          IntStream.range(0, now.size())
              .filter(row -> !Objects.equals(then.label(row), now.label(row)))
              .mapToObj(row -> InputAudit.describe(now, row)));
    } else {
      list(changes, "Samples that are now left out", without(then.names(), now.names()));
      list(changes, "Samples that were not read then", without(now.names(), then.names()));
    }
    if (!then.classSizes().equals(now.classSizes())) {
      changes.add("The classes were %s, and are now %s.".formatted(classes(then), classes(now)));
    }
  }

  private void compareFeatures(List<String> changes) {
    if (selection.featuresRead() != table.features().size()) {
      changes.add(
          "The number of features was %s, and is now %s."
              .formatted(selection.featuresRead(), table.features().size()));
    }
    Map<String, Boolean> nominal =
        table.features().stream().collect(Collectors.toMap(Feature::name, Feature::nominal));
    list(
        changes,
        "Chosen features that are now left out, renamed or of another type",
        selection.chosen().features().stream()
            .map(DiscreteFeature::candidate)
            .filter(rule -> !Objects.equals(nominal.get(rule.feature()), rule.nominal()))
            .map(Candidate::name));
  }

  private List<String> differing(List<String> topics) {
    List<String> sentences = new ArrayList<>();
    for (String topic : topics) {
      String then = selection.origin().assumptions().get(topic);
      String now = table.origin().assumptions().get(topic);
      if (now != null && !now.equals(then)) {
        sentences.add(
            "Now assumed, for %s: %s%s."
                .formatted(topic, now, then == null ? "" : " (then: " + then + ")"));
      }
    }
    return sentences;
  }

  private List<String> newWarnings() {
    return without(table.origin().warnings(), selection.origin().warnings()).toList();
  }

  private static Stream<String> without(List<String> items, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return items.stream().filter(item -> !known.contains(item));
  }

  private static void list(List<String> changes, String what, Stream<String> names) {
    List<String> all = names.toList();
    if (!all.isEmpty()) {
      String first = String.join(", ", all.subList(0, Math.min(LISTED, all.size())));
      String rest = all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : "";
      changes.add(what + ": " + first + rest + ".");
    }
  }

  private static String classes(Samples samples) {
    return samples.classSizes().entrySet().stream()
        .map(size -> size.getKey() + " (" + size.getValue() + ")")
        .collect(Collectors.joining(", "));
  }
}

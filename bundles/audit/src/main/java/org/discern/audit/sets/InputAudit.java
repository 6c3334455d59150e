package org.discern.audit.sets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.engine.result.SavedResult;

/** Checks that a result is of this table, and that its features follow from it. */
final class InputAudit {
  private final SavedResult result;
  private final Selection selection;
  private final Table table;
  private final AuditLog log;

  InputAudit(SavedResult result, Table table, AuditLog log) {
    this.result = result;
    this.selection = result.selection();
    this.table = table;
    this.log = log;
  }

  /** Returns whether the result's rows are the table's, without which nothing can be recounted. */
  boolean checkSamples() {
    Samples actual = table.samples();
    Samples saved = selection.chosen().samples();
    if (saved.size() != actual.size()) {
      log.fault(
          "The result lists %s samples, but the table has %s."
              .formatted(saved.size(), actual.size()));
      return false;
    }
    for (int row = 0; row < actual.size(); row++) {
      if (!saved.names().get(row).equals(actual.names().get(row))
          || !Objects.equals(saved.label(row), actual.label(row))) {
        log.fault(
            "Sample %s is %s in the result, but %s in the table."
                .formatted(row + 1, describe(saved, row), describe(actual, row)));
        return false;
      }
    }
    if (!checkBatches(saved, actual)) {
      return false;
    }
    log.check(
        result.samples() == actual.size() && result.classes().equals(actual.classSizes()),
        "The %s samples and their classes are the table's.".formatted(actual.size()),
        "The result states %s samples in the classes %s, but the table has %s in %s."
            .formatted(result.samples(), result.classes(), actual.size(), actual.classSizes()));
    return true;
  }

  private boolean checkBatches(Samples saved, Samples actual) {
    return selection
        .request()
        .batch()
        .map(
            column -> {
              List<String> batches = actual.annotations().get(column);
              return log.check(
                  batches != null && batches.equals(saved.annotations().get(column)),
                  "The batches are those of the table's %s, and only samples of one batch are paired."
                      .formatted(column),
                  "The result's batches are not those of the table's %s.".formatted(column));
            })
        .orElse(true);
  }

  /** Returns the levels of the chosen features, or nothing if they are no set of candidates. */
  Optional<Levels> checkFeatures(List<Candidate> candidates) {
    int read = table.features().size();
    log.check(
        selection.featuresRead() == read && selection.candidates() == candidates.size(),
        "Discretized again, the %s features give %s candidates.".formatted(read, candidates.size()),
        "The result states that %s features gave %s candidates, but the table's %s give %s."
            .formatted(selection.featuresRead(), selection.candidates(), read, candidates.size()));

    Map<String, Candidate> byName = new HashMap<>();
    candidates.forEach(candidate -> byName.put(candidate.name(), candidate));
    Map<String, Candidate> chosen = new LinkedHashMap<>();
    for (DiscreteFeature feature : selection.chosen().features()) {
      String name = feature.candidate().name();
      Candidate fitted = byName.get(name);
      if (fitted == null) {
        log.fault("The chosen feature %s is not among the table's candidates.".formatted(name));
        return Optional.empty();
      }
      if (chosen.put(name, fitted) != null) {
        log.fault("The feature %s is chosen twice.".formatted(name));
        return Optional.empty();
      }
    }
    List<Candidate> rules = List.copyOf(chosen.values());
    Levels levels = Levels.of(table, rules);
    IntStream.range(0, rules.size())
        .mapToObj(j -> difference(j, rules.get(j), levels))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresentOrElse(
            log::fault,
            () ->
                log.checked(
                    "Each chosen feature is a candidate, and its cuts and levels follow from the table."));
    return Optional.of(levels);
  }

  /** How a chosen feature differs from what the table gives. */
  private Optional<String> difference(int index, Candidate fitted, Levels levels) {
    DiscreteFeature saved = selection.chosen().features().get(index);
    Candidate rule = saved.candidate();
    if (!rule.feature().equals(fitted.feature())
        || !rule.categories().equals(fitted.categories())
        || !Arrays.equals(cuts(rule), cuts(fitted))) {
      return Optional.of(
          "The result has %s, but the table gives %s.".formatted(describe(rule), describe(fitted)));
    }
    for (int row = 0; row < saved.samples(); row++) {
      if (saved.level(row) != levels.level(row, index)) {
        return Optional.of(
            "The saved level of %s in %s does not follow from the table."
                .formatted(rule.name(), describe(table.samples(), row)));
      }
    }
    return Optional.empty();
  }

  /** Adding 0 turns -0 into 0, which is the same cut. */
  private static double[] cuts(Candidate rule) {
    return rule.cuts().stream().mapToDouble(cut -> cut + 0.0).toArray();
  }

  private static String describe(Candidate rule) {
    return rule.feature()
        + (rule.subtracted() == null ? "" : " minus " + rule.subtracted())
        + (rule.nominal()
            ? " with the categories " + rule.categories()
            : " with the cuts " + rule.cuts());
  }

  static String describe(Samples samples, int row) {
    return samples.names().get(row) + " (" + samples.label(row) + ")";
  }
}

package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;

/** Checks that a model's terms are the panel's columns, standardised as the table has them. */
record TermAudit(
    Table table,
    Map<String, Feature> features,
    PanelSamples samples,
    Optional<String> batch,
    AuditLog log) {
  private static final double TOLERANCE = 1e-4;

  /** Each term's z in the samples. Empty if one is not as saved, which is a fault. */
  Optional<List<double[]>> standardised(String what, List<Term> terms) {
    List<double[]> columns = new ArrayList<>();
    for (Term term : terms) {
      double[] values = values(term);
      double[] z = new Standardised(Column.of(samples, values)).z;
      columns.add(z);
      if (!log.require(
          IntStream.range(0, z.length)
              .allMatch(i -> Math.abs(z[i] - asSaved(term, values[i], i)) <= TOLERANCE),
          "The %s does not standardise %s as the table has it.".formatted(what, term.feature()))) {
        return Optional.empty();
      }
    }
    return Optional.of(columns);
  }

  boolean areOf(List<String> names, PanelClassifier classifier) {
    Set<List<String>> expected = new HashSet<>();
    for (String name : names) {
      Feature feature = features.get(name);
      if (feature == null || !feature.nominal()) {
        expected.add(List.of(name, ""));
      } else {
        IntStream.of(samples.rows)
            .mapToDouble(feature::value)
            .filter(Double::isFinite)
            .forEach(code -> expected.add(List.of(name, feature.categories().get((int) code))));
      }
    }
    List<List<String>> columns =
        classifier.terms().stream()
            .map(
                term ->
                    List.of(
                        term.feature() + term.subtracted().map("-"::concat).orElse(""),
                        term.category().orElse("")))
            .toList();
    return classifier.batch().equals(batch)
        && Set.copyOf(classifier.features()).equals(Set.copyOf(names))
        && features.keySet().containsAll(classifier.inputs())
        && columns.size() == expected.size()
        && Set.copyOf(columns).equals(expected);
  }

  private double[] values(Term term) {
    Feature feature = Objects.requireNonNull(features.get(term.feature()));
    double[] values =
        new PanelCandidates.Candidate(feature, term.subtracted().map(features::get).orElse(null))
            .values(samples.rows);
    return term.category()
        .map(
            name ->
                Column.of(samples, values).indicator(feature.categories().indexOf(name)).values())
        .orElse(values);
  }

  private double asSaved(Term term, double value, int sample) {
    PanelClassifier.Standardization saved = term.standardization();
    String own =
        batch
            .map(table.samples().annotations()::get)
            .map(all -> all.get(samples.rows[sample]))
            .orElse("");
    double held = Math.max(saved.low(), Math.min(saved.high(), value));
    return (Double.isNaN(value) ? 0 : (held - saved.mean()) / saved.deviation())
        - term.batchOffsets().getOrDefault(own, 0.0);
  }
}

package org.discern.report.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Formulation;
import org.discern.internal.engine.Sweep;
import org.discern.report.content.Contrast;
import org.discern.report.content.Occurrences;
import org.discern.report.content.SweepWording;
import org.discern.report.content.Wording;
import org.discern.report.json.JsonObject;
import org.discern.report.selection.saved.SelectionJson;

/** The tables of a selection, and of what is derived from one. */
public final class SelectionCsv {
  private SelectionCsv() {}

  /** A row for each chosen feature. */
  public static CsvTable features(Selection selection) {
    List<DiscreteFeature> chosen = selection.chosen().features();
    Set<String> annotations = new TreeSet<>();
    chosen.forEach(feature -> annotations.addAll(feature.candidate().annotations().keySet()));
    List<String> heading =
        new ArrayList<>(
            List.of("name", "cuts", "categories", "highIn", "substituteCount", "substitutes"));
    heading.addAll(annotations);
    return new CsvTable(
        heading, chosen.stream().map(feature -> row(feature, selection, annotations)));
  }

  private static List<String> row(
      DiscreteFeature feature, Selection selection, Set<String> annotations) {
    Candidate candidate = feature.candidate();
    Substitutes substitutes = selection.substitutes().get(candidate.name());
    List<String> row = new ArrayList<>();
    row.add(candidate.name());
    row.add(candidate.cuts().stream().map(Wording::exact).collect(Collectors.joining(";")));
    row.add(String.join(";", candidate.categories()));
    row.add(
        candidate.nominal()
            ? ""
            : String.join(";", Contrast.of(feature, selection.chosen().samples()).highIn()));
    row.add(substitutes == null ? "" : String.valueOf(substitutes.count()));
    row.add(substitutes == null ? "" : String.join(";", substitutes.names()));
    annotations.forEach(
        annotation -> row.add(candidate.annotations().getOrDefault(annotation, "")));
    return row;
  }

  /** A row for each feature, and a column for each set. */
  public static CsvTable alternatives(Alternatives alternatives) {
    List<Set<String>> columns = new ArrayList<>(List.of(Set.copyOf(alternatives.essential())));
    List<String> heading = new ArrayList<>(List.of("name", "sets", "essential"));
    for (Alternatives.Entry set : alternatives.sets()) {
      heading.add("set" + columns.size());
      columns.add(Set.copyOf(set.features()));
    }
    return new CsvTable(
        heading,
        Occurrences.inAny(alternatives).entrySet().stream()
            .map(
                entry -> {
                  List<String> row =
                      new ArrayList<>(List.of(entry.getKey(), entry.getValue().toString()));
                  columns.forEach(members -> row.add(members.contains(entry.getKey()) ? "1" : "0"));
                  return row;
                }));
  }

  /** A row for each point. Where options narrow the bounds, a last column names the conditions. */
  public static CsvTable sweep(Sweep sweep) {
    SweepWording wording = new SweepWording(sweep);
    List<JsonObject> points = sweep.points().stream().map(SelectionJson::point).toList();
    if (!wording.conditions().options().isEmpty()) {
      points.forEach(point -> point.put("conditions", wording.among()));
    }
    return CsvTable.of(points);
  }

  /** The feature of each variable. */
  public static CsvTable program(Formulation program) {
    return new CsvTable(
        List.of("variable", "name"),
        program.variables().stream().map(variable -> List.of(variable.name(), variable.feature())));
  }
}

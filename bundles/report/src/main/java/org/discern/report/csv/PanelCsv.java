package org.discern.report.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.panel.PanelResult;
import org.discern.report.content.Wording;
import org.discern.report.panel.saved.PredictionsJson;

/** The tables of a panel, and of the classes that it gives. */
public final class PanelCsv {
  private static final List<String> HEADING =
      List.of(
          "name",
          "highIn",
          "cut",
          "category",
          "lossWithout",
          "included",
          "cost",
          "substitutes",
          "substituteLosses",
          "folds");

  private PanelCsv() {}

  /** A row for each feature. */
  public static CsvTable features(PanelResult panel) {
    Set<String> annotations = new TreeSet<>();
    panel.features().forEach(feature -> annotations.addAll(feature.annotations().keySet()));
    List<String> heading = new ArrayList<>(HEADING);
    heading.addAll(annotations);
    return new CsvTable(
        heading, panel.features().stream().map(feature -> row(feature, panel, annotations)));
  }

  /** A row for each new sample. */
  public static CsvTable predictions(PanelPredictions predictions) {
    return CsvTable.of(
        IntStream.range(0, predictions.rows().size())
            .mapToObj(row -> PredictionsJson.flat(predictions, row))
            .toList());
  }

  private static List<String> row(
      ChosenFeature feature, PanelResult panel, Set<String> annotations) {
    List<String> row = new ArrayList<>();
    row.add(feature.name());
    row.add(String.join(";", feature.highIn()));
    row.add(cell(feature.profile().cut()));
    row.add(feature.profile().category().orElse(""));
    row.add(Wording.exact(feature.lossWithout()));
    row.add(feature.included() ? "1" : "0");
    row.add(cell(feature.cost()));
    row.add(
        feature.substitutes().stream()
            .map(ChosenFeature.Substitute::name)
            .collect(Collectors.joining(";")));
    row.add(
        feature.substitutes().stream()
            .map(other -> Wording.exact(other.loss()))
            .collect(Collectors.joining(";")));
    row.add(
        panel
            .checks()
            .heldOut()
            .map(score -> String.valueOf(score.chosenIn().get(feature.name())))
            .orElse(""));
    annotations.forEach(annotation -> row.add(feature.annotations().getOrDefault(annotation, "")));
    return row;
  }

  private static String cell(OptionalDouble number) {
    return number.isPresent() ? Wording.exact(number.getAsDouble()) : "";
  }
}

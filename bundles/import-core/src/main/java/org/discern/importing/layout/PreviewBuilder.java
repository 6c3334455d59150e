package org.discern.importing.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Preview;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.values.Decimal;
import org.discern.importing.values.MissingValues;

/** Keeps a look into a table while it is read, since reading empties the grid and may fail. */
public final class PreviewBuilder {
  private static final int SAMPLES = 5;
  private static final int AT_EACH_END = 150;
  private static final int MOST_VARIABLES = 600;
  private static final int MOST_LEVELS = 100;
  private static final int FEATURES_OF_A_MATRIX = 10;

  private final MissingValues missing;
  private final List<String> asked;
  private final List<Preview.Variable> variables = new ArrayList<>();
  private List<String> samples = List.of();
  private Diagnostics diagnostics = new Diagnostics("");

  public PreviewBuilder(ReadOptions options) {
    missing = new MissingValues(options);
    asked = LabelColumns.names(options);
  }

  public void addTable(Layout layout, List<SampleAttribute> annotations, List<Feature> matrix) {
    diagnostics = layout.diagnostics;
    samples =
        layout
            .sampleNames()
            .map(PreviewBuilder::first)
            .orElseGet(
                () ->
                    IntStream.range(0, Math.min(SAMPLES, layout.samples()))
                        .mapToObj(layout::place)
                        .toList());
    annotations.forEach(annotation -> variables.add(variable(annotation)));
    List<String> names = layout.variables();
    IntStream.range(0, names.size())
        .filter(at -> !layout.namesSamples(at) && !names.get(at).isEmpty())
        .filter(
            at ->
                at < AT_EACH_END
                    || at >= names.size() - AT_EACH_END
                    || layout.mayHaveText(at)
                    || Headings.classRank(names.get(at)) > 0
                    || asked.contains(names.get(at)))
        .limit(MOST_VARIABLES)
        .forEach(at -> variables.add(variable(layout.attribute(at))));
    for (Feature feature : matrix.subList(0, Math.min(FEATURES_OF_A_MATRIX, matrix.size()))) {
      List<String> values =
          IntStream.range(0, samples.size())
              .mapToObj(at -> Float.toString((float) feature.value(at)).replaceFirst("\\.0$", ""))
              .toList();
      // No option can name a feature of a matrix, so it counts as having no values to choose by.
      variables.add(new Preview.Variable(feature.name(), "", "", values, true, 0, List.of()));
    }
  }

  public void addSheet(List<SampleAttribute> columns) {
    variables.addAll(0, columns.stream().map(this::variable).toList());
  }

  private Preview.Variable variable(SampleAttribute attribute) {
    Set<String> levels = SampleAttribute.counts(attribute.present(missing)).keySet();
    boolean numeric =
        levels.stream().noneMatch(level -> Double.isNaN(Decimal.parse(level.replace(',', '.'))));
    return new Preview.Variable(
        attribute.name(),
        "",
        "",
        first(attribute.values()),
        numeric,
        levels.size(),
        levels.size() <= MOST_LEVELS ? levels.stream().sorted().toList() : List.of());
  }

  private static List<String> first(List<String> values) {
    return values.stream().limit(SAMPLES).toList();
  }

  /** The preview, given the table's features; none if it was refused. */
  public Preview build(List<Feature> features) {
    Set<String> kept = features.stream().map(Feature::name).collect(Collectors.toSet());
    Map<String, Preview.Variable> all = new LinkedHashMap<>();
    variables.forEach(variable -> all.putIfAbsent(variable.name(), variable));
    diagnostics.leftOut().keySet().stream()
        .limit(MOST_VARIABLES)
        .forEach(
            name ->
                all.putIfAbsent(
                    name, new Preview.Variable(name, "", "", List.of(), false, 0, List.of())));
    return new Preview(
        samples,
        all.values().stream().map(variable -> marked(variable, kept)).toList(),
        diagnostics.choices());
  }

  private Preview.Variable marked(Preview.Variable variable, Set<String> kept) {
    String name = variable.name();
    String reason = diagnostics.leftOut().getOrDefault(name, "");
    String use =
        diagnostics
            .uses()
            .getOrDefault(
                name,
                kept.contains(name)
                    ? Preview.Variable.FEATURE
                    : reason.isEmpty() ? "" : Preview.Variable.LEFT_OUT);
    return new Preview.Variable(
        name,
        use,
        use.equals(Preview.Variable.LEFT_OUT) ? reason : "",
        variable.values(),
        variable.numeric(),
        variable.distinct(),
        variable.levels());
  }
}

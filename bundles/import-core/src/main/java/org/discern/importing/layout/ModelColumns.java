package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.samplesheet.JoinedSheet;
import org.discern.importing.values.Cells;
import org.discern.importing.values.MissingValues;
import org.discern.importing.values.NumberNotation;

/** Makes annotations of the outcome and the covariates, with their numbers in one spelling. */
public record ModelColumns(
    Layout layout,
    AttributeFinder attributes,
    JoinedSheet sheet,
    ReadOptions options,
    MissingValues missing) {
  /**
   * The samples with these annotations.
   *
   * @param rows those that are kept
   * @param taken gets the variables that were used, and so are no features
   */
  public Samples annotated(
      Samples samples, int[] rows, Optional<SampleAttribute> classes, Set<Integer> taken) {
    Map<String, String> uses = new HashMap<>();
    classes.ifPresent(own -> uses.put(own.name(), ReadOptions.CLASS));
    Samples annotated = samples;
    for (String key : LabelColumns.OF_MODEL) {
      for (String name :
          key.equals(ReadOptions.ADJUST)
              ? LabelColumns.covariates(options, attributes.names())
              : options.get(key).stream().toList()) {
        Optional<SampleAttribute> column = attributes.asked(key, name);
        if (column.isPresent()) {
          String earlier = uses.put(column.get().name(), key);
          if (earlier != null) {
            throw layout.diagnostics.refusal(
                column.get().place(),
                " is used for ",
                option(earlier),
                " and again for ",
                option(key),
                ". Name it once.");
          }
          taken.add(column.get().variable());
          annotated = annotated.withAnnotation(name, texts(column.get(), rows));
        }
      }
    }
    return annotated;
  }

  private List<String> texts(SampleAttribute column, int[] rows) {
    boolean inside = column.variable() != SampleAttribute.ELSEWHERE;
    NumberNotation notation = inside ? layout.grid.cells().notation() : sheet.notationOf(column);
    List<String> typed = column.present(missing);
    List<String> spelled = new ArrayList<>(Collections.nCopies(typed.size(), ""));
    for (int row : rows) {
      String text = typed.get(row);
      // Among numbers, the usual spellings of a missing value can mean nothing else.
      if (!MissingValues.isUsual(text)) {
        spelled.set(
            row,
            inside && Cells.isNumber(layout.cell(column.variable(), row))
                ? notation.withOwnMark(text)
                : text);
      }
    }
    return notation
        .plain(spelled)
        .map(
            numbers ->
                numbers.stream()
                    .map(
                        text ->
                            text.isEmpty() || missing.covers(Double.parseDouble(text)) ? "" : text)
                    .toList())
        .orElse(typed);
  }
}

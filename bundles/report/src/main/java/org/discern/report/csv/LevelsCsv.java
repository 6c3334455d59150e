package org.discern.report.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;

/** A discretized table, with a row for each sample, in a form that Discern reads again. */
public final class LevelsCsv {
  private LevelsCsv() {}

  public static CsvTable of(DiscreteTable table) {
    List<String> heading = new ArrayList<>();
    table.features().forEach(feature -> heading.add(feature.candidate().name()));
    heading.add(0, unused("sample", heading));
    heading.add(unused("class", heading));
    return new CsvTable(
        heading, IntStream.range(0, table.samples().size()).mapToObj(sample -> row(table, sample)));
  }

  private static List<String> row(DiscreteTable table, int sample) {
    List<String> row = new ArrayList<>(List.of(table.samples().names().get(sample)));
    table.features().forEach(feature -> row.add(cell(feature.candidate(), feature.level(sample))));
    row.add(Objects.requireNonNullElse(table.samples().label(sample), ""));
    return row;
  }

  private static String cell(Candidate candidate, int level) {
    if (level == DiscreteFeature.MISSING) {
      return "";
    }
    return candidate.nominal() ? candidate.categories().get(level) : Integer.toString(level);
  }

  private static String unused(String name, List<String> taken) {
    return taken.contains(name) ? unused(name + "_", taken) : name;
  }
}

package org.discern.formats;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.delimited.DelimitedReader;
import org.discern.importing.WhiteboardImporter;

/** Reads files in memory with the real importer and every reader of text. */
final class Reading {
  private static final TableImporter IMPORTER =
      new WhiteboardImporter(
          List.of(
              new DelimitedReader(),
              new SeriesMatrixReader(),
              new SoftReader(),
              new GctReader(),
              new ClsReader(),
              new ArffReader(),
              new LibsvmReader(),
              new FeatureCountsReader()),
          1 << 26);

  private Reading() {}

  static Table read(byte[] file, ReadOptions options) {
    return IMPORTER.read(new ByteArrayInputStream(file), "t", options);
  }

  /** With a bar for each line end. */
  static Table read(String lines, String options) {
    return read(lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8), options(options));
  }

  /** Options written as "class=type;ignore=a,b". */
  static ReadOptions options(String line) {
    ReadOptions options = ReadOptions.NONE;
    for (String option : line.split(";", -1)) {
      String[] parts = option.split("=", 2);
      options =
          option.isEmpty() ? options : options.with(parts[0], parts.length > 1 ? parts[1] : "true");
    }
    return options;
  }

  /** The samples with their classes, and then the features with their values. */
  static String summary(Table table) {
    StringJoiner all = new StringJoiner(" ");
    for (int sample = 0; sample < table.samples().size(); sample++) {
      all.add(table.samples().names().get(sample) + ":" + table.samples().label(sample));
    }
    for (Feature feature : table.features()) {
      all.add(
          feature.name()
              + "="
              + Arrays.stream(feature.values())
                  .mapToObj(
                      value ->
                          Double.isNaN(value)
                              ? "-"
                              : feature.nominal()
                                  ? feature.categories().get((int) value)
                                  : Double.toString(value).replaceFirst("\\.0$", ""))
                  .collect(Collectors.joining("/")));
    }
    return all.toString();
  }
}

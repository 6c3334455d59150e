package org.discern.delimited;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.importing.WhiteboardImporter;

/** A file in memory, read by the real importer. */
final class Text {
  private final byte[] bytes;

  Text(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** A file in UTF-8, with a bar for each line end. */
  static Text of(String lines) {
    return new Text(lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  Table read() {
    return read(ReadOptions.NONE);
  }

  Table read(String options) {
    return read(options(options));
  }

  Table read(ReadOptions options) {
    return read(options, 1 << 28);
  }

  Table read(ReadOptions options, long heap) {
    return new WhiteboardImporter(List.of(new DelimitedReader()), heap)
        .read(new ByteArrayInputStream(bytes), "t.csv", options);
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

package org.discern.delimited;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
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
    return read(Tables.options(options));
  }

  Table read(ReadOptions options) {
    return read(options, 1 << 28);
  }

  Table read(ReadOptions options, long heap) {
    return new WhiteboardImporter(List.of(new DelimitedReader()), heap)
        .read(new ByteArrayInputStream(bytes), "t.csv", options);
  }
}

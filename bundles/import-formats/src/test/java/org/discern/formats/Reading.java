package org.discern.formats;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.conformance.Tables;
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
              new AdatReader(),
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
    return read(lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8), Tables.options(options));
  }
}

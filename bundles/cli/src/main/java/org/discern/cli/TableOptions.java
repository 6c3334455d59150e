package org.discern.cli;

import org.discern.api.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table, and how to read it. */
final class TableOptions {
  @Parameters(
      index = "0+",
      paramLabel = "TABLE",
      description = "CSV or TSV, plain or gzipped, with a row for each sample.")
  String file = "";

  @Option(
      names = "--class",
      paramLabel = "NAME",
      order = 10,
      description = "The column that holds the classes. Default: the one clear candidate.")
  @Nullable String classColumn;

  @Mixin final SampleOptions samples = new SampleOptions();

  ReadOptions readOptions() {
    return samples.addTo(
        classColumn == null
            ? ReadOptions.NONE
            : ReadOptions.NONE.with(ReadOptions.CLASS, classColumn));
  }
}

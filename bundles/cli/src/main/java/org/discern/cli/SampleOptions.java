package org.discern.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which samples count, and which of them are compared. */
final class SampleOptions {
  @Option(
      names = "--drop-samples",
      paramLabel = "NAMES",
      order = 18,
      description =
          "Samples to leave out, with commas between them (\\, for a comma in a name). May be repeated.")
  List<String> dropped = new ArrayList<>();

  @Option(
      names = "--batch",
      paramLabel = "COLUMN",
      order = 19,
      description =
          "The column that holds each sample's batch or study. Only samples of one batch are compared, and one set must serve all batches.")
  @Nullable String batch;

  ReadOptions addTo(ReadOptions options) {
    List<String> names = DemandOptions.names(dropped, Set.of());
    ReadOptions kept =
        names.isEmpty()
            ? options
            : options.with(ReadOptions.DROP_SAMPLES, String.join("\n", names));
    return batch == null ? kept : kept.with(ReadOptions.BATCH, batch);
  }

  void addTo(SelectionRequest.Builder request) {
    Optional.ofNullable(batch).ifPresent(request::batch);
  }
}

package org.discern.cli;

import java.util.Optional;
import org.discern.api.selection.SelectionRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a table's features become candidates. */
final class DiscretizeOptions {
  @Option(
      names = "--discretizer",
      paramLabel = "ID",
      order = 20,
      description =
          "How to cut numbers into levels: mdl (default), mdl-multi, median, or none for a level for each value.")
  @Nullable String discretizer;

  @Option(
      names = "--differences",
      order = 21,
      description = "Add A-B for each two numeric features, A before B in the table.")
  boolean differences;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 60,
      description = "The most threads to use. Default: all cores.")
  @Nullable Integer threads;

  void addTo(SelectionRequest.Builder request) {
    request.differences(differences);
    Optional.ofNullable(discretizer).ifPresent(request::discretizer);
    Optional.ofNullable(threads).ifPresent(request::threads);
  }
}

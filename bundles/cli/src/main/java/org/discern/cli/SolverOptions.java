package org.discern.cli;

import java.time.Duration;
import java.util.Optional;
import org.discern.api.selection.SelectionRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to search, and for how long. */
final class SolverOptions {
  @Option(
      names = "--method",
      paramLabel = "ID",
      order = 40,
      description = "auto (default), paper, full-mip, or a heuristic from 'discern plugins'.")
  @Nullable String method;

  @Option(
      names = "--lp",
      paramLabel = "ID",
      order = 41,
      description = "The LP backend. Default: dense.")
  @Nullable String lp;

  @Option(
      names = "--mip",
      paramLabel = "ID",
      order = 42,
      description = "The MIP backend. Default: dense.")
  @Nullable String mip;

  @Option(
      names = "--pool-size",
      paramLabel = "N",
      order = 43,
      description = "The sets in the pool of --method paper. Default: 20.")
  @Nullable Integer poolSize;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 50,
      description = "Stop solving after this long, with the best set so far. Default: 30.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      order = 51,
      description = "Stop solving after N thousand counted operations, for a repeatable run.")
  @Nullable Long workLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 61,
      description = "The seed of every random choice. Default: 1.")
  @Nullable Long seed;

  void addTo(SelectionRequest.Builder request) {
    Optional.ofNullable(method).ifPresent(request::method);
    Optional.ofNullable(poolSize).ifPresent(request::poolSize);
    Optional.ofNullable(lp).ifPresent(request::lp);
    Optional.ofNullable(mip).ifPresent(request::mip);
    Optional.ofNullable(timeLimit).ifPresent(request::timeLimit);
    Optional.ofNullable(workLimit).ifPresent(request::workLimit);
    Optional.ofNullable(seed).ifPresent(request::seed);
  }
}

package org.discern.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets the methods side by side, one run after another, and prints a Markdown table. */
@Command(
    name = "compare",
    description = "Runs auto beside paper, and beside full-mip on SCIP and on CP-SAT.",
    showDefaultValues = true)
final class Comparison implements Callable<Integer> {
  @Parameters(
      paramLabel = "TABLE",
      arity = "1..*",
      description = "Tables, or folders of .csv and .csv.gz files.")
  private List<Path> paths = List.of();

  @Option(names = "--methods", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<SolverSetup> setups = new ArrayList<>(List.of(SolverSetup.values()));

  @Option(names = "--time-limit", paramLabel = "SECONDS")
  private int limit = 200;

  @Option(names = "--threads")
  private int threads = 1;

  @Option(names = "--discretizer")
  private String discretizer = "none";

  @Option(names = "--seed")
  private long seed = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    // The first run may build the product, which is no part of any figure.
    Trial.run(List.of(System.getProperty("discern.command"), "plugins", "--json"));
    // One method after another, so that the quick ones are not held up by the peers' long runs.
    Map<Path, Map<SolverSetup, Trial>> results = new LinkedHashMap<>();
    for (SolverSetup setup : setups) {
      for (Path table : tables()) {
        Trial trial = Trial.run(command(table, setup));
        results.computeIfAbsent(table, first -> new LinkedHashMap<>()).put(setup, trial);
        System.err.println(row(table, setup, trial));
      }
    }
    System.out.println(
        "| Table | Method | k | k bound | β | β bound | To best, s | To proof, s | Work, millions | Peak, MB |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Double> speedUps = new ArrayList<>();
    for (Map.Entry<Path, Map<SolverSetup, Trial>> result : results.entrySet()) {
      Map<SolverSetup, Trial> trials = result.getValue();
      trials.forEach((setup, trial) -> System.out.println(row(result.getKey(), setup, trial)));
      Trial auto = trials.get(SolverSetup.AUTO);
      if (auto != null && auto.proved()) {
        trials.entrySet().stream()
            .filter(entry -> entry.getKey().peer() && entry.getValue().result() != null)
            .mapToDouble(entry -> entry.getValue().secondsToProof(limit))
            .min()
            .ifPresent(peer -> speedUps.add(peer / auto.secondsToProof(limit)));
      }
    }
    speedUps.stream()
        .mapToDouble(Math::log)
        .average()
        .ifPresent(
            mean ->
                System.out.printf(
                    Locale.ROOT,
                    "%nOn the %d tables that auto proved and a peer could run, the geometric mean of the speed-up over the better peer is %.1f.%n",
                    speedUps.size(),
                    Math.exp(mean)));
    System.out.println(
        "\nA time after > is the limit of a run that gave no proof. It counts at that limit.");
    return 0;
  }

  private List<Path> tables() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (Path path : paths) {
      try (Stream<Path> files =
          Files.isDirectory(path)
              ? Files.list(path).filter(file -> file.toString().matches(".*\\.csv(\\.gz)?"))
              : Stream.of(path)) {
        tables.addAll(files.sorted().toList());
      }
    }
    return tables;
  }

  private List<String> command(Path table, SolverSetup setup) {
    return Stream.concat(
            Stream.of(
                System.getProperty("discern.command"),
                "select",
                table.toString(),
                "--json",
                "--discretizer=" + discretizer,
                "--time-limit=" + limit,
                "--threads=" + threads,
                "--seed=" + seed),
            setup.options().stream())
        .toList();
  }

  private String row(Path table, SolverSetup setup, Trial trial) {
    String start =
        "| "
            + table.getFileName().toString().replaceFirst("\\.csv(\\.gz)?$", "")
            + " | "
            + setup
            + " | ";
    JsonNode result = trial.result();
    if (result == null) {
      return start + trial.error() + " |";
    }
    return start
        + String.format(
            Locale.ROOT,
            "%s | %s | %s | %s | %.2f | %s | %.2f | %d |",
            result.path("k"),
            result.path("kLowerBound"),
            result.path("beta"),
            result.path("betaUpperBound"),
            trial.secondsToBest(),
            trial.proved()
                ? String.format(Locale.ROOT, "%.2f", trial.secondsToProof(limit))
                : "> " + limit,
            result.path("work").asDouble() / 1e6,
            trial.peakBytes() >> 20);
  }
}

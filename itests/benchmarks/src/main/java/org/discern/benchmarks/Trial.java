package org.discern.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the product as a process of its own.
 *
 * @param result its JSON, or null if it failed
 * @param peakBytes the most resident memory of it and its workers together; 0 where the system does
 *     not tell
 */
record Trial(@Nullable JsonNode result, String error, long peakBytes) {
  static Trial run(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("discern-benchmark", ".json");
    Path err = Files.createTempFile("discern-benchmark", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      long peak = 0;
      do {
        peak =
            Math.max(
                peak,
                Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .mapToLong(Trial::peakBytes)
                    .sum());
      } while (!process.waitFor(100, TimeUnit.MILLISECONDS));
      String error =
          "exit "
              + process.exitValue()
              + ": "
              + Files.readString(err).lines().findFirst().orElse("");
      return new Trial(
          process.exitValue() == 0 ? new ObjectMapper().readTree(out.toFile()) : null, error, peak);
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  boolean proved() {
    return result != null && result.path("status").asText().equals("optimal");
  }

  /** The seconds to the proof. A run that has none counts at its limit. */
  double secondsToProof(double limit) {
    return result != null && proved() ? result.path("seconds").path("solve").asDouble() : limit;
  }

  /** The seconds until the last better set. */
  double secondsToBest() {
    double seconds = 0;
    Map<String, Integer> best = new HashMap<>();
    for (JsonNode step : Objects.requireNonNull(result).path("history")) {
      Integer before = best.put(step.path("phase").asText(), step.path("best").asInt());
      if (before != null && before != step.path("best").asInt()) {
        seconds = step.path("seconds").asDouble();
      }
    }
    return seconds;
  }

  private static long peakBytes(ProcessHandle process) {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }
}

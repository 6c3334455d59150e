package org.discern.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Writes synthetic tables. A value is the feature's class effect, plus its loading on one of a few
 * hidden factors of the sample, plus noise; so features are correlated, as genes are.
 */
@Command(
    name = "generate",
    description = "Writes seeded, synthetic tables.",
    showDefaultValues = true)
final class Generator implements Callable<Integer> {
  private static final int FACTORS = 20;

  @Parameters(paramLabel = "FOLDER")
  private Path folder = Path.of(".");

  @Option(
      names = "--size",
      paramLabel = "SAMPLESxFEATURES",
      description = "One table of this size, in place of the paper's eleven shapes.")
  private @Nullable String size;

  @Option(
      names = "--numeric",
      description =
          "Numbers in place of 0 and 1, with a class effect in only a twentieth of the features.")
  private boolean numeric;

  @Option(names = "--seed")
  private long seed = 1;

  @Override
  public Integer call() throws IOException {
    Files.createDirectories(folder);
    for (TableShape shape : size == null ? TableShape.PAPER : List.of(TableShape.parse(size))) {
      Path file = folder.resolve("synthetic-" + shape.name() + ".csv");
      try (Writer out = Files.newBufferedWriter(file)) {
        write(shape, out);
      }
      System.out.println(file);
    }
    return 0;
  }

  private void write(TableShape shape, Writer out) throws IOException {
    SplittableRandom random = new SplittableRandom(seed * 31 + shape.name().hashCode());
    double[] effects = new double[shape.features()];
    double[] loadings = new double[shape.features()];
    Arrays.setAll(
        effects,
        j ->
            numeric && random.nextInt(20) > 0
                ? 0
                : (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.3, 1.3));
    Arrays.setAll(loadings, j -> random.nextGaussian());
    out.write(
        IntStream.range(0, shape.features())
            .mapToObj(j -> "f" + j)
            .collect(Collectors.joining(",", "sample,", ",class\n")));
    for (int sample = 0; sample < shape.first() + shape.second(); sample++) {
      boolean first = sample < shape.first();
      double[] factors = new double[FACTORS];
      Arrays.setAll(factors, f -> random.nextGaussian());
      StringBuilder line = new StringBuilder("s").append(sample);
      for (int j = 0; j < shape.features(); j++) {
        double value =
            (first ? 0.5 : -0.5) * effects[j]
                + loadings[j] * factors[j % FACTORS]
                + random.nextGaussian();
        if (numeric) {
          line.append(',').append((double) Math.round(1000 * value) / 1000);
        } else {
          line.append(value > 0 ? ",1" : ",0");
        }
      }
      out.append(line).append(first ? ",A\n" : ",B\n");
    }
  }
}

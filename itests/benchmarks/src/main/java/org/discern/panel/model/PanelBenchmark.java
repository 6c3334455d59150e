package org.discern.panel.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.Scores;
import org.discern.panel.classify.Softmax;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The kernels of a panel's search, on 10,000 cells of 20 types and a gene that is on in a tenth.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PanelBenchmark {
  private static final int CELLS = 10_000;
  private static final int TYPES = 20;

  private final SampleSet samples;
  private final Evidence gene;
  private final Softmax at;

  /** For the plain twins, by cell and then type. */
  private final double[][] scores = new double[CELLS][TYPES];

  private final double[][] evidence = new double[CELLS][TYPES];

  public PanelBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    Samples rows =
        Samples.of(
            Collections.nCopies(CELLS, "cell"),
            IntStream.range(0, CELLS).mapToObj(cell -> "type" + cell % TYPES).toList());
    samples = SampleSet.of("cells", rows, Optional.empty(), random.longs(CELLS).toArray());
    double[] values = random.doubles(CELLS).map(x -> x < 0.1 ? 1 + 10 * x : 0).toArray();
    gene = new Evidence(samples, Variable.of(Feature.numeric("gene", values)));
    at = new Softmax(Scores.of(samples, new Workers(1), gene.terms(1)));
    for (int cell = 0; cell < CELLS; cell++) {
      Arrays.setAll(scores[cell], type -> random.nextDouble(-3, 3));
      Arrays.setAll(evidence[cell], type -> random.nextDouble(-1, 1));
    }
  }

  @Benchmark
  public double softmax() {
    return new Softmax(at.scores()).loss();
  }

  @Benchmark
  public double softmaxPlain() {
    return plainLoss(0);
  }

  @Benchmark
  public double[] trial() {
    return at.lossesWith(List.of(gene), 0.1, 0);
  }

  @Benchmark
  public double trialPlain() {
    return plainLoss(0.1);
  }

  @Benchmark
  public double[] gain() {
    return at.residuals().gains(List.of(gene), 0);
  }

  /** With the scores in the place of the residuals. */
  @Benchmark
  public double gainPlain() {
    double gain = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      for (int type = 0; type < TYPES; type++) {
        gain += scores[cell][type] * evidence[cell][type];
      }
    }
    return gain;
  }

  private double plainLoss(double factor) {
    double loss = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      double sum = 0;
      for (int type = 0; type < TYPES; type++) {
        sum += Math.exp(scores[cell][type] + factor * evidence[cell][type]);
      }
      int own = samples.classOf(cell);
      loss +=
          samples.weight(cell) * (Math.log(sum) - scores[cell][own] - factor * evidence[cell][own]);
    }
    return loss;
  }
}

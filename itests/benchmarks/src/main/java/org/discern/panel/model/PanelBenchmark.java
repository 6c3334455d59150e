package org.discern.panel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.internal.jobs.Workers;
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
 * The steps of a panel's search, on 10,000 cells of 20 types and 1,000 genes that are on in a
 * tenth.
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
  private static final int[] GENES = IntStream.range(0, 1000).toArray();
  private static final int[] PANEL = IntStream.range(0, 60).toArray();

  private final SampleSet samples;
  private final List<FeatureMoments> genes = new ArrayList<>();
  private final Loss loss;
  private final Factor factor;
  private final double[] gains = new double[GENES.length];

  public PanelBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    Samples rows =
        Samples.of(
            Collections.nCopies(CELLS, "cell"),
            IntStream.range(0, CELLS).mapToObj(cell -> "type" + cell % TYPES).toList());
    samples = SampleSet.of("cells", rows, Optional.empty(), random.longs(CELLS).toArray());
    for (int gene : GENES) {
      int[] on = IntStream.range(0, CELLS).filter(cell -> random.nextInt(10) == 0).toArray();
      genes.add(
          new FeatureMoments(
              samples,
              Variable.of(
                  Feature.sparse(
                      "g" + gene,
                      CELLS,
                      on,
                      random.doubles(on.length, 1, 2).toArray(),
                      0,
                      on.length))));
    }
    loss =
        new Loss(
            new Distances(samples, genes, new ClassPairs(samples, genes, Map.of()), 0),
            PANEL.length,
            new Workers(1),
            Budget.unlimited());
    factor = loss.among(GENES).at(Point.of(PANEL));
  }

  @Benchmark
  public FeatureMoments momentsOfOneGene() {
    return new FeatureMoments(samples, genes.get(0).variable());
  }

  @Benchmark
  public double[] swap() {
    factor.remove(0);
    factor.greatestFalls(GENES, gains);
    factor.add(0, 1);
    return gains;
  }

  /** The same gains, from a factor that is made anew. */
  @Benchmark
  public double swapPlain() {
    return loss.price(Point.of(PANEL), GENES, gains);
  }
}

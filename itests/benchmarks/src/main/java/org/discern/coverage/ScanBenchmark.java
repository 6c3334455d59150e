package org.discern.coverage;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The distances of all pairs of 400 samples on 512 features. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScanBenchmark {
  private static final int SAMPLES = 400;
  private static final int FEATURES = 512;

  private final byte[][] levels = new byte[SAMPLES][FEATURES];
  private final int[] counts = new int[SAMPLES];
  private final long[] scratch = new long[SAMPLES];
  private final SampleBits bits;

  public ScanBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    long[][] plane = new long[FEATURES / 64][SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (int j = 0; j < FEATURES; j++) {
        levels[sample][j] = (byte) random.nextInt(2);
        plane[j / 64][sample] |= (long) levels[sample][j] << j;
      }
    }
    bits = new SampleBits(FEATURES, new long[][][] {plane}, null);
  }

  @Benchmark
  public int[] packed() {
    for (int a = 0; a < SAMPLES - 1; a++) {
      bits.countPartners(a, a + 1, SAMPLES, counts, scratch);
    }
    return counts;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UsePopCountInstruction")
  public int[] packedWithoutPopcount() {
    return packed();
  }

  @Benchmark
  public int[] plain() {
    for (int a = 0; a < SAMPLES - 1; a++) {
      for (int b = a + 1; b < SAMPLES; b++) {
        int count = 0;
        for (int j = 0; j < FEATURES; j++) {
          count += levels[a][j] != levels[b][j] ? 1 : 0;
        }
        counts[b] = count;
      }
    }
    return counts;
  }
}

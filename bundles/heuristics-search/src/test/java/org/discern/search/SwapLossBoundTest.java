package org.discern.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.Test;

class SwapLossBoundTest {
  @Test
  void theSlotsOfASwapNeverWeighMoreThanItsRowsAndAsMuchWhileTheyLast() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = random.nextInt(2, 150);
      BitSet all = new BitSet();
      all.set(0, columns);
      CoreRows rows = new CoreRows(new Core(new BitSet(), all));
      List<BitSet> plain =
          Stream.generate(() -> BitSet.valueOf(random.longs(3).toArray()).get(0, columns))
              .limit(10 + 20L * seed)
              .toList();
      plain.forEach(row -> rows.add(Row.atLeast(row, 1)));
      int[] weights = random.ints(plain.size(), 5, 20).toArray();
      BitSet critical = BitSet.valueOf(random.longs(7).toArray()).get(0, plain.size());
      boolean fit = critical.stream().map(row -> weights[row] / 5).sum() <= 128;
      SwapLossBound lossBound = new SwapLossBound(rows);

      lossBound.pack(critical.toLongArray(), weights, 5);

      for (int trial = 0; trial < 100; trial++) {
        int out = random.nextInt(columns);
        int in = random.nextInt(columns);
        int units =
            critical.stream()
                .filter(row -> plain.get(row).get(out) && !plain.get(row).get(in))
                .map(row -> weights[row] / 5)
                .sum();
        assertThat(
                Long.bitCount(lossBound.low[out] & ~lossBound.low[in])
                    + Long.bitCount(lossBound.high[out] & ~lossBound.high[in]))
            .isBetween(fit ? units : 0, units);
      }
    }
  }
}

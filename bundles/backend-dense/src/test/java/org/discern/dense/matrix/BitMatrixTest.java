package org.discern.dense.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BitMatrixTest {
  @Test
  void aTransposeSwapsLinesAndBits() {
    SplittableRandom random = new SplittableRandom(1);
    long[][] lines =
        Stream.generate(() -> random.longs(3).toArray()).limit(131).toArray(long[][]::new);

    long[][] transposed = BitMatrix.transposed(lines, 150);

    for (int bit = 0; bit < 150; bit++) {
      for (int line = 0; line < lines.length; line++) {
        assertThat(BitSet.valueOf(transposed[bit]).get(line))
            .isEqualTo(BitSet.valueOf(lines[line]).get(bit));
      }
    }
  }
}

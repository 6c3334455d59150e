package org.discern.api.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeatureTest {
  @Test
  void aSparseFeatureHasTheValuesOfItsDenseTwin() {
    Random random = new Random(1);
    double[] choices = {0, 0, 0, 0, 3, Double.NaN, Double.NEGATIVE_INFINITY, 0.1};
    for (int round = 0; round < 300; round++) {
      int kinds = random.nextInt(4, choices.length + 1);
      double[] all =
          random.ints(random.nextInt(1, 12), 0, kinds).mapToDouble(i -> choices[i]).toArray();
      int[] indices = IntStream.range(0, all.length).filter(i -> all[i] != 0).toArray();
      double[] values = Arrays.stream(indices).mapToDouble(i -> all[i]).toArray();
      Feature sparse = Feature.sparse("f", all.length, indices, values, 0, indices.length);
      Feature dense = Feature.numeric("f", all);

      assertThat(sparse.stored()).isEqualTo(indices.length);
      assertThat(sparse.values()).isEqualTo(all);
      assertThat(IntStream.range(0, all.length).mapToDouble(sparse::value).toArray())
          .isEqualTo(all);
      int[] anyRows = random.ints(random.nextInt(12), 0, all.length).toArray();
      int[] ascending = Arrays.stream(anyRows).sorted().distinct().toArray();
      assertThat(sparse.select(anyRows).values()).isEqualTo(dense.select(anyRows).values());
      assertThat(sparse.select(ascending).values()).isEqualTo(dense.select(ascending).values());
      assertThat(sparse.withStoredValues(Arrays.stream(values).map(v -> v / 3).toArray()).values())
          .isEqualTo(Arrays.stream(all).map(v -> v / 3).toArray());
    }
  }

  @Test
  void indicesMustAscendAmongTheSamples() {
    for (int[] indices : new int[][] {{1, 1}, {2, 1}, {-1, 0}, {0, 3}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Feature.sparse("f", 3, indices, new float[] {1, 2}, 0, 2));
    }
  }
}

package org.discern.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static final List<String> TWO = List.of("a", "b");

  @Test
  void sparseRowsInAnyOrderGiveTheValuesOfTheDenseTable() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[][] rows = new double[1 + random.nextInt(6)][1 + random.nextInt(6)];
      List<Integer> order = new ArrayList<>(IntStream.range(0, rows[0].length).boxed().toList());
      List<String> names = order.stream().map(column -> "f" + column).toList();
      int[] starts = new int[rows.length + 1];
      int[] columns = new int[36];
      double[] values = new double[36];
      int stored = 0;
      for (int row = 0; row < rows.length; row++) {
        Collections.shuffle(order, random);
        for (int column : order.subList(0, random.nextInt(order.size() + 1))) {
          rows[row][column] = random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian();
          columns[stored] = column;
          values[stored++] = rows[row][column];
        }
        starts[row + 1] = stored;
      }
      List<String> classes = Collections.nCopies(rows.length, "x");

      Table dense = Tables.dense(rows, names, classes);
      Table sparse =
          Tables.sparseRows(
              starts,
              Arrays.copyOf(columns, stored),
              Arrays.copyOf(values, stored),
              names,
              classes);

      assertThat(sparse.features()).allMatch(Feature::sparse);
      for (int column = 0; column < names.size(); column++) {
        int f = column;
        double[] expected = Arrays.stream(rows).mapToDouble(row -> row[f]).toArray();
        assertThat(dense.features().get(f).values()).isEqualTo(expected);
        assertThat(sparse.features().get(f).values()).isEqualTo(expected);
      }
    }
  }

  @Test
  void refusesArraysThatDoNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tables.dense(new double[][] {{1, 2}, {1, 2, 3}}, TWO, TWO))
        .withMessage("row 1 has 3 values for 2 features");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tables.dense(new double[][] {{1, 2}}, TWO, TWO))
        .withMessage("1 rows for 2 classes");
    refuses(new int[] {0, 2}, new int[] {0, 1}, "needs 3");
    refuses(new int[] {0, 1, 1}, new int[] {0, 1}, "starts must rise");
    refuses(new int[] {0, 3, 2}, new int[] {0, 1}, "starts must rise");
    refuses(new int[] {0, 1, 2}, new int[] {0, 2}, "below 2");
    refuses(new int[] {0, 2, 2}, new int[] {1, 1}, "feature b repeat");
  }

  private static void refuses(int[] starts, int[] columns, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tables.sparseRows(starts, columns, new double[] {1, 1}, TWO, TWO))
        .withMessageContaining(words);
  }
}

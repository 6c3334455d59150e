package org.discern.dense.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.List;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.Test;

class ActiveColumnsTest {
  private final LinearProgram program =
      LinearProgram.covering(4, List.of(Row.atLeast(BitSet.valueOf(new long[] {0b1011}), 2)));
  private final RowPool pool = new RowPool(program);

  /** Without column 0, which is fixed at 1. */
  private final ActiveColumns columns =
      new ActiveColumns(
          new ActiveColumns(program, pool, 1), new int[] {1, 2, 3}, new double[] {1, 0, 0, 0});

  @Test
  void aRowThatIsHeldIsShared() {
    DenseRow held = columns.row(0);

    System.gc();

    assertThat(columns.row(0)).isSameAs(held);
  }

  @Test
  void aRowThatNobodyHoldsIsLetGoAndComesBackForNoWork() {
    long atFirst = pool.work().pending();
    WeakReference<DenseRow> first = new WeakReference<>(columns.row(0));
    long unpacked = pool.work().pending();

    System.gc();
    assertThat(first.get()).isNull();
    DenseRow again = columns.row(0);

    assertThat(again.coefficients()).containsExactly(1, 0, 1);
    assertThat(again.demand()).isEqualTo(1);
    assertThat(pool.work().pending()).isEqualTo(unpacked).isGreaterThan(atFirst);
  }
}

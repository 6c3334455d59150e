package org.discern.commonsmath;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.Row;
import org.discern.conformance.LpBackendContract;
import org.junit.jupiter.api.Test;

class CommonsMathBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new CommonsMathBackend();
  }

  @Test
  void refusesAProgramThatIsTooLarge() {
    BitSet all = new BitSet();
    all.set(0, 5000);
    LinearProgram wide = LinearProgram.covering(all.length(), List.of(Row.atLeast(all, 1)));

    assertThatThrownBy(() -> backend().solve(wide, Basis.NONE, Budget.unlimited()))
        .isInstanceOf(DiscernException.class)
        .hasMessageContainingAll("commons-math", "5000 columns", "`lp`");
  }
}

package org.discern.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.conformance.MipBackendContract;
import org.junit.jupiter.api.Test;

class OjAlgoMipTest extends MipBackendContract {
  @Override
  protected MipBackend backend() {
    return new OjAlgoBackend();
  }

  @Override
  protected double shareOfCases() {
    return 0.2;
  }

  @Test
  void keepsItsStartWhenThereIsNoWorkToSpend() {
    int[] all = IntStream.generate(() -> 1).limit(60).toArray();
    MipRequest request = MipRequest.of(OjAlgoLpTest.dense(1, 30, 60)).withStart(all);

    assertThat(backend().solve(request, Budget.unlimited().fork(0)).values()).isEqualTo(all);
  }

  @Test
  void spendsTheSameWorkEachTime() {
    MipRequest request = MipRequest.of(OjAlgoLpTest.dense(1, 20, 30));
    Budget first = Budget.unlimited();
    Budget second = Budget.unlimited();

    assertThat(backend().solve(request, first).values())
        .isEqualTo(backend().solve(request, second).values());
    assertThat(first.spent()).isPositive().isEqualTo(second.spent());
  }

  @Test
  void leavesNoThreadBehind() throws InterruptedException {
    backend().solve(MipRequest.of(OjAlgoLpTest.dense(1, 10, 20)), Budget.unlimited());

    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("ojAlgo")) {
        thread.join(patience().toMillis());
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }

  @Test
  void refusesAProgramWhoseTableauCannotFit() {
    LinearProgram one = OjAlgoLpTest.dense(1, 1, 20);
    LinearProgram tall = one.withRows(Collections.nCopies(100_000, one.rows().get(0)));

    assertThatThrownBy(() -> backend().solve(MipRequest.of(tall), Budget.unlimited()))
        .isInstanceOf(DiscernException.class)
        .hasMessageContainingAll("ojalgo", "100000 rows", "dense");
  }
}

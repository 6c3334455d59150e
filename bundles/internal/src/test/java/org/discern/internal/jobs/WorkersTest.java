package org.discern.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void noStepRunsOnAfterAFailure() {
    Thread caller = Thread.currentThread();
    Semaphore begun = new Semaphore(0);
    AtomicInteger unfinished = new AtomicInteger();

    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      1000,
                      Integer.MAX_VALUE,
                      step -> {
                        if (Thread.currentThread().equals(caller)) {
                          begun.acquireUninterruptibly();
                          throw new OutOfMemoryError();
                        }
                        unfinished.incrementAndGet();
                        begun.release();
                        LockSupport.parkNanos(200_000_000);
                        unfinished.decrementAndGet();
                      }))
          .isInstanceOf(OutOfMemoryError.class);
      assertThat(unfinished).hasValue(0);
    }
  }

  @Test
  void theFailureOfTheFirstStepIsThrownThoughALaterOneFailsSooner() {
    Semaphore laterFailed = new Semaphore(0);

    assertThatThrownBy(
            () ->
                Workers.loop(
                    2,
                    2,
                    step -> {
                      if (step == 0) {
                        laterFailed.acquireUninterruptibly();
                      } else {
                        laterFailed.release();
                      }
                      throw new IllegalStateException("step " + step);
                    }))
        .hasMessage("step 0");
  }
}

package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.junit.jupiter.api.Test;

/** What plug-ins of every kind must do, and the settings of all contracts. */
public abstract class PluginContract {
  private static final int THREADS = 4;
  private static final long MILLIS_BEFORE_CANCEL = 100;

  PluginContract() {}

  abstract Plugin plugin();

  /** How long a call that must stop is waited for. It tells a hang, and measures no speed. */
  protected Duration patience() {
    return Duration.ofSeconds(30);
  }

  /** The share of the seeded cases to run. Lower it for a plug-in whose calls are costly. */
  protected double shareOfCases() {
    return 1;
  }

  @Test
  void hasAnIdThatUsersCanTypeAndOneLineAboutItself() {
    assertThat(plugin().id()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(plugin().description()).isNotBlank().hasLineCount(1);
  }

  /** Runs a check for each seed, and names the seed that fails. */
  final void forSeeds(int count, IntConsumer check) {
    IntStream.range(0, cases(count)).forEach(seed -> check(seed, check));
  }

  /** As {@link #forSeeds}, on several threads at once. */
  final void forSeedsAtOnce(int count, IntConsumer check) {
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, Math.max(THREADS, cases(count)))
                  .mapToObj(seed -> CompletableFuture.runAsync(() -> check(seed, check), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw new AssertionError("among concurrent calls, " + e.getMessage(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  /** The result of a call that must not hang. */
  final <T> T ending(Supplier<T> call) {
    return assertTimeoutPreemptively(patience(), call::get, "the call outlived its budget");
  }

  /** Budgets without a work limit that end shortly: by cancellation, and by their deadline. */
  static List<Supplier<Budget>> endingMidway() {
    return List.of(
        () -> {
          Budget budget = Budget.unlimited();
          CompletableFuture.delayedExecutor(
                  MILLIS_BEFORE_CANCEL, TimeUnit.MILLISECONDS, Runnable::run)
              .execute(budget::cancel);
          return budget;
        },
        () -> Budget.of(Duration.ofMillis(MILLIS_BEFORE_CANCEL), Budget.UNLIMITED));
  }

  private int cases(int count) {
    return (int) Math.ceil(count * shareOfCases());
  }

  private static void check(int seed, IntConsumer check) {
    try {
      check.accept(seed);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + ": " + e, e);
    }
  }
}

package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.panel.PanelSearch;
import org.junit.jupiter.api.Test;

/** Each check must fail a panel heuristic that has the fault it looks for. */
class PlantedPanelFaultsTest {
  @Test
  void failsOneThatImprovesNothing() {
    fails(
        contract(search -> search.propose(search.best()))
            ::proposesAllowedPanelsThatBeatAMiddlingOne,
        "share of panels improved");
  }

  @Test
  void failsOneThatMisusesTheSearch() {
    fails(
        contract(search -> search.propose(new int[] {1, 1}))::endsWhenTheWorkRunsOut,
        "not allowed");
    fails(
        contract(search -> search.draft().add(search.features()))::endsWhenTheWorkRunsOut,
        "does not exist");
    fails(contract(search -> search.draft().remove(1))::endsWhenTheWorkRunsOut, "the draft lacks");
    fails(
        contract(
                search ->
                    CompletableFuture.runAsync(() -> search.propose(search.best()))
                        .exceptionally(hidden -> null)
                        .join())
            ::endsWhenTheWorkRunsOut,
        "another thread");
  }

  @Test
  void failsOneThatOutlivesItsBudget() {
    PanelHeuristicContract deaf =
        contract(
            search -> {
              while (!Thread.interrupted()) {
                LockSupport.park();
              }
            });

    fails(deaf::endsWhenTheWorkRunsOut, "outlived");
    fails(deaf::endsWhenCancelledOrOutOfTime, "outlived");
  }

  @Test
  void failsOneThatKeepsState() {
    AtomicInteger turns = new AtomicInteger();

    fails(
        contract(
                search -> {
                  for (int left = turns.incrementAndGet(); left > 0; left--) {
                    search.propose(search.best());
                  }
                })
            ::aTurnDependsOnItsSearchAlone,
        "alone and among");
  }

  private static void fails(ThrowingCallable check, String reason) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(reason);
  }

  private static PanelHeuristicContract contract(Consumer<PanelSearch> turn) {
    return new PanelHeuristicContract() {
      @Override
      protected PanelHeuristic heuristic() {
        return new Planted("planted", "Has a fault", turn);
      }

      @Override
      protected Duration patience() {
        return Duration.ofSeconds(2);
      }
    };
  }

  private record Planted(String id, String description, Consumer<PanelSearch> turn)
      implements PanelHeuristic {
    @Override
    public void search(PanelSearch search) {
      turn.accept(search);
    }
  }
}

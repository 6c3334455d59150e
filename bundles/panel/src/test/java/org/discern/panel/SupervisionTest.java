package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.panel.PanelRequest;
import org.discern.api.panel.PanelSearch;
import org.discern.api.selection.Service;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.jobs.JobHandle;
import org.discern.panel.result.PanelResult;
import org.junit.jupiter.api.Test;

/** Heuristics that misbehave, go away or help, in a job whose best panel is g0, g1 and g2. */
class SupervisionTest {
  private static final Table TABLE = Tables.planted(1, 90, 3, 20, 3, 3);
  private static final PanelRequest THREE = PanelRequest.builder(3).threads(1).build();

  private final PanelService service = Tables.service();

  @Test
  void oneThatThrowsIsSetAsideForTheWholeJob() throws InterruptedException {
    AtomicInteger turns = new AtomicInteger();
    plant(
        "throws",
        100,
        search -> {
          turns.incrementAndGet();
          throw new IllegalStateException("broken");
        });

    assertGoodDespite(service.start(TABLE, THREE).result(), "throws was set aside");
    assertThat(turns).hasValue(1);
  }

  @Test
  void oneThatProposesAForbiddenPanelIsSetAside() throws InterruptedException {
    plant("greedy", 100, search -> search.propose(IntStream.range(0, search.features()).toArray()));

    assertGoodDespite(
        service.start(TABLE, THREE).result(),
        "greedy was set aside: it proposed a panel that does not meet");
  }

  @Test
  void oneThatIsRemovedInItsTurnIsNoted() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    PanelHeuristic endless =
        plant(
            "endless",
            100,
            search -> {
              begun.countDown();
              while (search.budget().spend(1)) {
                LockSupport.parkNanos(1_000_000);
              }
            });
    JobHandle<PanelResult> job = service.start(TABLE, THREE);

    begun.await();
    service.removeHeuristic(endless);

    assertGoodDespite(job.result(), "endless went away during the job");
  }

  @Test
  void aBetterProposalIsTakenAndAWorseOneIsNot() throws InterruptedException {
    // Copies of one strong marker look best one by one, and so fill the panel that a search starts
    // from.
    Table table = Tables.with(TABLE, copy("h1"), copy("h2"), copy("h3"));
    List<List<String>> seen = new CopyOnWriteArrayList<>();
    Consumer<PanelSearch> watch =
        search -> seen.add(IntStream.of(search.best()).mapToObj(search::name).toList());
    plant("better", 300, watch.andThen(search -> search.propose(named(search, "g1", "g2", "h1"))));
    plant("worse", 200, watch.andThen(search -> search.propose(named(search, "g7", "g8", "g9"))));
    plant("last", 100, watch);

    PanelResult panel = service.start(table, THREE).result();

    assertThat(seen.get(0)).containsExactly("h1", "h2", "h3");
    assertThat(seen.subList(1, 3)).containsOnly(List.of("g1", "g2", "h1"));
    assertThat(panel.outcome().heuristics())
        .extracting(Service::id)
        .containsExactly("better", "greedy-swap", "last", "worse");
  }

  private static Feature copy(String name) {
    Feature marker = TABLE.features().get(0);
    return Tables.numeric(name, marker.samples(), i -> marker.value(i) + (i % 3 == 0 ? 3 : 0));
  }

  private static int[] named(PanelSearch search, String... names) {
    return IntStream.range(0, search.features())
        .filter(f -> List.of(names).contains(search.name(f)))
        .toArray();
  }

  private static void assertGoodDespite(PanelResult panel, String warning) {
    assertThat(panel.warnings()).singleElement().asString().contains(warning);
    assertThat(Tables.names(panel)).containsExactly("g0", "g1", "g2");
    assertThat(panel.heldOutAccuracy().orElseThrow()).isGreaterThan(0.9);
  }

  private PanelHeuristic plant(String id, int ranking, Consumer<PanelSearch> turn) {
    PanelHeuristic heuristic = new Planted(id, "Planted by a test", turn);
    service.addHeuristic(heuristic, Map.of("service.ranking", ranking));
    return heuristic;
  }

  private record Planted(String id, String description, Consumer<PanelSearch> turn)
      implements PanelHeuristic {
    @Override
    public void search(PanelSearch search) {
      turn.accept(search);
    }
  }
}

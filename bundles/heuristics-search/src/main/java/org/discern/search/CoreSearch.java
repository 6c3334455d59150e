package org.discern.search;

import java.util.SplittableRandom;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** Solves the question exactly on one small {@link Core} after another. */
@Component(property = "service.ranking:Integer=20")
public final class CoreSearch implements Heuristic {
  private static final int SHARE = 1;

  private static final int SMALLEST = 20;
  private static final int LARGEST = 150;
  private static final long LEAST_WORK = 60_000_000;
  private static final int PARTS = 3;

  @Override
  public String id() {
    return "core";
  }

  @Override
  public String description() {
    return "Branch and bound on the few features that the LP leaves in doubt";
  }

  @Override
  public int share() {
    return SHARE;
  }

  @Override
  public void search(Search search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    long work = Math.max(LEAST_WORK, search.budget().workLeft() / PARTS);
    while (!search.budget().exhausted()) {
      int more = (int) (SMALLEST * Math.pow((double) LARGEST / SMALLEST, random.nextDouble()));
      Core core = Core.around(search, more, random);
      if (random.nextBoolean() && search.best().isPresent()) {
        core = core.towards(search.best().get(), search.free());
      }
      if (search.solve(core.in(), core.open(), work) == Search.Outcome.NONE
          && core.open().equals(search.free())) {
        return;
      }
    }
  }
}

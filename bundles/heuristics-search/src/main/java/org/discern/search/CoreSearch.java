package org.discern.search;

import java.util.SplittableRandom;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** Solves the question exactly on one small {@link Core} after another. */
@Component(property = "service.ranking:Integer=20")
public final class CoreSearch implements Heuristic {
  private static final int SMALLEST = Integer.getInteger("c.min", 30);
  private static final int LARGEST = Integer.getInteger("c.max", 260);
  private static final long LEAST_WORK = Integer.getInteger("c.work", 20_000_000);
  private static final int PARTS = Integer.getInteger("c.parts", 8);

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
    return Integer.getInteger("s.core", 3);
  }

  @Override
  public void search(Search search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    long work = Math.max(LEAST_WORK, search.budget().workLeft() / PARTS);
    while (!search.budget().exhausted()) {
      Core core = Core.around(search, random.nextInt(SMALLEST, LARGEST + 1), random);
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

package org.discern.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Service;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.SamplePair;
import org.jspecify.annotations.Nullable;

/**
 * The search on one ladder, a round at a time. A round gives every heuristic a turn at the ceiling,
 * where "no" is easiest to prove, and at a level nearer the best set, where "yes" is easiest to
 * find. After a round that settles nothing, the next gets more work.
 */
final class Inquiry {
  private static final long FIRST_EFFORT = 3_000_000;
  private static final int FIRST_SCANS = 2;
  private static final double GROWTH = 1.3;
  private static final long MOST_EFFORT = 1L << 50;

  // Once the rounds are long and the gap is small, what is left is mostly a proof. So the
  // heuristics that prove get a multiple of their share.
  private static final long LONG_EFFORT = 50_000_000;
  private static final int SMALL_GAP = 2;
  private static final int PROVERS_FACTOR = 3;

  private static final int MOST_LEARNT = 1500;
  private static final PairQuery ANY_MISS = new PairQuery(0, 1, 1);

  final Ladder ladder;

  private final Workplace place;
  private final Incumbent incumbent;
  private final Relaxations relaxations;
  private final SplittableRandom seeds;
  private final Set<SamplePair> learnt = new LinkedHashSet<>();
  private final Set<LpPoint> rounded = Collections.newSetFromMap(new WeakHashMap<>());
  private final Bookmarks bookmarks;
  private long effort;
  private long furtherLpWork;
  private int stride = Integer.MAX_VALUE;
  private long stalled;

  Inquiry(Phase phase, Workplace place, Incumbent incumbent, Relaxations relaxations) {
    this.place = place;
    this.incumbent = incumbent;
    this.relaxations = relaxations;
    ladder = new Ladder(phase, place.problem(), incumbent);
    bookmarks = new Bookmarks(place);
    restart();
    seeds = new SplittableRandom(place.seed() * 31 + phase.name().hashCode());
  }

  /**
   * The work of the rounds since this phase or an earlier one last changed the next one's
   * questions.
   */
  long stalled() {
    return stalled;
  }

  /** An earlier phase has changed the questions, so the search starts small again. */
  void restart() {
    effort = Math.max(FIRST_EFFORT, FIRST_SCANS * place.problem().scanWork());
    furtherLpWork = 0;
    stride = Integer.MAX_VALUE;
    stalled = 0;
  }

  /**
   * Brings the ceiling down to the LP's. The duals of one level refute all that lie above a line,
   * so this is Newton's method; while they refute nothing, it climbs from the best set in growing
   * steps.
   */
  void relax() {
    int level = ladder.reached() + 1;
    for (long step = 4; ladder.open() && !place.budget().exhausted(); step *= 4) {
      LpPoint point = relaxation(level);
      boolean lowered = ladder.refute(point.duals);
      if (point.paused || (level == ladder.ceiling() && !lowered)) {
        break;
      }
      level =
          lowered || ladder.phase == Phase.SIZE
              ? ladder.ceiling()
              : (int) Math.min(ladder.ceiling(), level + step);
    }
  }

  /** Gives the heuristics a round, and says whether there were any. */
  boolean round() {
    List<Entrant> heuristics = place.toolbox().heuristics(place.budget());
    if (heuristics.isEmpty()) {
      return false;
    }
    long before = place.budget().spent();
    int reached = ladder.reached();
    int gap = ladder.ceiling() - reached;
    stride = incumbent.best().isEmpty() ? 1 : Math.max(1, Math.min(stride, gap / 2));
    Map<Target, Integer> levels = new LinkedHashMap<>();
    IntStream.of(ladder.reached() + stride, ladder.ceiling())
        .distinct()
        .forEach(
            level ->
                levels.put(
                    new Target(place.problem(), ladder.question(level), relaxation(level), learnt),
                    level));
    // Rounding an LP may have changed the best set, or a level's own duals may refute it.
    if (levels.keySet().stream().noneMatch(target -> ladder.refute(target.relaxation.duals))
        && gap == ladder.ceiling() - ladder.reached()) {
      if (collect(turns(levels, heuristics), levels)) {
        stride = (int) Math.min(Integer.MAX_VALUE, 2L * stride);
        furtherLpWork = 0;
      } else {
        stride /= 2;
        effort = Math.min(MOST_EFFORT, (long) (effort * GROWTH));
        furtherLpWork = 2 * effort;
      }
    }
    stalled =
        ladder.reached() > reached && ladder.phase != Phase.BETA
            ? 0
            : stalled + place.budget().spent() - before;
    return true;
  }

  /** A level's relaxation. Rounded up, it is a set. */
  private LpPoint relaxation(int level) {
    Question question = ladder.question(level);
    LpPoint point = relaxations.of(question, furtherLpWork);
    Problem problem = place.problem();
    Demand demand = problem.demand(question);
    BitSet support = point.support();
    if (rounded.add(point)
        && support.cardinality() <= ladder.question(ladder.reached() + 1).maxSize()) {
      problem
          .model()
          .recount(support, demand, ANY_MISS, place.budget())
          .flatMap(recount -> problem.assess(support, demand, recount))
          .ifPresent(incumbent::offer);
    }
    return point;
  }

  private List<Turn> turns(Map<Target, Integer> levels, List<Entrant> heuristics) {
    long shares = heuristics.stream().mapToLong(this::weight).sum();
    long unit = Math.min(effort, 1 + place.budget().workLeft() / (shares * levels.size()));
    List<Turn> turns = new ArrayList<>();
    for (Entrant heuristic : heuristics) {
      levels.forEach(
          (target, level) -> {
            boolean suited =
                levels.size() == 1 || heuristic.proves() == (level == ladder.ceiling());
            long work = 1 + unit * weight(heuristic) / (suited ? 1 : 4);
            List<Bookmark> parts = bookmarks.of(heuristic, target.question, work);
            if (parts.isEmpty()) {
              turns.add(turn(heuristic, target, work, null));
            }
            for (Bookmark part : parts) {
              turns.add(turn(heuristic, target, 1 + work / parts.size(), part));
            }
          });
    }
    bookmarks.clear();
    return turns;
  }

  private long weight(Entrant heuristic) {
    boolean closing = effort > LONG_EFFORT && ladder.ceiling() - ladder.reached() <= SMALL_GAP;
    return heuristic.weight() * (closing && heuristic.proves() ? PROVERS_FACTOR : 1L);
  }

  private Turn turn(Entrant heuristic, Target target, long work, @Nullable Bookmark bookmark) {
    return new Turn(
        place, heuristic.plugin(), target, incumbent.best(), work, seeds.nextLong(), bookmark);
  }

  /**
   * Takes the turns' findings in their order, and says whether one settled something. The turns
   * after that one are spared: they count for nothing, as if one thread had never begun them. Only
   * a resumed search of a question that is still open goes on, since it would be lost.
   */
  private boolean collect(List<Turn> turns, Map<Target, Integer> levels) {
    List<Turn> resumed = turns.stream().filter(turn -> turn.exact.bookmark().isPresent()).toList();
    Set<Turn> spared = new HashSet<>();
    boolean settled = false;
    try {
      place.crew().start(turns);
      for (Turn turn : turns) {
        if (place.crew().finish(turn)
            && (!spared.contains(turn) || place.budget().expired())
            && adopt(turn, Objects.requireNonNull(levels.get(turn.target)))) {
          settled = true;
          turns.stream()
              .filter(other -> !resumed.contains(other) || !ladder.asks(other.question()))
              .forEach(spared::add);
          spared.forEach(other -> other.budget().cancel());
        }
      }
    } finally {
      turns.forEach(turn -> turn.budget().cancel());
    }
    return settled;
  }

  /** Makes a turn's findings the job's, and says whether they move the best set or the ceiling. */
  private boolean adopt(Turn turn, int level) {
    turn.settleAccounts();
    remember(turn.learnt());
    turn.exact.bookmark().ifPresent(bookmark -> bookmarks.keep(turn, bookmark));
    Optional<Service> refuter =
        turn.exact
            .closedPartOf()
            .filter(Division::closePart)
            .map(division -> division.backend)
            .or(turn.exact::refutedBy);
    refuter.ifPresent(backend -> ladder.refute(level, backend));
    return turn.found().map(incumbent::offer).orElse(false) || refuter.isPresent();
  }

  private void remember(List<SamplePair> pairs) {
    learnt.addAll(pairs);
    for (Iterator<SamplePair> oldest = learnt.iterator();
        learnt.size() > MOST_LEARNT;
        oldest.remove()) {
      oldest.next();
    }
  }
}

package org.discern.engine.phases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.plugins.ScheduledHeuristic;
import org.discern.engine.search.HeuristicRounds;
import org.discern.engine.search.Incumbent;
import org.discern.engine.search.ReducedQuestion;

/**
 * The search of one phase: first its LP bound, then rounds of heuristics. A round asks the question
 * at the ceiling, where "no" is easiest to prove, and one nearer the best set, where "yes" is
 * easiest to find. After a round that settles nothing, the next gets more work.
 */
final class PhaseSearch {
  private static final long FIRST_EFFORT = 3_000_000;
  private static final int FIRST_SCANS = 2;
  private static final double GROWTH = 1.3;
  private static final long MOST_EFFORT = 1L << 50;

  // Once the rounds are long and the gap is small, what is left is mostly a proof. So the
  // heuristics that prove get a multiple of their share.
  private static final long LONG_EFFORT = 50_000_000;
  private static final int SMALL_GAP = 2;
  private static final int PROVERS_FACTOR = 3;

  private final PhaseBounds bounds;
  private final SolveContext context;
  private final Incumbent incumbent;
  private final RowGeneration rowGeneration;
  private final HeuristicRounds rounds;
  private final Set<LpRelaxation> rounded = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean relaxed;
  private long effort;
  private long furtherLpWork;

  /** How many levels above the best set the nearer question lies. */
  private int stride;

  private long stalled;

  PhaseSearch(PhaseBounds bounds, SolveContext context, RowGeneration rowGeneration) {
    this.bounds = bounds;
    this.context = context;
    this.rowGeneration = rowGeneration;
    incumbent = bounds.incumbent();
    rounds =
        new HeuristicRounds(
            context, incumbent, context.seed() * 31 + bounds.phase().name().hashCode());
    restart();
  }

  PhaseBounds bounds() {
    return bounds;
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
    relaxed = false;
    effort = Math.max(FIRST_EFFORT, FIRST_SCANS * context.problem().scanWork());
    furtherLpWork = 0;
    stride = Integer.MAX_VALUE;
    stalled = 0;
  }

  /** Takes the next step, and says whether there was one: a round needs a heuristic. */
  boolean step() {
    if (!relaxed) {
      relaxed = true;
      relax();
      return true;
    }
    List<ScheduledHeuristic> heuristics = context.plugins().heuristics(context.budget());
    if (!heuristics.isEmpty()) {
      round(heuristics);
    }
    return !heuristics.isEmpty();
  }

  /**
   * Brings the ceiling down to the LP's. The duals of one level refute all that lie above a line,
   * so this is Newton's method; while they refute nothing, it climbs from the best set in growing
   * steps.
   */
  private void relax() {
    int level = bounds.reached() + 1;
    for (long step = 4; bounds.open() && !context.budget().exhausted(); step *= 4) {
      LpRelaxation point = relaxation(level);
      boolean lowered = bounds.refute(point.duals());
      if (point.paused() || (level == bounds.ceiling() && !lowered)) {
        break;
      }
      level =
          lowered || bounds.phase() == Phase.SIZE
              ? bounds.ceiling()
              : (int) Math.min(bounds.ceiling(), level + step);
    }
  }

  private void round(List<ScheduledHeuristic> heuristics) {
    long spentBefore = context.budget().spent();
    int reached = bounds.reached();
    int gap = bounds.gap();
    stride = incumbent.best().isEmpty() ? 1 : Math.max(1, Math.min(stride, gap / 2));
    Map<Integer, ReducedQuestion> questions = new LinkedHashMap<>();
    for (int level : IntStream.of(reached + stride, bounds.ceiling()).distinct().toArray()) {
      questions.put(level, rounds.reduce(bounds.question(level), relaxation(level)));
    }
    // A level's own duals may refute it, or rounding its LP may have changed the best set.
    boolean lowered = refuteByDuals(questions.values());
    if (!lowered && bounds.gap() == gap) {
      boolean settled = rounds.run(heuristics, goals(questions), effort(), bounds::asks);
      adapt(settled);
    }
    boolean changedNextPhase = bounds.reached() > reached && bounds.phase() != Phase.BETA;
    stalled = changedNextPhase ? 0 : stalled + context.budget().spent() - spentBefore;
  }

  /** Stops at the first duals that lower the ceiling, and says whether any did. */
  private boolean refuteByDuals(Collection<ReducedQuestion> questions) {
    for (ReducedQuestion question : questions) {
      boolean lowered = bounds.refute(question.duals());
      if (lowered) {
        return true;
      }
    }
    return false;
  }

  private List<HeuristicRounds.Goal> goals(Map<Integer, ReducedQuestion> questions) {
    List<HeuristicRounds.Goal> goals = new ArrayList<>();
    questions.forEach(
        (level, question) ->
            goals.add(
                new HeuristicRounds.Goal(
                    question,
                    level == bounds.ceiling(),
                    backend -> bounds.refute(level, backend))));
    return goals;
  }

  private HeuristicRounds.Effort effort() {
    boolean closing = effort > LONG_EFFORT && bounds.gap() <= SMALL_GAP;
    return new HeuristicRounds.Effort(effort, closing ? PROVERS_FACTOR : 1);
  }

  /**
   * After a success the next round aims further, and after a failure it aims nearer and works
   * longer.
   */
  private void adapt(boolean settled) {
    if (settled) {
      stride = (int) Math.min(Integer.MAX_VALUE, 2L * stride);
      furtherLpWork = 0;
    } else {
      stride /= 2;
      effort = Math.min(MOST_EFFORT, (long) (effort * GROWTH));
      furtherLpWork = 2 * effort;
    }
  }

  /** A level's relaxation. Rounded up, it is a set. */
  private LpRelaxation relaxation(int level) {
    Question question = bounds.question(level);
    LpRelaxation point = rowGeneration.of(question, furtherLpWork);
    BitSet support = point.support();
    boolean unseen = rounded.add(point);
    if (unseen && support.cardinality() <= bounds.question(bounds.reached() + 1).maxSize()) {
      context.problem().check(support, question, context.budget()).ifPresent(incumbent::offer);
    }
    return point;
  }
}

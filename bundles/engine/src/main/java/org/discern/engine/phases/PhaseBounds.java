package org.discern.engine.phases;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.discern.api.search.Question;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Service;
import org.discern.engine.bounds.DualBound;
import org.discern.engine.plugins.ActivePlugins;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;
import org.discern.engine.search.Incumbent;
import org.discern.internal.coverage.SamplePair;
import org.discern.supervision.PluginFault;
import org.jspecify.annotations.Nullable;

/**
 * The bound of one phase, and its proof. The phase's questions are numbered by level, each harder
 * than the one below: the level is α or β itself, or minus k. The best set reaches one level, and
 * the ceiling is the highest that has not been refuted.
 *
 * <p>The questions follow the best set. A ceiling outlives a change of that set, since a greater α
 * or a smaller k only makes them harder. The exception is β after α has risen, which may have
 * raised k: those bounds are replaced.
 */
public final class PhaseBounds {
  private final Phase phase;

  private final Problem problem;
  private final Incumbent incumbent;
  private int certified;
  private @Nullable Certificate certificate;
  private int searched = Integer.MAX_VALUE;
  private @Nullable Service searcher;

  PhaseBounds(Phase phase, Problem problem, Incumbent incumbent) {
    this.phase = phase;
    this.problem = problem;
    this.incumbent = incumbent;
    if (phase == Phase.ALPHA) {
      certified = problem.mostAlpha();
    } else if (phase == Phase.SIZE) {
      certified = -problem.included().cardinality();
      certificate = DualBound.none(problem).certificate(problem.least());
    } else {
      certified = problem.capacity().beta();
      SamplePair pair = problem.capacity().leastAlike();
      // A pair that cannot get what it demands makes the bound as great as its weight.
      certificate =
          pair == null
              ? null
              : new Certificate(
                  problem.least().alpha(),
                  certified + 1,
                  List.of(DualBound.dual(problem.model(), pair, problem.features() + 1)));
    }
  }

  Phase phase() {
    return phase;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  Question question(int level) {
    Question least = problem.least();
    int alpha = incumbent.best().map(FeatureSet::alpha).orElse(least.alpha());
    return switch (phase) {
      case SIZE -> new Question(alpha, least.beta(), -level);
      case BETA -> new Question(alpha, level, size());
      default -> new Question(level, least.beta(), least.maxSize());
    };
  }

  /**
   * The best set's level or, if there is no set, one below the lowest that the user would accept.
   */
  int reached() {
    Optional<FeatureSet> best = incumbent.best();
    return switch (phase) {
      case SIZE -> best.map(set -> -set.size()).orElse(-problem.least().maxSize() - 1);
      case BETA -> best.map(FeatureSet::beta).orElse(problem.least().beta() - 1);
      default -> best.map(FeatureSet::alpha).orElse(problem.least().alpha() - 1);
    };
  }

  int ceiling() {
    return Math.min(searched, certifiedCeiling());
  }

  int gap() {
    return ceiling() - reached();
  }

  public boolean open() {
    return reached() < ceiling();
  }

  /** Whether a question is the one at the ceiling, and still open. */
  boolean asks(Question question) {
    return open() && question(ceiling()).equals(question);
  }

  /**
   * Lowers the ceiling to below the lowest level that the duals refute, and says whether it moved.
   */
  boolean refute(DualBound duals) {
    int before = ceiling();
    int refuted = certifiedCeiling();
    if (!duals.refutes(question(refuted))) {
      return false;
    }
    int unrefuted = phase == Phase.SIZE ? -problem.features() - 1 : reached();
    while (refuted - unrefuted > 1) {
      int middle = unrefuted + (refuted - unrefuted) / 2;
      if (duals.refutes(question(middle))) {
        refuted = middle;
      } else {
        unrefuted = middle;
      }
    }
    certified = refuted - 1;
    certificate = duals.certificate(question(refuted));
    return ceiling() < before;
  }

  /** Takes a backend's word that a level has no answer. */
  void refute(int level, Service backend) {
    if (level <= searched) {
      searched = level - 1;
      searcher = backend;
    }
  }

  /** Takes over the tighter ceilings of a phase whose questions are no harder than these. */
  void adopt(PhaseBounds other) {
    if (other.certified < certified) {
      certified = other.certified;
      certificate = other.certificate;
    }
    if (other.searched < searched) {
      searched = other.searched;
      searcher = other.searcher;
    }
  }

  /** Also takes over a search's "no", for questions that are harder by at least so many levels. */
  public void adopt(PhaseBounds other, int harder) {
    adopt(other);
    if (other.searcher != null) {
      refute(other.searched + 1 - harder, other.searcher);
    }
  }

  /**
   * Sets aside each backend whose "no" the best set disproves, and drops the proofs of all that are
   * unsound.
   */
  public static void dropRefutedProofs(Collection<PhaseBounds> phases, ActivePlugins plugins) {
    for (PhaseBounds each : phases) {
      if (each.searcher != null && each.reached() > each.searched) {
        plugins.setAside(
            each.searcher,
            PluginFault.falseClaim(
                "denied that there is a set that was then found, so its proofs were dropped"));
      }
    }
    Set<Service> unsound = plugins.unsound();
    for (PhaseBounds each : phases) {
      if (each.searcher != null && unsound.contains(each.searcher)) {
        each.searched = Integer.MAX_VALUE;
        each.searcher = null;
      }
    }
  }

  /** The phase's own quantity in the best set. */
  OptionalInt value() {
    return incumbent.best().isPresent() ? OptionalInt.of(quantity(reached())) : OptionalInt.empty();
  }

  /** The phase's own quantity at a level. */
  int quantity(int level) {
    return phase == Phase.SIZE ? -level : level;
  }

  public Bound bound() {
    int checkable = certifiedCeiling();
    return new Bound(
        quantity(ceiling()),
        quantity(checkable),
        checkable == certified ? certificate : null,
        searcher != null && searched < checkable ? searcher.id() : null);
  }

  private int certifiedCeiling() {
    return phase == Phase.BETA ? Math.min(certified, size()) : certified;
  }

  private int size() {
    return incumbent.best().map(FeatureSet::size).orElse(problem.least().maxSize());
  }
}

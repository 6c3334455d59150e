package org.discern.engine;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.search.Question;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Service;
import org.discern.internal.coverage.SamplePair;
import org.jspecify.annotations.Nullable;

/**
 * A phase as a ladder of questions, each level harder than the one below: α or β itself, or minus
 * k. The best set stands on one level, and the ceiling is the highest that has not been refuted.
 *
 * <p>The questions follow the best set. A ceiling outlives a change of that set, since a greater α
 * or a smaller k only makes them harder. The exception is β after α has risen, which may have
 * raised k: that ladder is replaced.
 */
final class Ladder {
  final Phase phase;

  private final Problem problem;
  private final Incumbent incumbent;
  private int certified;
  private @Nullable Certificate certificate;
  private int searched = Integer.MAX_VALUE;
  private @Nullable Service searcher;

  Ladder(Phase phase, Problem problem, Incumbent incumbent) {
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
                  List.of(DualBound.dual(problem.model(), pair, problem.model().features() + 1)));
    }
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

  boolean open() {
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
    int standing = phase == Phase.SIZE ? -problem.model().features() - 1 : reached();
    while (refuted - standing > 1) {
      int middle = standing + (refuted - standing) / 2;
      if (duals.refutes(question(middle))) {
        refuted = middle;
      } else {
        standing = middle;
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

  /** Takes over the tighter ceilings of a ladder whose questions are no harder than these. */
  void adopt(Ladder other) {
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
  void adopt(Ladder other, int harder) {
    adopt(other);
    if (other.searcher != null) {
      refute(other.searched + 1 - harder, other.searcher);
    }
  }

  /** Sets aside each backend whose "no" the best set belies, and drops the proofs of all liars. */
  static void dropLies(Collection<Ladder> ladders, Conduct conduct) {
    for (Ladder ladder : ladders) {
      if (ladder.searcher != null && ladder.reached() > ladder.searched) {
        conduct.setAside(
            ladder.searcher,
            Misconduct.lie(
                "denied that there is a set that was then found, so its proofs were dropped"));
      }
    }
    Set<Service> liars = conduct.liars();
    for (Ladder ladder : ladders) {
      if (ladder.searcher != null && liars.contains(ladder.searcher)) {
        ladder.searched = Integer.MAX_VALUE;
        ladder.searcher = null;
      }
    }
  }

  /** The phase's own quantity at a level. */
  int quantity(int level) {
    return phase == Phase.SIZE ? -level : level;
  }

  Bound bound() {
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

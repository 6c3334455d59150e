package org.discern.engine.alternatives;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.DiscernException;
import org.discern.api.search.Question;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Service;
import org.discern.engine.context.SolveContext;
import org.discern.engine.phases.PhaseSolver;
import org.discern.engine.phases.Solver;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.SelectionResult;
import org.discern.engine.search.Reoptimisation;

/**
 * Solves a problem and then lists sets of the best size, by the paper's Propositions 1, 2 and 4:
 * cut off the known sets and solve again, and sort by β. Once the list is full, only a set with a
 * greater β than its last is sought, and takes that one's place.
 */
public final class OptimaEnumerator implements Solver {
  /** The share of the limits for the first set and its bounds. */
  private static final double FIRST_SET = 0.6;

  private final SolveContext context;
  private final int count;
  private Solver first;

  /** The greatest β first, and one more than is listed if that shows the list to be incomplete. */
  private final List<FeatureSet> sets = new ArrayList<>();

  private final BitSet required = new BitSet();

  /** The proof that no set with this β or more is unknown. */
  private OptionalInt exhaustedFrom = OptionalInt.empty();

  private Optional<Service> searchedBy = Optional.empty();
  private Selection.Ending firstEnding = Selection.Ending.GAVE_UP;

  public OptimaEnumerator(SolveContext context, int count) {
    this.context = context;
    this.count = count;
    first = PhaseSolver.of(context.on(context.budget().share(FIRST_SET)));
  }

  @Override
  public Selection.Ending solve() {
    solveFirst();
    Reoptimisation search = new Reoptimisation(context, context.seed());
    int leastBeta = context.problem().least().beta();
    required.or(search.required(question(leastBeta)));
    while (exhaustedFrom.isEmpty()) {
      int beta = sets.size() > count ? sets.get(count - 1).beta() + 1 : leastBeta;
      if (beta > betaBound()) {
        exhaustedFrom = OptionalInt.of(beta);
        break;
      }
      // A set with a lower β does not answer the question, and needs no cut. One is needed to start
      // from.
      List<BitSet> known =
          sets.stream()
              .filter(set -> set.beta() >= beta || set.equals(best()))
              .map(FeatureSet::features)
              .toList();
      Reoptimisation.Next next = search.next(question(beta), known);
      if (next.none()) {
        exhaustedFrom = OptionalInt.of(beta);
        searchedBy = next.searchedBy();
      } else if (next.set().isPresent()) {
        add(next.set().get());
      } else {
        break;
      }
    }
    return ending(optimal());
  }

  private void solveFirst() {
    firstEnding = first.solve();
    try {
      sets.add(first.best());
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.LIMIT) {
        throw e;
      }
      // With no set there is nothing to save the rest of the limits for.
      first = PhaseSolver.of(context);
      firstEnding = first.solve();
      sets.add(first.best());
    }
  }

  private Question question(int beta) {
    return new Question(best().alpha(), beta, best().size());
  }

  private void add(FeatureSet set) {
    // Where the least k is not proved, a smaller set may turn up and outdate the others.
    sets.removeIf(other -> other.size() > set.size());
    sets.add(set);
    sets.sort(Comparator.comparingInt(FeatureSet::beta).reversed());
    if (sets.size() > count + 1L) {
      sets.remove(sets.size() - 1);
    }
    context.progress().report(Phase.BETA, OptionalInt.of(best().beta()), betaBound());
  }

  private int betaBound() {
    return bound(Phase.BETA).value();
  }

  private boolean leastSizeProved() {
    return best().alpha() == bound(Phase.ALPHA).value()
        && best().size() == bound(Phase.SIZE).value();
  }

  private boolean optimal() {
    return leastSizeProved() && best().beta() == betaBound();
  }

  private Selection.Ending ending(boolean proved) {
    if (proved) {
      return Selection.Ending.PROOF;
    }
    if (context.budget().exhausted()) {
      return context.ending();
    }
    return firstEnding == Selection.Ending.PROOF ? Selection.Ending.GAVE_UP : firstEnding;
  }

  @Override
  public FeatureSet best() {
    return sets.get(0);
  }

  /** The first solver's bounds, and what a finished listing adds to them. */
  @Override
  public Bound bound(Phase phase) {
    Bound bound = first.bound(phase);
    if (phase == Phase.BETA && bound.certified() > best().size()) {
      bound =
          bound.value() >= best().size()
              ? Bound.counted(best().size())
              : new Bound(bound.value(), best().size(), null, bound.searchedBy());
    }
    // The cuts also hide subsets of the known sets, so this holds only at the least size.
    if (phase == Phase.BETA && exhaustedFrom.isPresent() && searchedBy.isPresent()) {
      int value = Math.max(best().beta(), exhaustedFrom.getAsInt() - 1);
      if (value < bound.value() && best().size() == first.bound(Phase.SIZE).value()) {
        return new Bound(value, bound.certified(), bound.certificate(), searchedBy.get().id());
      }
    }
    return bound;
  }

  /** The list, once solving has ended. */
  public Alternatives alternatives(SelectionResult selection) {
    boolean all = sets.size() <= count && exhaustedFrom.isPresent();
    boolean complete = all && leastSizeProved();
    List<FeatureSet> listed = sets.subList(0, Math.min(count, sets.size()));
    BitSet essential = BitSets.copy(required);
    if (all) {
      essential.or(best().features());
      listed.forEach(set -> essential.and(set.features()));
    }
    Problem problem = context.problem();
    return new Alternatives(
        selection,
        listed.stream()
            .map(set -> new Alternatives.Entry(problem.names(set.features()), set.beta()))
            .toList(),
        problem.names(essential),
        complete,
        all
            ? OptionalInt.empty()
            : OptionalInt.of(
                exhaustedFrom.isPresent() ? exhaustedFrom.getAsInt() - 1 : betaBound()),
        searchedBy.map(Service::id),
        ending(exhaustedFrom.isPresent() && leastSizeProved()));
  }
}

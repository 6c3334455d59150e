package org.discern.engine.phases;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.MipBackend;
import org.discern.api.search.Question;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.NoAnswer;
import org.discern.engine.problem.Problem;
import org.discern.engine.proof.ProofText;
import org.discern.engine.search.CertifyingSearch;
import org.discern.supervision.InstalledPlugin;

/** A solver that takes one problem through the three phases. */
public abstract sealed class PhaseSolver implements Solver permits ThreePhases, MethodSolver {
  final SolveContext context;
  final SolverState state;

  PhaseSolver(SolveContext context) {
    this.context = context;
    state = new SolverState(context);
  }

  /** The solver of the job's method. */
  public static PhaseSolver of(SolveContext context) {
    return context.plugins().phased() ? new MethodSolver(context) : new ThreePhases(context);
  }

  /** Starts from a set that was found before a restart, if a recount shows that it will do. */
  public void startFrom(List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    Problem problem = context.problem();
    Set<String> wanted = Set.copyOf(names);
    BitSet set = new BitSet();
    IntStream.range(0, problem.features())
        .filter(feature -> wanted.contains(problem.candidate(feature).candidate().name()))
        .forEach(set::set);
    problem.check(set, problem.least(), context.budget()).ifPresent(state::offer);
  }

  /** Why solving ended, as the best set and the bounds stand now. */
  abstract Selection.Ending ending();

  /** Takes a recounted set with a greater β once solving has ended, and says anew why it did. */
  public Selection.Ending revise(FeatureSet set) {
    state.offer(set);
    state.update(Phase.BETA);
    return ending();
  }

  Optional<LpRelaxation> knownRelaxation(Question question) {
    return Optional.empty();
  }

  /**
   * Writes the proof of the search behind a phase's bound, and says whether it is whole. If the
   * backend turns out to have been wrong, {@link #revise} drops its bounds.
   */
  public boolean certify(Phase phase, ProofText text, Budget budget) {
    PhaseBounds bounds = state.bounds(phase);
    Question denied = bounds.question(bounds.ceiling() + 1);
    Optional<InstalledPlugin<MipBackend>> backend =
        context.plugins().presentMip(bounds.bound().searchedBy());
    if (backend.isEmpty() || budget.exhausted()) {
      return false;
    }
    SolveContext own = context.on(budget);
    LpRelaxation relaxation =
        knownRelaxation(denied).orElseGet(() -> new RowGeneration(own).of(denied, 0));
    return new CertifyingSearch(own, denied, relaxation, text).run(backend.get());
  }

  /** Tells and learns the best set and the bounds on k and β, for the same problem. */
  public void exchange(SolverState known) {
    known.exchange(state);
  }

  @Override
  public FeatureSet best() {
    return state.best().orElseThrow(this::whyNoSet);
  }

  private DiscernException whyNoSet() {
    PhaseBounds first = state.bounds(context.problem().firstPhase());
    if (first.open()) {
      return NoAnswer.outOfBudget(context.budget());
    }
    return NoAnswer.tooFewFeatures(
        context.problem(),
        first.phase() == Phase.SIZE ? OptionalInt.of(first.bound().value()) : OptionalInt.empty());
  }

  @Override
  public Bound bound(Phase phase) {
    return state.bounds(phase).bound();
  }

  @Override
  public Map<String, Double> figures() {
    return state.figures();
  }
}

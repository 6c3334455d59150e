package org.discern.engine.search;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.discern.api.search.Question;
import org.discern.engine.bounds.DualBound;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.Problem;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;

/**
 * A question made ready for the heuristics: its relaxation, its working set, and what the safe
 * reductions leave open. Immutable.
 */
public final class ReducedQuestion {
  final Question question;
  final Demand demand;
  final LpRelaxation relaxation;
  final BitSet required;
  final BitSet free = new BitSet();

  private final WorkingSet working;

  ReducedQuestion(
      Problem problem, Question question, LpRelaxation relaxation, Collection<SamplePair> learnt) {
    this.question = question;
    this.relaxation = relaxation;
    demand = problem.demand(question);
    working = problem.model().workingSet();
    working.add(relaxation.nearby());
    working.add(List.copyOf(learnt));

    required = (BitSet) problem.included().clone();
    free.set(0, problem.features());
    free.andNot(required);
    relaxation.duals().fix(question, required, free);
    BitSet allowed = BitSets.copy(free);
    allowed.or(required);
    required.or(working.forced(allowed, demand));
    free.andNot(required);
  }

  public DualBound duals() {
    return relaxation.duals();
  }

  WorkingSet workingSet() {
    return working.copy();
  }
}

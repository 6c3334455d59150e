package org.discern.engine;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.discern.api.search.Question;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;

/**
 * A question made ready for turns: its relaxation, its working set, and what the safe reductions
 * leave open. Immutable.
 */
final class Target {
  final Question question;
  final Demand demand;
  final LpPoint relaxation;
  final BitSet required;
  final BitSet free = new BitSet();

  private final WorkingSet working;

  Target(Problem problem, Question question, LpPoint relaxation, Collection<SamplePair> learnt) {
    this.question = question;
    this.relaxation = relaxation;
    demand = problem.demand(question);
    working = problem.model().workingSet();
    working.add(relaxation.nearby);
    working.add(List.copyOf(learnt));

    required = (BitSet) problem.included().clone();
    free.set(0, problem.model().features());
    free.andNot(required);
    relaxation.duals.fix(question, required, free);
    BitSet allowed = copy(free);
    allowed.or(required);
    required.or(working.forced(allowed, demand));
    free.andNot(required);
  }

  WorkingSet workingSet() {
    return working.copy();
  }

  /** A copy that, unlike a clone, never touches an original that other threads read. */
  static BitSet copy(BitSet bits) {
    return bits.get(0, bits.length());
  }
}

package org.discern.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.discern.api.search.Question;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.Problem;
import org.discern.engine.proof.ProofText;
import org.discern.engine.proof.ProofWriter;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;

/**
 * Puts a question that a backend has denied to it once more, and has it write down why. The first
 * search is left as fast as it can be, and most of its trees are never needed. Used once.
 */
public final class CertifyingSearch {
  private static final int MISSED_PAIRS = 30;

  private final SolveContext context;
  private final ReducedQuestion target;
  private final Restriction restriction;
  private final WorkingSet working;
  private final ProofWriter proof;
  private boolean answered;

  /** The context's budget is this search's own. */
  public CertifyingSearch(
      SolveContext context, Question question, LpRelaxation relaxation, ProofText text) {
    this.context = context;
    target = new ReducedQuestion(context.problem(), question, relaxation, List.of());
    restriction = new Restriction(target, target.required, target.free, false);
    working = target.workingSet();
    proof = new ProofWriter(context.problem().model(), question, text, context.budget());
    proof.columnsAre(restriction::feature);
  }

  /** Says whether the proof is whole. A backend that fails, or now finds a set, is set aside. */
  public boolean run(InstalledPlugin<MipBackend> backend) {
    writeReductions();
    if (target.duals().refutes(target.question)) {
      proof.leaf();
      return !context.budget().cancelled();
    }
    context.budget().spend(restriction.cost(working.pairs().size()));
    MipRequest request =
        restriction
            .request(rows(working.pairs()))
            .withSeed(context.seed())
            .withLazyRows(this::missedBy);
    try {
      MipSolution solution =
          context.call(backend, context.budget(), (mip, own) -> mip.prove(request, proof, own));
      if (answered) {
        throw PluginFault.falseClaim(
            "denied that there is a set that it then found, so its proofs were dropped");
      }
      // A recount that the deadline cut short may have misled the search.
      return solution.status() == MipSolution.Status.INFEASIBLE && !context.budget().expired();
    } catch (PluginFault | PluginGone e) {
      context.plugins().blame(backend, e);
      return false;
    }
  }

  /** The reduced costs, and then each pair that has no feature to spare. */
  private void writeReductions() {
    target.duals().writeTo(proof);
    BitSet allowed = BitSets.copy(target.free);
    allowed.or(target.required);
    for (SamplePair pair : working.pairs()) {
      Row row = working.row(pair, target.demand);
      BitSet left = row.plus();
      left.and(allowed);
      if (left.cardinality() <= row.demand()) {
        proof.weights(0, List.of(pair), List.of(1L));
      }
    }
  }

  private List<Row> missedBy(int[] values) {
    Problem problem = context.problem();
    BitSet set = restriction.set(values);
    Optional<List<SamplePair>> missed =
        problem
            .model()
            .recount(
                set,
                target.demand,
                new PairQuery(0, problem.pairsForAScan(MISSED_PAIRS), 3),
                context.budget())
            .map(Recount::tightest);
    answered |=
        missed.filter(List::isEmpty).isPresent() && set.cardinality() <= target.question.maxSize();
    return restriction.narrow(rows(missed.orElse(List.of())));
  }

  /** The rows of those pairs that the fixed features do not meet. The proof is told their order. */
  private List<Row> rows(List<SamplePair> pairs) {
    List<Row> rows = new ArrayList<>();
    for (SamplePair pair : pairs) {
      Row row = working.row(pair, target.demand);
      if (!restriction.narrow(List.of(row)).isEmpty()) {
        rows.add(row);
        proof.addRow(pair);
      }
    }
    return rows;
  }
}

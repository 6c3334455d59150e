package org.discern.engine.tasks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.selection.Phase;
import org.discern.engine.phases.PhaseSolver;
import org.discern.engine.plugins.ActivePlugins;
import org.discern.engine.proof.ProofText;
import org.discern.engine.result.SearchProof;

/**
 * The last step of a selection, which gives each bound that rests on a search its certificate. It
 * takes only what the search has left of the time, so it costs neither the set nor a bound.
 */
final class Certification {
  // Unasked, a bound gets a share of the search's work, within what a small certificate may take.
  private static final int SHARE = 6;
  private static final long LEAST_WORK = 50_000_000;
  private static final long MOST_WORK = 150_000_000;

  private static final Map<Phase, String> NAMES =
      Map.of(Phase.ALPHA, "alpha", Phase.SIZE, "k", Phase.BETA, "beta");

  private Certification() {}

  static Map<Phase, SearchProof> of(
      PhaseSolver solver,
      ActivePlugins plugins,
      Optional<ProofText.Target> target,
      Budget budget,
      long searchWork) {
    long work =
        target.isPresent()
            ? Budget.UNLIMITED
            : Math.max(LEAST_WORK, Math.min(MOST_WORK, searchWork / SHARE));
    Map<Phase, SearchProof> proofs = new EnumMap<>(Phase.class);
    plugins.solveOn(budget);
    try (ProofText text = new ProofText(target)) {
      for (Phase phase : List.of(Phase.ALPHA, Phase.SIZE, Phase.BETA)) {
        String backend = solver.bound(phase).searchedBy();
        if (backend != null) {
          Budget own = budget.portion(work);
          SearchProof proof = text.end(solver.certify(phase, text, own));
          own.cancel();
          proofs.put(phase, proof);
          if (target.isPresent() && proof.file().isEmpty()) {
            plugins.warn(
                "%s lacks the proof of the bound on %s, since %s."
                    .formatted(target.get().name(), NAMES.get(phase), why(text, budget, backend)));
          }
        }
      }
    }
    return proofs;
  }

  private static String why(ProofText text, Budget budget, String backend) {
    if (text.failure().isPresent()) {
      return "it could not be written (" + text.failure().get() + ")";
    } else if (budget.cancelled()) {
      return "the job was cancelled";
    } else if (budget.exhausted()) {
      return "the " + (budget.expired() ? "time" : "work") + " limit came first";
    }
    return "the backend " + backend + " gave none";
  }
}

package org.discern.audit.sets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.audit.DigestAudit;
import org.discern.audit.ReferenceAudit;
import org.discern.commands.command.Auditor;
import org.discern.engine.result.CandidateSource;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SelectionResult;
import org.discern.internal.report.Findings;
import org.discern.internal.report.Saved;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Audits a result from the outside in: the input, the set, the bounds, the status. */
@Component
public final class SetAuditor implements Auditor {
  private final CandidateSource engine;

  @Activate
  public SetAuditor(@Reference CandidateSource engine) {
    this.engine = engine;
  }

  @Override
  public String kind() {
    return SavedResult.KIND;
  }

  @Override
  public Findings audit(Saved saved, Table table) {
    return audit(saved, table, Optional.empty());
  }

  @Override
  public Findings audit(Saved saved, Table table, Optional<Path> proof) {
    SavedResult result = (SavedResult) saved;
    return audit(result, table, engine.discretize(table, result.selection().request()), proof);
  }

  static Findings audit(
      SavedResult result, Table table, DiscreteTable candidates, Optional<Path> proof) {
    AuditLog log = new AuditLog();
    // Only the rules are taken from the discretization. Their levels are worked out here.
    List<Candidate> rules = candidates.features().stream().map(DiscreteFeature::candidate).toList();
    InputAudit input = new InputAudit(result, table, log);
    DigestAudit.check(result.checksumHolds(), result.selection().origin(), table, log);
    Optional<Levels> chosen = input.checkSamples() ? input.checkFeatures(rules) : Optional.empty();
    if (chosen.isEmpty()) {
      return log.findings();
    }

    Selection selection = result.selection();
    PlainProblem problem = new PlainProblem(table, rules, selection.request());
    BottleneckAudit bottleneck = new BottleneckAudit(selection);
    SubstituteAudit substitutes = new SubstituteAudit(selection, problem);
    Recount recount = Recount.of(problem, chosen.get(), selection.alpha(), bottleneck, substitutes);
    SetAudit set = new SetAudit(result, recount, log);
    set.checkSize();
    set.checkMembers();
    set.checkAlpha();
    set.checkBeta();
    bottleneck.check(log);
    substitutes.check(log);

    BoundAudit bounds = new BoundAudit(selection, problem, recount, proof, log);
    bounds.checkAlpha();
    bounds.checkSize();
    bounds.checkBeta();

    checkStatus(result, log);
    ((SelectionResult) selection)
        .input()
        .reference()
        .ifPresent(
            reference ->
                ReferenceAudit.check(
                    reference, table, selection.request().batch().isPresent(), log));
    return log.findings();
  }

  private static void checkStatus(SavedResult result, AuditLog log) {
    Selection selection = result.selection();
    String status = SavedResult.statusOf(selection);
    log.check(
        result.status().equals(status),
        "The status, %s, agrees with the bounds and with how solving ended.".formatted(status),
        "The status is %s, but the bounds and how solving ended make it %s."
            .formatted(result.status(), status));
    log.require(
        selection.ending() != Selection.Ending.PROOF || selection.optimal(),
        "The result says that solving ended by proof, but a bound is not met.");
  }
}

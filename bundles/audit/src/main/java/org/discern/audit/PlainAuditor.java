package org.discern.audit;

import java.util.List;
import java.util.Optional;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.internal.audit.Auditor;
import org.discern.internal.report.Findings;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.SelectionResult;
import org.osgi.service.component.annotations.Component;

/** Audits a result from the outside in: the input, the set, the bounds, the status. */
@Component
public final class PlainAuditor implements Auditor {
  @Override
  public Findings audit(SavedResult result, Table table, DiscreteTable candidates) {
    AuditLog log = new AuditLog();
    // Only the rules are taken from the discretization. Their levels are worked out here.
    List<Candidate> rules = candidates.features().stream().map(DiscreteFeature::candidate).toList();
    InputAudit input = new InputAudit(result, table, log);
    InputAudit.checkDigests(result.checksumHolds(), result.selection().origin(), table, log);
    Optional<Levels> chosen = input.checkSamples() ? input.checkFeatures(rules) : Optional.empty();
    if (chosen.isEmpty()) {
      return log.findings();
    }

    Selection selection = result.selection();
    Problem problem = new Problem(table, rules, selection.request());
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

    BoundAudit bounds = new BoundAudit(selection, problem, recount, log);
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

  @Override
  public Findings audit(SavedPanel saved, Table table) {
    AuditLog log = new AuditLog();
    InputAudit.checkDigests(saved.checksumHolds(), saved.panel().input().origin(), table, log);
    PanelAudit.check(saved, table, log);
    return log.findings();
  }

  @Override
  public List<String> readingChanges(SavedResult result, Table table) {
    return new ReadingChanges(result.selection(), table).describe();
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

package org.discern.audit.sets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.audit.AuditLog;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.SavedResult;

/** Checks that the chosen set is what the result says, and what was asked for. */
final class SetAudit {
  private final SavedResult result;
  private final Selection selection;
  private final SelectionRequest request;
  private final Recount recount;
  private final AuditLog log;

  SetAudit(SavedResult result, Recount recount, AuditLog log) {
    this.result = result;
    this.selection = result.selection();
    this.request = selection.request();
    this.recount = recount;
    this.log = log;
  }

  void checkSize() {
    int k = selection.k();
    log.check(
        result.k() == k,
        "The set has k = %s features.".formatted(k),
        "The result states k = %s, but lists %s features.".formatted(result.k(), k));
    request
        .maxFeatures()
        .ifPresent(
            limit ->
                log.check(
                    k <= limit,
                    "The set is within --max-features %s.".formatted(limit),
                    "The set has %s features, more than --max-features %s.".formatted(k, limit)));
  }

  void checkMembers() {
    Set<String> chosen = new HashSet<>();
    selection.chosen().features().forEach(feature -> chosen.add(feature.candidate().name()));
    if (!request.include().isEmpty()) {
      List<String> absent = request.include().stream().filter(n -> !chosen.contains(n)).toList();
      log.check(
          absent.isEmpty(),
          "The set has every feature that --include names.",
          "The set lacks %s, which --include names.".formatted(String.join(", ", absent)));
    }
    if (!request.exclude().isEmpty()) {
      List<String> present = request.exclude().stream().filter(chosen::contains).toList();
      log.check(
          present.isEmpty(),
          "The set has no feature that --exclude names.",
          "The set has %s, which --exclude names.".formatted(String.join(", ", present)));
    }
  }

  void checkAlpha() {
    log.check(
        selection.alphaMax() == recount.alphaMax(),
        "Recounted over all pairs, alpha* is %s, %s."
            .formatted(
                recount.alphaMax(), AuditLog.spelled(Conditions.of(selection).onPairs().clause())),
        "The result states alpha* = %s, but the recount gives %s."
            .formatted(selection.alphaMax(), recount.alphaMax()));
    int alpha = selection.alpha();
    if (!seeksAlpha(request)) {
      int asked = request.alpha().orElse(Math.max(1, recount.alphaMax()));
      log.require(
          alpha == asked,
          "The result states alpha = %s, but its options ask for %s.".formatted(alpha, asked));
    }
    log.require(
        alpha >= 1, "The result states alpha = %s, which demands nothing.".formatted(alpha));
    recount
        .shortfall()
        .ifPresentOrElse(
            pair ->
                log.fault(
                    "The set misses alpha = %s: %s of its features separate %s from %s, and %s must."
                        .formatted(
                            alpha,
                            pair.separating(),
                            sample(pair.first()),
                            sample(pair.second()),
                            pair.demand())),
            () ->
                log.checked(
                    "At least alpha = %s chosen features separate each pair of different classes%s%s."
                        .formatted(
                            alpha, ofOneBatch(), request.capDemand() ? ", or all that can" : "")));
  }

  void checkBeta() {
    int beta = recount.beta().orElse(selection.k());
    log.check(
        selection.beta() == beta,
        "Recounted over all pairs of one class%s, beta is %s.".formatted(ofOneBatch(), beta),
        "The result states beta = %s, but the recount gives %s.".formatted(selection.beta(), beta));
    if (request.beta() > 0 && recount.beta().isPresent()) {
      log.check(
          beta >= request.beta(),
          "The set reaches --beta %s.".formatted(request.beta()),
          "The set's beta is %s, below --beta %s.".formatted(beta, request.beta()));
    }
  }

  /** Whether the job was to find the greatest α within a limit on k. */
  static boolean seeksAlpha(SelectionRequest request) {
    return request.alpha().isEmpty() && request.maxFeatures().isPresent();
  }

  private String ofOneBatch() {
    return request.batch().map(column -> " with the same " + column).orElse("");
  }

  private String sample(int row) {
    return InputAudit.describe(selection.chosen().samples(), row);
  }
}

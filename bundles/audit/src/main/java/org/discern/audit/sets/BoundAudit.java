package org.discern.audit.sets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.audit.AuditLog;
import org.discern.audit.proof.Claim;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.SelectionResult;

/**
 * Checks the bounds. Each has a certified part, which counting or its duals must bear out, and may
 * have a tighter part that a search has shown.
 */
final class BoundAudit {
  private static final String BY_COUNTING = "By counting, ";
  private static final String BY_DUALS = "By the saved duals, in exact arithmetic, ";

  private final Selection selection;
  private final SelectionRequest request;
  private final Conditions conditions;
  private final PlainProblem problem;
  private final Recount recount;
  private final AuditLog log;
  private final SearchAudit searches;

  BoundAudit(
      Selection selection,
      PlainProblem problem,
      Recount recount,
      Optional<Path> proof,
      AuditLog log) {
    searches = new SearchAudit(problem, proof, log);
    this.selection = selection;
    this.request = selection.request();
    this.conditions = Conditions.of(selection);
    this.problem = problem;
    this.recount = recount;
    this.log = log;
  }

  void checkAlpha() {
    Bound bound = selection.alphaUpperBound();
    int alpha = selection.alpha();
    if (!SetAudit.seeksAlpha(request)) {
      log.require(
          bound.value() == alpha && bound.certified() == alpha,
          "The bound on alpha is not alpha itself, though alpha was not sought.");
      return;
    }
    int limit = request.maxFeatures().getAsInt();
    int pairsAllow = request.capDemand() ? recount.mostSeparating() : recount.alphaMax();
    check(
        "alpha",
        Phase.ALPHA,
        bound,
        alpha <= bound.value() && bound.value() <= bound.certified(),
        bound.certified() >= Math.min(pairsAllow, limit),
        value -> new Claim(value + 1L, request.beta(), limit),
        value ->
            "no set of at most %s features has an alpha above %s, %s"
                .formatted(
                    limit, value, AuditLog.spelled(conditions.withoutMaxFeatures().clause())));
  }

  void checkSize() {
    Bound bound = selection.kLowerBound();
    int alpha = selection.alpha();
    int greatestDemand =
        Math.max(
            problem.demand(alpha, recount.mostSeparating()),
            recount.beta().isPresent() ? request.beta() : 0);
    String demands = "alpha " + alpha + (request.beta() > 0 ? " and beta " + request.beta() : "");
    check(
        "k",
        Phase.SIZE,
        bound,
        selection.k() >= bound.value() && bound.value() >= bound.certified(),
        bound.certified() <= Math.max(greatestDemand, Set.copyOf(request.include()).size()),
        value -> new Claim(alpha, request.beta(), value - 1L),
        value ->
            "no set of fewer than %s features reaches %s, %s".formatted(value, demands, among()));
  }

  void checkBeta() {
    Bound bound = selection.betaUpperBound();
    int alpha = selection.alpha();
    int k = selection.k();
    check(
        "beta",
        Phase.BETA,
        bound,
        selection.beta() <= bound.value() && bound.value() <= bound.certified(),
        bound.certified() >= k,
        value -> new Claim(alpha, value + 1L, k),
        value ->
            "no set of %s features that reaches alpha %s has a beta above %s, %s"
                .formatted(k, alpha, value, among()));
  }

  private String among() {
    return AuditLog.spelled(conditions.clause());
  }

  /**
   * Checks one bound.
   *
   * @param ordered whether the bound lies between the set's own value and the certified part
   * @param counted whether counting alone gives the certified part
   * @param needed what must be shown for a bound of some value
   * @param claim the words for a bound of some value
   */
  private void check(
      String name,
      Phase phase,
      Bound bound,
      boolean ordered,
      boolean counted,
      IntFunction<Claim> needed,
      IntFunction<String> claim) {
    if (!ordered) {
      log.fault(
          "The bound on %s, %s, does not lie between the set's own %s and its certified part, %s."
              .formatted(name, bound.value(), name, bound.certified()));
      return;
    }
    String certified = claim.apply(bound.certified());
    Certificate certificate = bound.certificate();
    if (certificate == null) {
      log.check(
          counted,
          BY_COUNTING + certified + ".",
          "The bound on %s has no duals, and counting does not show that %s."
              .formatted(name, certified));
    } else {
      flaw(certificate, needed.apply(bound.certified()))
          .ifPresentOrElse(
              flaw ->
                  log.fault(
                      "The duals of the bound on %s do not show that %s: %s."
                          .formatted(name, certified, flaw)),
              () -> log.checked(BY_DUALS + certified + "."));
    }
    String searcher = bound.searchedBy();
    if (searcher != null && !tookPart(searcher)) {
      log.fault(
          "The bound on %s names a search by %s, which is not among the result's MIP backends."
              .formatted(name, searcher));
      return;
    }
    if (bound.value() == bound.certified()) {
      return;
    }
    String searched = claim.apply(bound.value());
    if (searcher == null) {
      log.fault("The bound on %s names no search that showed that %s.".formatted(name, searched));
    } else {
      searches.check(
          name,
          ((SelectionResult) selection).bounds().proof(phase),
          needed.apply(bound.value()),
          searched,
          "By the search of the %s backend, %s. Without it the bound on %s is %s."
              .formatted(searcher, searched, name, bound.certified()));
    }
  }

  private boolean tookPart(String backend) {
    return selection.services().stream()
        .anyMatch(service -> service.kind().equals("mip") && service.id().equals(backend));
  }

  private Optional<String> flaw(Certificate certificate, Claim needed) {
    if (!problem.isWellFormed(certificate)) {
      return Optional.of("one is negative, is not finite or names no pair of samples");
    }
    if (certificate.alpha() > needed.alpha() || certificate.beta() > needed.beta()) {
      return Optional.of(
          "they are for a higher demand, alpha %s and beta %s"
              .formatted(certificate.alpha(), certificate.beta()));
    }
    BigDecimal size = problem.leastSize(certificate);
    return size.compareTo(BigDecimal.valueOf(needed.size())) > 0
        ? Optional.empty()
        : Optional.of(
            "they give a size of %s, which is not above %s"
                .formatted(size.setScale(3, RoundingMode.FLOOR).toPlainString(), needed.size()));
  }
}

package org.discern.audit;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.audit.PanelCandidates.Candidate;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.SavedPanel;

/** Checks that a panel meets its request, and recomputes its losses and its certified bound. */
final class PanelAudit {
  /** The solver holds the standardised values as floats. */
  private static final double TOLERANCE = 1e-5;

  /** What sums of costs, and a bound that meets the loss, may be off by. */
  private static final double ROUNDING = 1e-9;

  private final PanelResult panel;
  private final PanelRequest request;
  private final LossBound bound;
  private final List<String> names;
  private final PanelLoss loss;
  private final PanelCandidates candidates;
  private final AuditLog log;

  private PanelAudit(PanelResult panel, PanelLoss loss, PanelCandidates candidates, AuditLog log) {
    this.panel = panel;
    this.request = panel.request();
    this.bound = panel.bound();
    this.names = panel.features().stream().map(ChosenFeature::name).toList();
    this.loss = loss;
    this.candidates = candidates;
    this.log = log;
  }

  static void check(SavedPanel saved, Table table, AuditLog log) {
    PanelResult panel = saved.panel();
    PanelRequest request = panel.request();
    if (!checkTable(saved, table, log)) {
      return;
    }
    PanelLoss loss = new PanelLoss(table.samples(), request.batch(), request.size());
    PanelCandidates candidates;
    try {
      candidates = new PanelCandidates(table, request, panel.input().differencesAmong(), loss.rows);
    } catch (DiscernException e) {
      log.fault("The pattern cannot be checked: " + e.getMessage());
      return;
    }
    PanelAudit audit = new PanelAudit(panel, loss, candidates, log);
    if (audit.canBeRecomputed()) {
      PanelBound tangent = new PanelBound(request, loss, candidates, audit.scores(audit.point()));
      audit.checkSize(saved.k(), tangent.allowed());
      audit.checkDemands();
      audit.checkLosses();
      audit.checkBound(tangent);
      audit.checkStatus(saved);
      new ProfileAudit(panel, loss, candidates, log).check();
      new ClassifierAudit(panel, table, loss, log).check();
    }
  }

  /** Returns whether the table has the classes and batches without which there is no loss. */
  private static boolean checkTable(SavedPanel saved, Table table, AuditLog log) {
    PanelResult panel = saved.panel();
    PanelResult.Input input = panel.input();
    Samples samples = table.samples();
    int read = table.features().size();
    Optional<String> batch = panel.request().batch();
    return log.check(
            input.classSizes().equals(samples.classSizes())
                && input.samples() == samples.size()
                && saved.samples() == samples.size()
                && input.featuresRead() == read,
            "The %s samples, their classes and the %s features are the table's."
                .formatted(samples.size(), read),
            "The result states %s features, and %s samples in %s, but the table has %s features, and %s samples in %s."
                .formatted(
                    input.featuresRead(),
                    saved.samples(),
                    input.classSizes(),
                    read,
                    samples.size(),
                    samples.classSizes()))
        && log.require(
            batch.map(samples.annotations()::containsKey).orElse(true),
            "The table says nothing of the batches %s.".formatted(batch.orElse("")));
  }

  private boolean canBeRecomputed() {
    Stream<String> substitutes =
        panel.features().stream()
            .flatMap(feature -> feature.substitutes().stream())
            .map(ChosenFeature.Substitute::name);
    List<String> unknown =
        Stream.of(names.stream(), point().keySet().stream(), substitutes)
            .flatMap(each -> each)
            .filter(name -> candidates.named(name).isEmpty())
            .distinct()
            .toList();
    return log.require(loss.rows.length > 0, "No two classes of the table can be compared.")
        && none(unknown, "The result names features that the table lacks: %s.")
        && log.require(Set.copyOf(names).size() == names.size(), "A feature is chosen twice.")
        && log.require(
            candidates.differencesAreFew(),
            "The result claims a bound over more differences than a search ever takes.")
        && log.require(
            point().values().stream().allMatch(x -> x >= -TOLERANCE && x <= 1 + TOLERANCE)
                && bound.budgetPrice() >= 0,
            "The certificate is none: its point must lie between 0 and 1, and its price at 0 or above.");
  }

  private void checkSize(int k, int allowed) {
    int size = names.size();
    log.require(k == size, "The result states k = %s, but lists %s features.".formatted(k, size));
    log.require(
        panel.input().allowed() == allowed,
        "The result states that %s features are allowed, but %s are."
            .formatted(panel.input().allowed(), allowed));
    log.check(
        size == request.size()
            || (size < request.size() && (request.budget().isPresent() || size == allowed)),
        "The panel has %s of at most %s features.".formatted(size, request.size()),
        "The panel has %s features, but %s were asked for.".formatted(size, request.size()));
  }

  /** A list that is scored as it stands need meet no other demand. */
  private void checkDemands() {
    if (!request.score().isEmpty()) {
      log.check(
          Set.copyOf(request.score()).equals(Set.copyOf(names)),
          "The panel is the list that was to be scored.",
          "The panel is not the list that was to be scored.");
      return;
    }
    List<String> lacking =
        request.include().stream().filter(name -> !names.contains(name)).toList();
    List<String> barred = names.stream().filter(name -> !candidates.allowed(named(name))).toList();
    boolean whole = none(lacking, "The panel lacks features that must be included: %s.");
    if (none(barred, "The panel has features that are excluded or do not vary: %s.") && whole) {
      log.checked("It has every included feature, and none that is excluded.");
    }
    if (request.budget().isPresent()) {
      double budget = request.budget().getAsDouble();
      double cost = names.stream().map(this::named).mapToDouble(candidates::cost).sum();
      log.check(
          cost <= budget + ROUNDING * Math.max(1, budget),
          "It costs %s, within the budget of %s.".formatted(shown(cost), shown(budget)),
          "The panel costs %s, but the budget is %s.".formatted(shown(cost), shown(budget)));
    }
    if (request.minPerClass() > 0) {
      int[] markers = new int[loss.classes.size()];
      names.forEach(name -> markers[contribution(name).marks]++);
      List<String> wanting =
          IntStream.range(0, markers.length)
              .filter(c -> markers[c] < request.minPerClass())
              .mapToObj(loss.classes::get)
              .toList();
      if (none(wanting, "The panel has too few markers of these classes: %s.")) {
        log.checked("Each class has %s or more markers in it.".formatted(request.minPerClass()));
      }
    }
  }

  private void checkLosses() {
    Map<String, Double> whole = new HashMap<>();
    names.forEach(name -> whole.put(name, 1.0));
    double[][] scores = scores(whole);
    if (agrees("The loss", bound.loss(), loss.loss(scores))) {
      log.checked("Recomputed from the table, the loss is %s.".formatted(shown(bound.loss())));
    }
    boolean all = agrees("The loss of chance", bound.chance(), loss.loss(loss.noScores()));
    for (ChosenFeature feature : panel.features()) {
      double[][] without = plus(scores, -1, feature.name());
      all &=
          agrees("The loss without " + feature.name(), feature.lossWithout(), loss.loss(without));
      for (ChosenFeature.Substitute other : feature.substitutes()) {
        String what = "The loss with %s in place of %s".formatted(other.name(), feature.name());
        all &= agrees(what, other.loss(), loss.loss(plus(without, 1, other.name())));
      }
    }
    if (all) {
      log.checked(
          "The losses of chance, without each feature and with each substitute are as stated.");
    }
  }

  private void checkBound(PanelBound tangent) {
    double shows = tangent.value(bound.budgetPrice());
    String claim =
        "no panel of %s%s features has a loss below %%s, among the %s that are allowed and under the saved options"
            .formatted(
                request.budget().isPresent() ? "at most " : "", request.size(), tangent.allowed());
    log.check(
        bound.certified() <= shows + TOLERANCE,
        "By the certificate, " + claim.formatted(shown(bound.certified())) + ".",
        "The certified bound is stated as %s, but the certificate shows only %s."
            .formatted(shown(bound.certified()), shown(shows)));
    boolean ordered =
        log.require(
            bound.certified() <= bound.value() + ROUNDING
                && bound.value() <= bound.loss() + ROUNDING,
            "The bound, %s, does not lie between its certified part and the loss."
                .formatted(shown(bound.value())));
    if (ordered && bound.value() > bound.certified() + ROUNDING) {
      log.restsOnSearch("By branch and bound, " + claim.formatted(shown(bound.value())) + ".");
    }
  }

  private void checkStatus(SavedPanel saved) {
    String status = SavedPanel.statusOf(panel);
    log.check(
        saved.status().equals(status),
        "The status, %s, agrees with the bound and with how the search ended.".formatted(status),
        "The status is %s, but the bound and how the search ended make it %s."
            .formatted(saved.status(), status));
    agrees("The gap", saved.gap(), panel.gap());
    log.require(
        panel.outcome().ending() != PanelResult.Ending.PROOF
            || panel.optimal()
            || !request.score().isEmpty(),
        "The result says that the search ended by proof, but the bound does not meet the loss.");
  }

  private Map<String, Double> point() {
    return new TreeMap<>(bound.point());
  }

  /** Of a panel that has so much of each feature. */
  private double[][] scores(Map<String, Double> amounts) {
    double[][] scores = loss.noScores();
    for (Map.Entry<String, Double> amount : amounts.entrySet()) {
      scores = plus(scores, amount.getValue(), amount.getKey());
    }
    return scores;
  }

  private double[][] plus(double[][] scores, double amount, String name) {
    PanelLoss.Contribution added = contribution(name);
    double[][] sum = new double[scores.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = scores[i].clone();
      added.addTo(sum[i], i, amount);
    }
    return sum;
  }

  private PanelLoss.Contribution contribution(String name) {
    Candidate candidate = named(name);
    return loss.contribution(candidate.values(loss.rows), candidate.feature().nominal());
  }

  private Candidate named(String name) {
    return candidates.named(name).orElseThrow();
  }

  private boolean agrees(String what, double stated, double actual) {
    return log.require(
        Math.abs(stated - actual) <= TOLERANCE * Math.max(1, actual),
        "%s is stated as %s, but is %s.".formatted(what, shown(stated), shown(actual)));
  }

  private boolean none(Collection<String> offenders, String fault) {
    return log.require(offenders.isEmpty(), fault.formatted(String.join(", ", offenders)));
  }

  /** With enough places to show a difference beyond the tolerance. */
  private static String shown(double value) {
    return String.format(Locale.ROOT, "%.6f", value).replaceFirst("\\.?0+$", "");
  }
}

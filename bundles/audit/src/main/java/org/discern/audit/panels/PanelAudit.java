package org.discern.audit.panels;

import java.util.Collection;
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
import org.discern.audit.AuditLog;
import org.discern.audit.panels.PanelCandidates.Candidate;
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

  private final PanelClaims panel;
  private final PanelRequest request;
  private final LossBound bound;
  private final List<String> names;
  private final PanelSamples samples;
  private final PanelCandidates candidates;
  private final AuditLog log;

  private PanelAudit(
      PanelClaims panel, PanelSamples samples, PanelCandidates candidates, AuditLog log) {
    this.panel = panel;
    this.request = panel.request();
    this.bound = panel.bound();
    this.names = panel.names();
    this.samples = samples;
    this.candidates = candidates;
    this.log = log;
  }

  static void check(SavedPanel saved, Table table, AuditLog log) {
    PanelResult panel = saved.panel();
    PanelRequest request = panel.request();
    if (!checkTable(saved, table, log)) {
      return;
    }
    PanelSamples samples = new PanelSamples(table, request.batch());
    Optional<PanelAudit> audit =
        of(PanelClaims.of(saved), table, panel.input().differencesAmong(), samples, log);
    audit.ifPresent(own -> own.checkClasses(panel, table));
  }

  /** Empty if the claims cannot be recomputed, which is a fault. */
  static Optional<PanelAudit> of(
      PanelClaims panel,
      Table table,
      List<String> differencesAmong,
      PanelSamples samples,
      AuditLog log) {
    try {
      PanelCandidates candidates =
          new PanelCandidates(table, panel.request(), differencesAmong, samples);
      return Optional.of(new PanelAudit(panel, samples, candidates, log))
          .filter(PanelAudit::canBeRecomputed);
    } catch (DiscernException e) {
      log.fault("The pattern cannot be checked: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Whether version 0.1 made it. */
  static boolean hasSampleLoss(PanelResult panel) {
    return panel.checks().distances().isEmpty();
  }

  private void checkClasses(PanelResult result, Table table) {
    Optional<PanelLoss> loss =
        hasSampleLoss(result)
            ? Optional.of(new SampleLoss(samples, candidates, request.size()))
            : new DistanceAudit(result, table.samples(), samples, log).check(candidates, whole());
    if (loss.isPresent()) {
      checkSearch(loss.get());
      new ProfileAudit(result, samples, candidates, log).check();
      new ClassifierAudit(
              result,
              table,
              hasSampleLoss(result) ? samples : samples.thinned(ClassifierAudit.MOST_SAMPLES),
              log)
          .check();
    }
  }

  /** For a number or survival. */
  void checkSearch(Signal signal) {
    checkSearch(new DistanceLoss(signal, request.size(), samples, candidates));
  }

  private void checkSearch(PanelLoss loss) {
    PanelBound tangent = new PanelBound(panel, samples.classes.size(), loss, candidates);
    checkSize(panel.k(), tangent);
    checkDemands();
    checkLosses(loss);
    checkBound(tangent);
    checkStatus();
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
        Stream.of(names.stream(), bound.point().keySet().stream(), substitutes)
            .flatMap(each -> each)
            .filter(name -> candidates.named(name).isEmpty())
            .distinct()
            .toList();
    return log.require(samples.rows.length > 0, "No two classes of the table can be compared.")
        && none(unknown, "The result names features that the table lacks: %s.")
        && log.require(Set.copyOf(names).size() == names.size(), "A feature is chosen twice.")
        && log.require(
            candidates.differencesAreFew(),
            "The result claims a bound over more differences than a search ever takes.")
        && log.require(
            bound.point().values().stream().allMatch(x -> x >= -TOLERANCE && x <= 1 + TOLERANCE)
                && bound.budgetPrice() >= 0,
            "The certificate is none: its point must lie between 0 and 1, and its price at 0 or above.");
  }

  private void checkSize(int k, PanelBound tangent) {
    int allowed = tangent.allowed();
    int size = names.size();
    log.require(k == size, "The result states k = %s, but lists %s features.".formatted(k, size));
    log.require(
        tangent.admits(panel.allowed()),
        "The result states that %s features are allowed, but %s are."
            .formatted(panel.allowed(), allowed));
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
    if (none(
            barred,
            "The panel has features that are excluded, lie beyond a limit on expression or do not vary: %s.")
        && whole) {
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
      int[] markers = new int[samples.classes.size()];
      names.forEach(name -> markers[candidates.marks(named(name))]++);
      List<String> wanting =
          IntStream.range(0, markers.length)
              .filter(c -> markers[c] < request.minPerClass())
              .mapToObj(samples.classes::get)
              .toList();
      if (none(wanting, "The panel has too few markers of these classes: %s.")) {
        log.checked("Each class has %s or more markers in it.".formatted(request.minPerClass()));
      }
    }
  }

  private void checkLosses(PanelLoss loss) {
    if (agrees("The loss", bound.loss(), loss.of(whole()))) {
      log.checked("Recomputed from the table, the loss is %s.".formatted(shown(bound.loss())));
    }
    boolean all = agrees("The loss of chance", bound.chance(), loss.of(Map.of()));
    for (PanelClaims.Member feature : panel.features()) {
      Map<String, Double> without = whole();
      without.remove(feature.name());
      all &= agrees("The loss without " + feature.name(), feature.lossWithout(), loss.of(without));
      for (ChosenFeature.Substitute other : feature.substitutes()) {
        String what = "The loss with %s in place of %s".formatted(other.name(), feature.name());
        Map<String, Double> swapped = new TreeMap<>(without);
        swapped.merge(other.name(), 1.0, Double::sum);
        all &= agrees(what, other.loss(), loss.of(swapped));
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

  private void checkStatus() {
    boolean optimal = bound.value() >= bound.loss();
    String status =
        panel.ending() == PanelResult.Ending.CANCELLED
            ? "cancelled"
            : optimal ? "optimal" : "feasible";
    log.check(
        panel.status().equals(status),
        "The status, %s, agrees with the bound and with how the search ended.".formatted(status),
        "The status is %s, but the bound and how the search ended make it %s."
            .formatted(panel.status(), status));
    double open =
        bound.loss() >= bound.chance()
            ? 1
            : (bound.loss() - bound.value()) / (bound.chance() - bound.value());
    agrees("The gap", panel.gap(), optimal ? 0 : open);
    log.require(
        panel.ending() != PanelResult.Ending.PROOF || optimal || !request.score().isEmpty(),
        "The result says that the search ended by proof, but the bound does not meet the loss.");
  }

  /** The panel as amounts, in a new map. */
  private Map<String, Double> whole() {
    Map<String, Double> whole = new TreeMap<>();
    names.forEach(name -> whole.put(name, 1.0));
    return whole;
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
  static String shown(double value) {
    return String.format(Locale.ROOT, "%.6f", value).replaceFirst("\\.?0+$", "");
  }
}

package org.discern.panel.report.wording;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.sentence;
import static org.discern.report.wording.Typography.when;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.evaluation.result.Confusion;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelResult;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** The sentences on a panel. A method gives full sentences unless it says. */
public record PanelWording(PanelResult panel, Notation notation) {
  private static final int FEW_NAMES = 8;

  public static final String LOSS =
      "The loss measures how far the classes fall short of being set apart from one another; less is better.";

  public static final String TRAINING_ONLY =
      "The figures that follow are of the samples that the panel was chosen from, and so flatter it.";

  /** "panel", or "list" for one that was scored as it stands. */
  public String noun() {
    return panel.request().score().isEmpty() ? "panel" : "list";
  }

  /** How near the best possible the panel is, and under which conditions. */
  public String standing() {
    return panel.optimal()
        ? "The %s is optimal: it has the least loss of all %s.".formatted(noun(), rivals())
        : "The %s has at least %s of the greatest possible fall in loss, for %s."
            .formatted(noun(), reached(), rivals());
  }

  /** The share of the greatest possible fall in loss that the panel is proved to have: "99.2%". */
  public String reached() {
    return panel.optimal() ? "100%" : shareShownBy(panel.lossLowerBound());
  }

  /** What the bound rests on. */
  public String proof() {
    LossBound bound = panel.bound();
    String relaxation = "the relaxation, in which a feature may be chosen in part";
    return bound.value() <= bound.certified()
        ? "The bound comes from " + relaxation + ", and verify rechecks it."
        : "The bound comes from branch and bound over %s. Verify rechecks the part that comes from %s: at least %s."
            .formatted(
                notation.count(bound.nodes(), "node"), relaxation, shareShownBy(bound.certified()));
  }

  /** When and why the search ended, and how to get further. */
  public String ending() {
    String why =
        switch (panel.outcome().ending()) {
          case PROOF -> "with a proof.";
          case GAP ->
              panel.request().gap().isPresent()
                  ? "at the gap that was asked for."
                  : "at a small gap.";
          case EFFORT -> "when the fixed amount of work was done.";
          case TIME_LIMIT -> "at the time limit.";
          case WORK_LIMIT -> "at the work limit.";
          case CANCELLED -> "because it was interrupted.";
        };
    boolean proofHelps =
        !panel.optimal()
            && panel.request().gap().isEmpty()
            && panel.outcome().ending() != PanelResult.Ending.PROOF;
    return "The search ended after "
        + Wording.seconds(panel.outcome().solveTime())
        + " s "
        + why
        + (proofHelps ? " With --gap 0 it goes on towards a proof." : "");
  }

  /** How the panel does on new samples, and how that was found out. */
  public String heldOut() {
    return panel
        .checks()
        .heldOut()
        .map(this::heldOut)
        .orElse(
            "No samples were held out, so nothing is known of how the %s does on new ones. Make it again, or run discern evaluate --size %s."
                .formatted(noun(), panel.request().size()));
  }

  private String heldOut(HeldOut score) {
    PanelRequest request = panel.request();
    String how =
        "%s held out%s%s, and the %s without them."
            .formatted(
                notation.count(score.confusion().total(), "sample") + " were",
                score.folds() > 1 ? " in " + score.folds() + " folds" : "",
                score
                    .group()
                    .filter(any -> score.caveat().isEmpty())
                    .map(group -> ", those of one " + group + " together")
                    .orElse(""),
                request.score().isEmpty() ? "features were chosen anew" : "classifier was fitted");
    return Stream.of(
            score.beatsChance()
                ? ""
                : "On new samples this %s is no better than chance, as far as this table can show."
                    .formatted(noun()),
            how,
            score.sizes().isEmpty()
                ? ""
                : "The size is the smallest that did as well as any, and the score allows for that choice.",
            score.caveat().orElse(""),
            request.include().isEmpty() && request.score().isEmpty()
                ? ""
                : "If the given features were chosen on these samples, the score is too good.")
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The mistakes that a reader should see: those on held-out samples, if there are any. */
  public Confusion confusion() {
    return panel.checks().heldOut().map(HeldOut::confusion).orElse(panel.checks().confusion());
  }

  /** A phrase for when no label is suspected. */
  public String noSuspects() {
    return panel.checks().heldOut().filter(HeldOut::judgesLabels).isPresent()
        ? "none looks wrong"
        : "not judged, since the %s is not known to be right often enough".formatted(noun());
  }

  /** In how many folds a feature was chosen, as a cell: "4 of 5". */
  public String folds(ChosenFeature feature) {
    return panel
        .checks()
        .heldOut()
        .map(score -> score.chosenIn().get(feature.name()) + " of " + score.folds())
        .orElse("");
  }

  /** The panel in the terms of the (α, β)-k problem. */
  public String separation() {
    PanelChecks.Separation found = panel.checks().separation();
    String equals = found.exact() ? " = " : " is at most ";
    return "With each feature cut in two, the %s separates %s%s of the pairs of samples of different classes%s; %s and %s.%s"
        .formatted(
            noun(),
            found.exact() ? "" : "about ",
            separated(),
            panel.request().batch().isPresent() ? " within a batch" : "",
            notation.text("α") + equals + found.alpha(),
            notation.text("β") + equals + found.beta(),
            found.exact()
                ? ""
                : " This is from " + notation.count(found.samples(), "random sample") + ".");
  }

  /** The share of pairs that are separated: "100%" only if all are. */
  private String separated() {
    double share = panel.checks().separation().separated();
    return share >= 1 ? "100%" : percentBelowAll(share);
  }

  /** What shuffled classes gave; empty if none were tried. */
  public String noise() {
    return panel
        .checks()
        .noise()
        .map(
            noise ->
                noise.matched()
                    ? "With shuffled classes the search did as well, so the panel may be noise."
                    : "With shuffled classes the search did worse in each of %s: its least loss was %s."
                        .formatted(
                            notation.count(noise.shuffles(), "run"), loss(noise.leastLoss())))
        .orElse("");
  }

  /** Why no feature has a substitute; empty if one has. */
  public String noSubstitutes() {
    return panel.features().stream().allMatch(feature -> feature.substitutes().isEmpty())
        ? "No substitutes are listed: none is allowed, or a limit or an interrupt came before they were sought."
        : "";
  }

  /** What the features cost together, such as "12.5"; empty if there are no costs. */
  public String cost() {
    List<OptionalDouble> costs = panel.features().stream().map(ChosenFeature::cost).toList();
    return costs.stream().anyMatch(OptionalDouble::isPresent)
        ? Wording.rounded(costs.stream().mapToDouble(cost -> cost.orElse(0)).sum())
        : "";
  }

  /** The classes that a feature tells from the others, as a cell: "A, B", or "A (category)". */
  public static String highIn(ChosenFeature feature, int most) {
    return feature.highIn().isEmpty()
        ? "-"
        : Wording.list(feature.highIn(), most)
            + feature.profile().category().map(category -> " (" + category + ")").orElse("");
  }

  /** A loss to four places, or to three digits if it is tiny. */
  public static String loss(double loss) {
    return String.format(Locale.ROOT, loss > 0 && loss < 0.01 ? "%.3g" : "%.4f", loss);
  }

  /** The panels that the bound holds for. */
  private String rivals() {
    PanelRequest request = panel.request();
    List<String> among = panel.input().differencesAmong();
    return "panels of "
        + (request.budget().isPresent() ? "at most " : "")
        + notation.count(
            request.budget().isPresent() ? request.size() : panel.features().size(), "feature")
        + " among the "
        + notation.count(panel.input().allowed(), "allowed feature")
        + (request.differences() ? " and differences" : "")
        + (among.isEmpty()
            ? ""
            : " (differences were formed only among the " + among.size() + " strongest features)")
        + Wording.spelled(Wording.given(conditions(request)));
  }

  /** The options under which the bound holds. */
  public static List<Message> conditions(PanelRequest request) {
    List<Message> options = new ArrayList<>();
    if (!request.include().isEmpty()) {
      options.add(Message.option("include", Wording.few(request.include())));
    }
    if (!request.exclude().isEmpty()) {
      options.add(Message.option("exclude", Wording.few(request.exclude())));
    }
    request
        .excludePattern()
        .ifPresent(regex -> options.add(Message.option("exclude-pattern", "'" + regex + "'")));
    request.budget().ifPresent(most -> options.add(Message.option("budget", Wording.exact(most))));
    if (request.minPerClass() > 0) {
      options.add(Message.option("min-per-class", request.minPerClass()));
    }
    request
        .maxExpression()
        .ifPresent(most -> options.add(Message.option("max-expression", Wording.exact(most))));
    request
        .minExpression()
        .ifPresent(least -> options.add(Message.option("min-expression", Wording.exact(least))));
    request.batch().ifPresent(column -> options.add(Message.option("batch", column)));
    request.hierarchy().ifPresent(column -> options.add(Message.option("hierarchy", column)));
    return options;
  }

  private String shareShownBy(double bound) {
    double chance = panel.chanceLoss();
    return percentBelowAll(panel.loss() >= chance ? 0 : (chance - panel.loss()) / (chance - bound));
  }

  /** Rounded down, since it follows "at least". */
  public static String percentBelowAll(double share) {
    return BigDecimal.valueOf(Math.min(share, 0.999))
            .movePointRight(2)
            .setScale(1, RoundingMode.FLOOR)
        + "%";
  }

  /** The sentences of the methods on what a request asks beside a size. */
  public static String demands(PanelRequest request) {
    return paragraph(
        when(
            request.batch().isPresent(),
            "A sample was compared only with the classes of its %s.",
            request.batch().orElse("")),
        when(
            !request.include().isEmpty(),
            "A panel had to include %s.",
            Wording.list(request.include(), FEW_NAMES)),
        when(
            !request.exclude().isEmpty(),
            "It could not include %s.",
            Wording.list(request.exclude(), FEW_NAMES)),
        when(
            request.excludePattern().isPresent(),
            "Features that match %s were excluded.",
            request.excludePattern().orElse("")),
        when(
            request.budget().isPresent(),
            "A panel could cost at most %s, and so be smaller than its size.",
            Wording.exact(request.budget().orElse(0))),
        when(
            request.maxExpression().isPresent(),
            "Features with a mean above %s in some class were excluded.",
            Wording.exact(request.maxExpression().orElse(0))),
        when(
            request.minExpression().isPresent(),
            "Features with a mean below %s in every class were excluded.",
            Wording.exact(request.minExpression().orElse(0))),
        when(
            request.hierarchy().isPresent(),
            "Two classes of different %s weighed three times as much as two of one.",
            request.hierarchy().orElse("")),
        when(
            request.minPerClass() > 0,
            "Each class had to have %s.",
            count(request.minPerClass(), "marker")));
  }
}

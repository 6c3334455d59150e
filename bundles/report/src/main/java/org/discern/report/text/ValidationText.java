package org.discern.report.text;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.discern.internal.evaluation.FoldResult;
import org.discern.internal.evaluation.Performance;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.evaluation.Validated;
import org.discern.report.content.Wording;

/** The parts of the text that all cross-validations have. */
record ValidationText(TextPage page, Validated evaluation) {
  /** The argument names what is fitted in each fold. */
  void protocol(String fitted) {
    Protocol protocol = evaluation.run().protocol();
    int planned = protocol.folds() * protocol.repeats();
    page.field(
        "Folds",
        protocol.folds()
            + ", stratified"
            + protocol.group().map(group -> ", each " + group + " kept together").orElse("")
            + (protocol.repeats() > 1 ? ", drawn " + protocol.repeats() + " times" : "")
            + "; "
            + fitted
            + " are fitted in each"
            + (evaluation.folds().size() < planned
                ? ". Ended early, after " + evaluation.folds().size() + " of " + planned
                : ""));
  }

  void failures() {
    List<? extends FoldResult> failed =
        evaluation.folds().stream().filter(fold -> fold.failure().isPresent()).toList();
    if (failed.isEmpty()) {
      return;
    }
    FoldResult first = failed.get(0);
    page.paragraph(
        "No answer in %s of %s, whose samples get no class. --json gives each reason. In fold %s of repeat %s:"
            .formatted(
                failed.size(),
                Wording.count(evaluation.folds().size(), "fold"),
                first.number(),
                first.repeat()));
    for (String line : Wording.spelled(first.failure().orElseThrow().reason()).lines().toList()) {
      page.hanging("  ", line);
    }
    if (evaluation.performance().answered() > 0) {
      page.blank();
    }
  }

  /**
   * The scores, the confusions and the features, if any fold has an answer.
   *
   * @param noun what a fold chooses
   * @param label how a feature is shown
   */
  void results(String noun, UnaryOperator<String> label, String howToGetAll) {
    Performance performance = evaluation.performance();
    if (performance.answered() == 0) {
      return;
    }
    Scores scores = new Scores(page, performance.confusion());
    OptionalDouble spread = performance.spread();
    scores.writeScores(
        spread.isPresent() ? "; SD between repeats " + Scores.shown(spread.getAsDouble()) : "");
    if (performance.stability().isPresent()) {
      page.hanging(
          "Stability          ",
          "%s (1 if every fold chose one %s, 0 for %ss at random)"
              .formatted(Scores.shown(performance.stability().getAsDouble()), noun, noun));
    }
    if (performance.permutationTest().isPresent()) {
      page.hanging("p-value            ", significance(performance.permutationTest().get()));
    }
    page.blank();
    scores.writeMatrix();
    page.blank();
    page.table(
        List.of("Feature", "In " + noun + "s"),
        performance.chosen(),
        entry ->
            List.of(label.apply(entry.feature()), entry.folds() + " of " + performance.answered()),
        howToGetAll);
  }

  private String significance(Performance.PermutationTest test) {
    int done = test.scores().size();
    int asked = evaluation.run().protocol().permutations();
    return String.format(
        Locale.ROOT,
        "%.3g (%s%s, which scored %s on average and %s at most)",
        test.pValue(),
        Wording.count(done, "permutation"),
        done < asked ? " of " + asked : "",
        Scores.shown(test.mean()),
        Scores.shown(Collections.max(test.scores())));
  }
}

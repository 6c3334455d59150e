package org.discern.report.text;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Protocol;
import org.discern.report.content.Notation;
import org.discern.report.content.Wording;

/** How the whole pipeline did on samples that it had not seen. */
public record EvaluationText(TextPage page, Evaluation evaluation) {
  public void write() {
    List<Fold.ChosenSet> sets = evaluation.sets();
    TableHeader.read(page, evaluation.origin(), evaluation.samples(), evaluation.featuresRead());
    TableHeader.batches(page, evaluation.samples(), evaluation.request());
    TableHeader.assumed(page, evaluation.origin());
    page.field("Folds", protocol());
    if (!sets.isEmpty()) {
      page.field(
          "Sets",
          "alpha %s, k %s; k is proved the least in %s of %s, %s"
              .formatted(
                  Notation.PLAIN.span(sets, Fold.ChosenSet::alpha),
                  Notation.PLAIN.span(sets, Fold.ChosenSet::k),
                  sets.stream().filter(Fold.ChosenSet::sizeProved).count(),
                  sets.size(),
                  Wording.amongEachFold(evaluation.request())));
    }
    page.blank();
    failures();
    if (!sets.isEmpty()) {
      scores();
      page.blank();
      page.table(
          List.of("Feature", "In sets"),
          evaluation.chosen(),
          entry -> List.of(entry.feature(), entry.folds() + " of " + sets.size()),
          TextPage.ALL_AS_CSV);
    }
  }

  private void scores() {
    Scores scores = new Scores(page, evaluation.confusion());
    OptionalDouble spread = evaluation.spread();
    scores.writeScores(
        spread.isPresent() ? "; SD between repeats " + Scores.shown(spread.getAsDouble()) : "");
    if (evaluation.stability().isPresent()) {
      page.hanging(
          "Stability          ",
          Scores.shown(evaluation.stability().getAsDouble())
              + " (1 if every fold chose one set, 0 for sets at random)");
    }
    if (evaluation.permutationTest().isPresent()) {
      page.hanging("p-value            ", significance(evaluation.permutationTest().get()));
    }
    page.blank();
    scores.writeMatrix();
  }

  private String protocol() {
    Protocol protocol = evaluation.protocol();
    int planned = protocol.folds() * protocol.repeats();
    return protocol.folds()
        + ", stratified"
        + protocol.group().map(group -> ", each " + group + " kept together").orElse("")
        + (protocol.repeats() > 1 ? ", drawn " + protocol.repeats() + " times" : "")
        + "; the cuts ("
        + evaluation.request().discretizer().orElse("default")
        + ") and the set are fitted in each"
        + (evaluation.folds().size() < planned
            ? ". Ended early, after " + evaluation.folds().size() + " of " + planned
            : "");
  }

  private void failures() {
    List<Fold> failed =
        evaluation.folds().stream().filter(fold -> fold.failure().isPresent()).toList();
    if (failed.isEmpty()) {
      return;
    }
    Fold first = failed.get(0);
    page.paragraph(
        "No answer in "
            + failed.size()
            + " of "
            + Wording.count(evaluation.folds().size(), "fold")
            + ", whose samples get no class. --json gives each reason. In fold "
            + first.number()
            + " of repeat "
            + first.repeat()
            + ":");
    for (String line : Wording.spelled(first.failure().orElseThrow().reason()).lines().toList()) {
      page.hanging("  ", line);
    }
    if (!evaluation.sets().isEmpty()) {
      page.blank();
    }
  }

  private String significance(Evaluation.PermutationTest test) {
    int done = test.scores().size();
    return String.format(Locale.ROOT, "%.3g", test.pValue())
        + " ("
        + Wording.count(done, "permutation")
        + (done < evaluation.protocol().permutations()
            ? " of " + evaluation.protocol().permutations()
            : "")
        + ", which scored "
        + Scores.shown(test.mean())
        + " on average and "
        + Scores.shown(Collections.max(test.scores()))
        + " at most)";
  }
}

package org.discern.evaluation.folds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.Prediction;
import org.discern.evaluation.result.Protocol;
import org.discern.evaluation.result.ValidationRun;
import org.discern.internal.option.Frontend;

/** The result of a cross-validation, as a pure function of its tasks' outcomes. */
public record Summary(Table table, Resampling resampling) {
  /** See {@link Statistics#standardError}. */
  public double standardError(List<? extends Prediction> predictions) {
    return Statistics.standardError(table.samples(), resampling.units, predictions);
  }

  public <F extends FoldResult> Performance performance(
      List<F> folds, boolean differences, List<Outcomes.Permuted> permutations) {
    Confusion confusion = Statistics.confusion(table.samples(), folds);
    List<Double> repeats =
        folds.stream()
            .collect(Collectors.groupingBy(FoldResult::repeat, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(repeat -> repeat.size() == resampling.protocol.folds())
            .map(repeat -> Statistics.accuracy(table.samples(), repeat))
            .toList();
    // A fold with no answer chose the empty set. Left out, it would make noise look stable.
    List<List<String>> sets = folds.stream().map(FoldResult::features).toList();
    return new Performance(
        confusion,
        repeats,
        Statistics.deviation(repeats),
        (int) folds.stream().filter(fold -> fold.failure().isEmpty()).count(),
        Statistics.frequencies(sets),
        Statistics.stability(sets, pool(differences)),
        Statistics.test(
            confusion.balancedAccuracy(),
            permutations.stream().map(Outcomes.Permuted::score).toList()));
  }

  /** The number of features and differences from which a fold starts. */
  private long pool(boolean differences) {
    long numeric =
        differences ? table.features().stream().filter(feature -> !feature.nominal()).count() : 0;
    return table.features().size() + numeric * (numeric - 1) / 2;
  }

  public ValidationRun run(Outcomes<?> outcomes) {
    Protocol protocol = resampling.protocol;
    List<String> warnings = new ArrayList<>(resampling.warnings);
    warnings.addAll(warningsOfTasks(outcomes));
    Optional<String> cause = outcomes.breakdown().map(text -> text.spell(Frontend.COMMAND_LINE));
    cause.ifPresent(
        text -> warnings.add("The cross-validation ended early: " + text.replace('\n', ' ')));
    return new ValidationRun(
        protocol,
        table.origin(),
        table.samples(),
        table.features().size(),
        outcomes.folds().size() == protocol.folds() * protocol.repeats()
            && outcomes.permutations().size() == protocol.permutations(),
        List.copyOf(warnings));
  }

  private Set<String> warningsOfTasks(Outcomes<?> outcomes) {
    Set<String> warnings = new TreeSet<>();
    outcomes.folds().forEach(fold -> warnings.addAll(fold.warnings()));
    outcomes.permutations().forEach(run -> warnings.addAll(run.warnings()));
    if (outcomes.timedOut()) {
      warnings.add(
          "The time limit ended a fold before its work limit, so another run may differ. Raise --time-limit, or lower --work-limit.");
    }
    Protocol protocol = resampling.protocol;
    long folds = (long) outcomes.permutations().size() * protocol.folds() * protocol.repeats();
    long unanswered =
        outcomes.permutations().stream().mapToLong(Outcomes.Permuted::unanswered).sum();
    if (unanswered > 0) {
      warnings.add(
          "With shuffled classes, %d of %d folds had no answer and scored as chance, so the p-value also reflects that the real classes allow a set."
              .formatted(unanswered, folds));
    }
    return warnings;
  }
}

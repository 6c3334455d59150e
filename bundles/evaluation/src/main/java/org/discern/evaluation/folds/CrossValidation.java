package org.discern.evaluation.folds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.result.FoldResult;

/**
 * The tasks of a cross-validation: its folds, and then its permutations. Each is given by its
 * number, and changes nothing that another sees. So the outcomes do not depend on where or when
 * they run. Thread-safe.
 */
public final class CrossValidation<F extends FoldResult> {
  final Table table;
  final Resampling resampling;
  final Procedure<F> procedure;

  private final List<Split> splits;

  public CrossValidation(Table table, Resampling resampling, Procedure<F> procedure) {
    this.table = table;
    this.resampling = resampling;
    this.procedure = procedure;

    splits = resampling.splits(table.samples());
  }

  /** Those of all repeats. A permutation has as many. */
  int folds() {
    return splits.size();
  }

  int tasks() {
    return folds() + resampling.protocol.permutations();
  }

  String name(int task) {
    return task < folds() ? "fold-" + (task + 1) : "permutation-" + (task - folds() + 1);
  }

  public Procedure.Outcome<F> fold(int task) {
    return procedure.run(table.samples(), splits.get(task), true);
  }

  /**
   * The same cross-validation on shuffled classes.
   *
   * @param afterFold may throw, to give up
   */
  public Outcomes.Permuted permutation(int task, Runnable afterFold) {
    Samples permuted = resampling.permuted(task - folds() + 1);
    List<Procedure.Outcome<F>> folds = new ArrayList<>();
    for (Split split : resampling.splits(permuted)) {
      folds.add(procedure.run(permuted, split, false));
      afterFold.run();
    }
    double best =
        IntStream.range(0, folds.get(0).results().size())
            .mapToObj(variant -> folds.stream().map(fold -> fold.results().get(variant)).toList())
            .mapToDouble(results -> Statistics.accuracy(permuted, results))
            .max()
            .orElseThrow();
    return new Outcomes.Permuted(
        best,
        folds.stream()
            .filter(fold -> fold.results().stream().allMatch(each -> each.failure().isPresent()))
            .count(),
        folds.stream().anyMatch(Procedure.Outcome::timedOut),
        folds.stream().flatMap(fold -> fold.warnings().stream()).collect(Collectors.toSet()));
  }
}

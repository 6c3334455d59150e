package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.Prediction;

/** The panel of one size in one fold, and what its classifier made of the held-out samples. */
public record PanelFold(
    int repeat, int number, List<String> features, Optional<Failure> failure, List<Row> predictions)
    implements FoldResult {
  /**
   * One held-out sample.
   *
   * @param probabilities of all the table's classes, in order. That of a class which the training
   *     samples lack is 0, and in a fold with no answer they are equal.
   * @param known how many of the panel's features have a value in it
   */
  public record Row(int row, Optional<String> predicted, List<Double> probabilities, int known)
      implements Prediction {}
}

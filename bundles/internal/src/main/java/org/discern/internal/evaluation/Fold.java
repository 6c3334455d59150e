package org.discern.internal.evaluation;

import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Selection;

/**
 * One split: what was chosen without the held-out samples, and what it made of them.
 *
 * @param repeat from 1
 * @param number from 1, within the repeat
 * @param set empty if the fold has no answer
 * @param failure why it has none
 * @param predictions one for each held-out sample, with no class if the fold has no answer
 */
public record Fold(
    int repeat,
    int number,
    Optional<ChosenSet> set,
    Optional<Failure> failure,
    List<Prediction> predictions) {
  public Fold {
    predictions = List.copyOf(predictions);
  }

  /** The set that a fold chose, and why its solving ended. */
  public record ChosenSet(
      List<String> features,
      int candidates,
      int alpha,
      int kLowerBound,
      int beta,
      Selection.Ending ending) {
    public ChosenSet {
      features = List.copyOf(features);
    }

    public int k() {
      return features.size();
    }

    /** Whether k is proved the least. */
    public boolean sizeProved() {
      return k() == kLowerBound;
    }
  }

  /** What selecting from the fold's training samples would tell the user. */
  public record Failure(DiscernException.Kind kind, Message reason) {}
}

package org.discern.engine.result;

import java.util.List;
import java.util.Optional;
import org.discern.api.selection.Selection;
import org.discern.evaluation.result.FoldResult;

/**
 * The set of one fold, which is empty if it has no answer, and what it made of the held-out
 * samples.
 */
public record SetFold(
    int repeat,
    int number,
    Optional<ChosenSet> set,
    Optional<Failure> failure,
    List<NearestMatch> predictions)
    implements FoldResult {
  public SetFold {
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

  @Override
  public List<String> features() {
    return set.map(ChosenSet::features).orElse(List.of());
  }
}

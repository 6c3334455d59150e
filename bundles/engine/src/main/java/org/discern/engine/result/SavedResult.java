package org.discern.engine.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.selection.Selection;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.evaluation.transfer.FirstRelease;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.report.Saved;

/**
 * A saved result as its file has it. It is well-formed, but none of its claims has been checked:
 * numbers may be negative, duals may name rows that do not exist, and features may repeat.
 *
 * @param samples the number of samples that the file states
 * @param classes the size of each class that the file states
 * @param k the k that the file states, which should be the number of its features
 * @param status the status that the file states, which should be {@link #statusOf} its selection
 * @param checksumHolds whether the content is as it was saved
 */
public record SavedResult(
    Run run, int samples, Map<String, Integer> classes, int k, String status, boolean checksumHolds)
    implements Saved {
  public SavedResult {
    classes = Collections.unmodifiableMap(new TreeMap<>(classes));
  }

  public static final String KIND = "select";

  /** A result that has no file. */
  public static SavedResult of(Run run) {
    Selection set = run.selection();
    Samples samples = set.chosen().samples();
    return new SavedResult(run, samples.size(), samples.classSizes(), set.k(), statusOf(set), true);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<String> warnings() {
    return selection().warnings();
  }

  public Selection selection() {
    return run.selection();
  }

  @Override
  public ReadOptions readOptions() {
    return result().input().reference().isPresent()
        ? run.readOptions()
        : FirstRelease.readOptions(run.readOptions());
  }

  @Override
  public Origin origin() {
    return selection().origin();
  }

  /** What it keeps of the training samples. */
  public TrainingReference reference() {
    return result()
        .input()
        .reference()
        .orElseGet(() -> FirstSets.reference(result(), run.readOptions()));
  }

  private SelectionResult result() {
    return (SelectionResult) selection();
  }

  @Override
  public List<String> featureNames() {
    return selection().chosen().features().stream().map(each -> each.candidate().name()).toList();
  }

  /** The status that a selection is saved with: cancelled, else optimal or feasible. */
  public static String statusOf(Selection selection) {
    if (selection.ending() == Selection.Ending.CANCELLED) {
      return "cancelled";
    }
    return selection.optimal() ? "optimal" : "feasible";
  }
}

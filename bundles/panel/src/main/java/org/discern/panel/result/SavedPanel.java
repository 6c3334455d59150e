package org.discern.panel.result;

import java.util.List;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.report.Saved;

/**
 * A saved panel as its file has it. It is well-formed, but none of its claims has been checked.
 *
 * @param samples the number of samples that the file states
 * @param k the k that the file states, which should be the number of its features
 * @param gap the gap that the file states, which should be its panel's
 * @param status the status that the file states, which should be {@link #statusOf} its panel
 * @param checksumHolds whether the content is as it was saved
 */
public record SavedPanel(
    PanelRun run, int samples, int k, double gap, String status, boolean checksumHolds)
    implements Saved {
  public static final String KIND = "panel";

  /** A panel that has no file. */
  public static SavedPanel of(PanelRun run) {
    PanelResult panel = run.panel();

    return new SavedPanel(
        run, panel.input().samples(), panel.features().size(), panel.gap(), statusOf(panel), true);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<String> warnings() {
    return panel().warnings();
  }

  @Override
  public List<String> otherInputs() {
    return run.costsFile().stream().toList();
  }

  public PanelResult panel() {
    return run.panel();
  }

  @Override
  public ReadOptions readOptions() {
    return run.context().readOptions();
  }

  @Override
  public Origin origin() {
    return panel().input().origin();
  }

  /** What it keeps of the training samples. */
  public TrainingReference reference() {
    return panel().model().reference();
  }

  @Override
  public List<String> featureNames() {
    return panel().features().stream().map(ChosenFeature::name).toList();
  }

  /** The status that a panel is saved with: cancelled, else optimal or feasible. */
  public static String statusOf(PanelResult panel) {
    if (panel.outcome().ending() == PanelResult.Ending.CANCELLED) {
      return "cancelled";
    }
    return panel.optimal() ? "optimal" : "feasible";
  }
}

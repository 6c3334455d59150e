package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.Saved;

/**
 * A panel for a number or for survival, with how it was made. None of its claims has been checked.
 */
public record SavedRegression(
    RegressionPanel panel,
    PanelRequest request,
    Optional<String> costsFile,
    Origin origin,
    RunContext context,
    boolean checksumHolds)
    implements Saved {
  /** The options that ask for this panel again. */
  public OptionValues options() {
    return PanelOptions.values(request).with(PanelOptions.COSTS, costsFile.orElse(null));
  }

  @Override
  public String kind() {
    return SavedPanel.KIND;
  }

  @Override
  public ReadOptions readOptions() {
    return context.readOptions();
  }

  @Override
  public List<String> featureNames() {
    return panel.features().stream().map(RegressionPanel.Chosen::name).toList();
  }

  @Override
  public List<String> warnings() {
    return panel.warnings();
  }

  @Override
  public List<String> otherInputs() {
    return costsFile.stream().toList();
  }

  public SavedRegression withWarning(String warning) {
    return new SavedRegression(
        panel.withWarning(warning), request, costsFile, origin, context, checksumHolds);
  }
}

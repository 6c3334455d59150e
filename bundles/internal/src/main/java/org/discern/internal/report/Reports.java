package org.discern.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Formulation;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.Sweep;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.panel.PanelPredictions;
import org.osgi.annotation.versioning.ProviderType;

/** Makes the commands' reports, and reads saved results. Thread-safe. */
@ProviderType
public interface Reports {
  /** A selection. Its JSON is the saved result, and its CSV lists the chosen features. */
  Report.Illustrated selection(Run run);

  /** A panel. Its JSON is the saved panel, and its CSV lists the features. */
  Report.Illustrated panel(PanelRun run);

  /** The classes that a panel of k features gives to new samples. Its CSV has a row for each. */
  Report.Tabular predictions(PanelPredictions predictions, int k);

  /** What was read and what was assumed. */
  Report inspection(Table table);

  /** The cuts of a table's candidates. Its CSV is the discretized table. */
  Report.Tabular discretization(
      Table table, DiscreteTable candidates, String discretizer, boolean differences);

  /** Several sets. Its CSV has a row for each feature and a column for each set. */
  Report.Tabular alternatives(Alternatives alternatives);

  /** k and β over a range of α. Its CSV has a row for each point. */
  Report.Illustrated sweep(Table table, Sweep sweep, RunContext context);

  /** A cross-validation. Its CSV says how often each feature was chosen. */
  Report.Illustrated evaluation(Table table, Evaluation evaluation, RunContext context);

  /**
   * A cross-validation of panels. Its CSV is as above for one size, and else has a row for each.
   *
   * @param costsFile as the user named it
   */
  Report.Illustrated evaluation(
      Table table, PanelEvaluation evaluation, RunContext context, Optional<String> costsFile);

  /** How far a part of a cross-validation has come. */
  Report part(Execution.PartOutcome outcome);

  /** The classes of new samples. Its CSV has a row for each. */
  Report.Tabular classification(Classification classification);

  /** A table on the features of a set. Its CSV is the discretized table. */
  Report.Tabular projection(Projection projection);

  Report.Program program(Origin origin, Formulation program);

  Report plugins(List<PluginEntry> plugins);

  Report jobs(List<JobSummary> jobs);

  /** Some of the settings, with the values that a job would get and those that are configured. */
  Report defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured);

  Report verification(Findings findings);

  /**
   * Reads what {@code select} or {@code panel} saved, whole.
   *
   * @throws DiscernException of kind INPUT if the file is unreadable, is no result or has a newer
   *     format; of kind FAILURE if it is a result with parts that are missing or malformed
   */
  Saved readAny(Path file);

  /** As {@link #readAny}, but a panel is refused. */
  default SavedResult read(Path file) {
    if (readAny(file) instanceof SavedResult result) {
      return result;
    }
    throw DiscernException.input(
        file + " is a panel, and this needs a result of ",
        Message.command("select"),
        ".\nA panel can be given to ",
        Message.command("apply"),
        " and ",
        Message.command("verify"),
        ".");
  }

  /** The line with every character that could steer a terminal spelled out. */
  String printable(String line);
}

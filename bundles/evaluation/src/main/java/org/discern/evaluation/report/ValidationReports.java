package org.discern.evaluation.report;

import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.evaluation.result.Execution;
import org.discern.internal.report.Report;
import org.discern.report.Formats;

/** The reports on a cross-validation that are the same whatever its folds choose. */
public final class ValidationReports {
  private ValidationReports() {}

  /** How far a part of a cross-validation has come. */
  public static Report part(Execution.PartOutcome outcome) {
    return Formats.plain(
        doc ->
            doc.paragraph(
                doc.notation()
                    .text(
                        "Part %s of %s: %s of its %s tasks are in the checkpoint. Once all parts have ended, the same command without --part gives the result.",
                        outcome.part().number(),
                        outcome.part().parts(),
                        outcome.done(),
                        outcome.tasks())),
        () -> ValidationJson.part(outcome));
  }
}

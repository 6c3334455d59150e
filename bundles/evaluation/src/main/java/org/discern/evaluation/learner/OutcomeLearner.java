package org.discern.evaluation.learner;

import org.discern.api.table.Table;
import org.discern.commands.command.CommandContext;
import org.discern.evaluation.result.Protocol;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;
import org.osgi.annotation.versioning.ConsumerType;

/** A learner that predicts a number or survival too. */
@ConsumerType
public interface OutcomeLearner extends Learner {
  /** Cross-validates it on a table that was read with such an outcome. */
  Report.Illustrated evaluate(
      OptionValues given, Table table, Protocol protocol, CommandContext context)
      throws InterruptedException;
}

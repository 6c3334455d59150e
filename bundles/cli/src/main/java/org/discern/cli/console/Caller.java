package org.discern.cli.console;

import org.discern.api.Message;
import org.discern.internal.report.Report;

/** A program that takes, in the place of a console, all that a command would print. */
public interface Caller {
  /** Called about ten times a second during a slow step, on the command's thread. */
  void progress(String stage);

  /** A warning or a notice. */
  void tell(Message text);

  void result(Report report);
}

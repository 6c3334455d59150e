package org.discern.engine;

import org.discern.internal.result.SelectionResult;

/** What a job does when its turn comes. */
interface Work {
  /** The name of its table. */
  String name();

  Timeline timeline();

  SelectionResult select();

  void cancel();

  /** Cancels it because the engine stops. */
  void cutOff();
}

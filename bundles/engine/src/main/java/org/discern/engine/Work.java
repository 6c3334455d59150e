package org.discern.engine;

/** What a job does when its turn comes. */
interface Work {
  /** The name of its table. */
  String name();

  Timeline timeline();

  Finding select();

  void cancel();

  /** Cancels it because the engine stops. */
  void cutOff();
}

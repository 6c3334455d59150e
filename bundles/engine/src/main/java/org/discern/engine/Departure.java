package org.discern.engine;

/** A plug-in went away during a call. That is no fault: the call is put to the next one. */
final class Departure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Departure() {
    super(null, null, false, false);
  }
}

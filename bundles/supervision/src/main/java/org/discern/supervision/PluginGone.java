package org.discern.supervision;

/** A plug-in went away during a call. That is no fault: the call is put to the next one. */
public final class PluginGone extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PluginGone() {
    super(null, null, false, false);
  }
}

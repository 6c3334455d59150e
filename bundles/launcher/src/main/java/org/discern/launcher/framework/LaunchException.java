package org.discern.launcher.framework;

/** The installation or the machine keeps Discern from starting. The message is fit for users. */
public final class LaunchException extends Exception {
  private static final long serialVersionUID = 1L;

  public LaunchException(String message) {
    super(message);
  }

  public LaunchException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.discern.internal.report;

/**
 * The room for a text report.
 *
 * @param width the column at which prose is wrapped
 * @param height the lines beyond which a long list is cut short
 */
public record Page(int width, int height) {
  /** A file or a pipe: nothing is wrapped or cut short. */
  public static final Page UNLIMITED = new Page(Integer.MAX_VALUE, Integer.MAX_VALUE);
}

package org.discern.internal.report;

/**
 * The size of the terminal that a text report is written to.
 *
 * @param width the column at which prose is wrapped
 * @param height the lines beyond which a long list is cut short
 */
public record PageSize(int width, int height) {
  /** A file or a pipe: nothing is wrapped or cut short. */
  public static final PageSize UNLIMITED = new PageSize(Integer.MAX_VALUE, Integer.MAX_VALUE);
}

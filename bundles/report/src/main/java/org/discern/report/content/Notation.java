package org.discern.report.content;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** How a medium writes symbols and whole numbers. Nothing here depends on the locale. */
public enum Notation {
  /** ASCII, for any terminal. */
  PLAIN("alpha", "beta"),
  /** Greek letters, and commas between thousands. */
  TYPESET("α", "β");

  final String alpha;
  final String beta;

  Notation(String alpha, String beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  public String number(long value) {
    return this == PLAIN ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
  }

  /** "1 sample", "83 samples". */
  public String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The least and the greatest value over the items, as "3 to 7", or "3" if they are one. */
  public <T> String span(List<T> items, ToIntFunction<T> quantity) {
    var values = items.stream().mapToInt(quantity).summaryStatistics();
    return number(values.getMin())
        + (values.getMin() == values.getMax() ? "" : " to " + number(values.getMax()));
  }
}

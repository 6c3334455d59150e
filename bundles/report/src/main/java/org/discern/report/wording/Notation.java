package org.discern.report.wording;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** How a medium writes symbols and numbers. Nothing here depends on the locale. */
public enum Notation {
  /** ASCII, for any terminal. */
  PLAIN,
  /** Greek letters, percentages, and commas between thousands. */
  TYPESET;

  /**
   * A template with its values in the places marked %s. Write α, β and ± in it: they are spelled
   * out where need be, while a name among the values stays as it is.
   */
  public String text(String template, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Integer || values[i] instanceof Long) {
        shown[i] = number(((Number) values[i]).longValue());
      }
    }
    return (this == PLAIN
            ? template.replace("α", "alpha").replace("β", "beta").replace("±", "+-")
            : template)
        .formatted(shown);
  }

  /** As {@link #text}, for a sentence that is left out of its paragraph unless it applies. */
  public String when(boolean applies, String template, Object... values) {
    return applies ? text(template, values) : "";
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

  public String decimal(double value, int places) {
    String plain =
        String.format(Locale.ROOT, "%." + places + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    return this == PLAIN ? plain : plain.replace('-', '−');
  }

  /** A share, as 0.950 or 95.0%. A percentage is never rounded to all or to nothing. */
  public String score(double share) {
    if (this == PLAIN) {
      return decimal(share, 3);
    }
    double tenths = Math.rint(1000 * share);
    boolean between = share > 1e-9 && share < 1 - 1e-9;
    return decimal((between ? Math.max(1, Math.min(999, tenths)) : tenths) / 10, 1) + "%";
  }
}

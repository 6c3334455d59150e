package org.discern.internal.option;

import java.math.BigDecimal;
import java.time.Duration;

/** What the value of an option is, or each item of its list. */
public enum ValueType {
  FLAG(Boolean.class),
  TEXT(String.class),
  /** A path on the machine that runs the command. */
  FILE(String.class),
  /** The id of a plug-in. */
  PLUGIN(String.class),
  INTEGER(Integer.class),
  LONG(Long.class),
  DECIMAL(Double.class),
  SECONDS(Duration.class);

  private static final double MOST_SECONDS = 1e9;

  private final Class<?> javaType;

  ValueType(Class<?> javaType) {
    this.javaType = javaType;
  }

  public Class<?> javaType() {
    return javaType;
  }

  /**
   * Reads a value as a user typed it. A whole number may be written as 1e6.
   *
   * @throws IllegalArgumentException with a reason that is fit for that user
   */
  public Object parse(String text) {
    return switch (this) {
      case FLAG -> flag(text);
      case TEXT, FILE, PLUGIN -> text;
      case INTEGER -> Integer.valueOf((int) whole(text, Integer.MAX_VALUE));
      case LONG -> Long.valueOf(whole(text, Long.MAX_VALUE));
      case DECIMAL ->
          Double.valueOf(decimal(text, Double.MAX_VALUE, "a number, such as 30 or 0.5"));
      case SECONDS ->
          Duration.ofNanos(
              Math.round(
                  1e9 * decimal(text, MOST_SECONDS, "a number of seconds, such as 30 or 0.5")));
    };
  }

  private static boolean flag(String text) {
    if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("'" + text + "' is not a boolean");
    }
    return Boolean.parseBoolean(text);
  }

  private static long whole(String text, long most) {
    long number;
    try {
      number = new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number up to " + most, e);
    }
    if (number > most || number < -most - 1) {
      throw new IllegalArgumentException("'" + text + "' is out of range");
    }
    return number;
  }

  private static double decimal(String text, double most, String expected) {
    try {
      return Math.max(-most, Math.min(new BigDecimal(text).doubleValue(), most));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not " + expected, e);
    }
  }
}

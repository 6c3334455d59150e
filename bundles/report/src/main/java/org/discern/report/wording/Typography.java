package org.discern.report.wording;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sentences, and shorthand for {@link Notation#TYPESET} in the parts that only a page has. */
public final class Typography {
  private Typography() {}

  public static String number(long value) {
    return Notation.TYPESET.number(value);
  }

  public static String count(long count, String noun) {
    return Notation.TYPESET.count(count, noun);
  }

  public static String text(String template, Object... values) {
    return Notation.TYPESET.text(template, values);
  }

  public static String when(boolean applies, String template, Object... values) {
    return Notation.TYPESET.when(applies, template, values);
  }

  public static String percent(double share) {
    return Notation.TYPESET.score(share);
  }

  public static String decimal(double value, int places) {
    return Notation.TYPESET.decimal(value, places);
  }

  /** A phrase, with a capital and a full stop. */
  public static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  /** The sentences that are not empty, as one paragraph. */
  public static String paragraph(String... sentences) {
    return Stream.of(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}

package org.discern.report.html;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.report.content.Notation;

/** Numbers and sentences as a page sets them. Nothing here depends on the locale. */
final class Typography {
  static final String TRAINING_ONLY =
      "Even an optimal set is no evidence about new samples. To estimate how it holds on them, run “discern evaluate”.";

  static final String NONE_HELD_OUT =
      "Cuts and features were chosen on all samples, with none held out.";

  private Typography() {}

  static String number(long value) {
    return Notation.TYPESET.number(value);
  }

  static String count(long count, String noun) {
    return Notation.TYPESET.count(count, noun);
  }

  /** A template with its values in the places marked %s, and with commas in the whole numbers. */
  static String text(String template, Object... values) {
    Object[] typeset = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Integer || values[i] instanceof Long) {
        typeset[i] = number(((Number) values[i]).longValue());
      }
    }
    return template.formatted(typeset);
  }

  /** As {@link #text}, for a sentence that is left out of its paragraph unless it applies. */
  static String when(boolean applies, String template, Object... values) {
    return applies ? text(template, values) : "";
  }

  /** A phrase, with a capital and a full stop. */
  static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  /** To one decimal, and never rounded to all or to nothing. */
  static String percent(double share) {
    double tenths = Math.rint(1000 * share);
    return decimal(
            (share > 1e-9 && share < 1 - 1e-9 ? Math.max(1, Math.min(999, tenths)) : tenths) / 10,
            1)
        + "%";
  }

  static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value)
        .replaceFirst("^-(?=[0.]+$)", "")
        .replace('-', '−');
  }

  /** The sentences that are not empty, as one paragraph. */
  static String paragraph(String... sentences) {
    return Stream.of(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}

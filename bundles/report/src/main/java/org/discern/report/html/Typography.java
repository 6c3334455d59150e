package org.discern.report.html;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and sentences as a page sets them. Nothing here depends on the locale. */
final class Typography {
  static final String TRAINING_ONLY =
      "Even an optimal set is no evidence about new samples. To estimate how it holds on them, run “discern evaluate”.";

  private static final Pattern LONG_NUMBER = Pattern.compile("(?<= )\\d{4,18}\\b");

  private Typography() {}

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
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

  static String span(long least, long most) {
    return number(least) + (least == most ? "" : " to " + number(most));
  }

  /** A phrase of the text report, which holds no name of the user's, as a sentence of a page. */
  static String sentence(String phrase) {
    String greek =
        phrase.replaceAll("(?<!--)\\balpha\\b", "α").replaceAll("(?<!--)\\bbeta\\b", "β");
    String text =
        LONG_NUMBER.matcher(greek).replaceAll(digits -> number(Long.parseLong(digits.group())));
    return Character.toUpperCase(text.charAt(0))
        + text.substring(1)
        + (text.endsWith(".") ? "" : ".");
  }

  /** The sentences that are not empty, as one paragraph. */
  static String paragraph(String... sentences) {
    return Stream.of(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}

package org.discern.engine.report.saved;

import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.report.json.JsonValue;

/**
 * A feature's level in every sample as one string: a digit each, or numbers with blanks between
 * them if the feature has more than ten levels. A missing value is a question mark.
 */
final class LevelString {
  private static final String MISSING = "?";

  private LevelString() {}

  static String of(DiscreteFeature feature) {
    String separator = separator(feature.candidate());
    StringBuilder text = new StringBuilder();
    for (int sample = 0; sample < feature.samples(); sample++) {
      text.append(sample == 0 ? "" : separator);
      if (feature.level(sample) == DiscreteFeature.MISSING) {
        text.append(MISSING);
      } else {
        text.append(feature.level(sample));
      }
    }
    return text.toString();
  }

  static DiscreteFeature parse(JsonValue text, Candidate candidate, int samples) {
    String[] words = text.text().split(separator(candidate), 0);
    if (words.length != samples) {
      throw text.expected("one level for each of the " + samples + " samples");
    }
    try {
      short[] levels = new short[samples];
      for (int sample = 0; sample < samples; sample++) {
        String word = words[sample];
        levels[sample] = word.equals(MISSING) ? DiscreteFeature.MISSING : Short.parseShort(word);
      }
      return new DiscreteFeature(candidate, levels);
    } catch (IllegalArgumentException e) {
      throw text.expected("made of the feature's " + candidate.levels() + " levels");
    }
  }

  private static String separator(Candidate candidate) {
    return candidate.levels() > 10 ? " " : "";
  }
}

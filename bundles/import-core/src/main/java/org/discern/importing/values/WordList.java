package org.discern.importing.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words or numbers that an option lists, in any letter case. A final * stands for any ending.
 */
final class WordList {
  private final Set<String> words;
  private final List<String> starts;
  private final double[] numbers;

  WordList(List<String> items) {
    // "-999,0" would be a decimal comma, but is far more likely a list.
    words =
        items.stream()
            .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.split(",", -1))))
            .map(word -> word.strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    starts =
        words.stream()
            .filter(word -> word.matches(".*[^*]\\*"))
            .map(word -> word.substring(0, word.length() - 1))
            .toList();
    numbers = words.stream().mapToDouble(Decimal::parse).filter(Double::isFinite).toArray();
  }

  boolean contains(String word) {
    if (words.isEmpty() || word.isEmpty()) {
      return false;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    return words.contains(lower) || starts.stream().anyMatch(lower::startsWith);
  }

  boolean contains(double number) {
    for (double listed : numbers) {
      if (listed == number) {
        return true;
      }
    }
    return false;
  }

  /** The words that another list has too. */
  List<String> sharedWith(WordList other) {
    return words.stream().filter(word -> !word.isEmpty() && other.contains(word)).sorted().toList();
  }
}

package org.discern.importing.samplesheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.names.Headings;

/**
 * Pairs the samples of a table with the rows of a sample sheet, by name.
 *
 * <p>Two names match in part if they differ only in case, punctuation and R's leading X, or else if
 * one holds the other, whatever its punctuation, from the start of a word, up to the end of a word
 * or number. So "treated1" is in "treated1fb", but neither in "untreated1fb" nor in "treated12". A
 * partial match counts only if it is the sample's single best, and no other sample's.
 */
final class NameMatch {
  static final int NONE = -1;

  private static final int ALIKE = 3;
  private static final int WHOLE_WORDS = 2;
  private static final int START_OF_WORD = 1;

  private final List<String> samples;
  private final List<String> keys;
  private final boolean patients;
  private final Set<String> shared = new LinkedHashSet<>();
  private final int[] exact;
  private final int[] partial;
  private final int[] quality;
  private final BitSet ambiguous = new BitSet();

  /**
   * With {@code patients}, several samples may hold the name of one row, as barcodes hold a
   * patient's.
   */
  NameMatch(List<String> samples, List<String> keys, boolean patients) {
    this.patients = patients;
    this.samples = samples;
    this.keys = keys;
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < keys.size(); row++) {
      rows.putIfAbsent(keys.get(row), row);
    }
    rows.remove("");
    exact = samples.stream().mapToInt(name -> rows.getOrDefault(name, NONE)).toArray();
    partial = new int[exact.length];
    quality = new int[exact.length];
    Arrays.fill(partial, NONE);
    samples.forEach(rows::remove);
    if (!rows.isEmpty()) {
      matchInPart(rows);
    }
  }

  private void matchInPart(Map<String, Integer> freeRows) {
    Map<String, List<Integer>> rowsByKey = new HashMap<>();
    Map<String, List<Integer>> rowsByName = new HashMap<>();
    Map<String, List<Integer>> samplesByName = new HashMap<>();
    freeRows.forEach(
        (key, row) -> {
          index(rowsByKey, loose(key), row);
          index(rowsByName, plain(key), row);
        });
    int[] open = IntStream.range(0, exact.length).filter(sample -> exact[sample] == NONE).toArray();
    for (int sample : open) {
      index(samplesByName, plain(samples.get(sample)), sample);
    }
    int[] rowLengths = lengths(rowsByName);
    int[] sampleLengths = lengths(samplesByName);
    for (int sample : open) {
      rowsByKey
          .getOrDefault(loose(samples.get(sample)), List.of())
          .forEach(row -> offer(sample, row, ALIKE));
      findParts(
          samples.get(sample), rowsByName, rowLengths, (row, grade) -> offer(sample, row, grade));
    }
    freeRows.forEach(
        (key, row) ->
            findParts(
                key, samplesByName, sampleLengths, (sample, grade) -> offer(sample, row, grade)));
    Map<Integer, Integer> claims = new HashMap<>();
    for (int sample : open) {
      Integer rival = partial[sample] == NONE ? null : claims.putIfAbsent(partial[sample], sample);
      if (rival == null || samples.get(rival).equals(samples.get(sample))) {
        continue;
      }
      if (patients && holdsRowName(rival) && holdsRowName(sample)) {
        shared.add(keys.get(partial[sample]));
      } else {
        ambiguous.set(rival);
        ambiguous.set(sample);
      }
    }
  }

  private boolean holdsRowName(int sample) {
    return quality[sample] == WHOLE_WORDS
        && samples.get(sample).length() > keys.get(partial[sample]).length();
  }

  private static void index(Map<String, List<Integer>> index, String name, int position) {
    if (!name.isEmpty()) {
      index.computeIfAbsent(name, unused -> new ArrayList<>()).add(position);
    }
  }

  private static int[] lengths(Map<String, List<Integer>> index) {
    return index.keySet().stream().mapToInt(String::length).distinct().toArray();
  }

  private static void findParts(
      String name,
      Map<String, List<Integer>> parts,
      int[] lengths,
      BiConsumer<Integer, Integer> found) {
    String text = plain(name);
    for (int start = 0; start < text.length(); start++) {
      if (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
        continue;
      }
      for (int length : lengths) {
        int end = start + length;
        if (end > text.length()) {
          continue;
        }
        String part = text.substring(start, end);
        char next = end < text.length() ? text.charAt(end) : ' ';
        boolean splits =
            Character.isLetterOrDigit(next)
                && (Character.isDigit(next) || !Character.isDigit(text.charAt(end - 1)));
        // A bare number in a name is as likely a replicate's, and would join by position.
        if (!splits && parts.containsKey(part) && !part.chars().allMatch(Character::isDigit)) {
          parts
              .get(part)
              .forEach(
                  position ->
                      found.accept(
                          position, Character.isLetter(next) ? START_OF_WORD : WHOLE_WORDS));
        }
      }
    }
  }

  private void offer(int sample, int row, int grade) {
    if (grade > quality[sample]) {
      quality[sample] = grade;
      partial[sample] = row;
      ambiguous.clear(sample);
    } else if (grade == quality[sample] && row != partial[sample]) {
      ambiguous.set(sample);
    }
  }

  /** A name in lower case, with one mark for all punctuation: R turns each dash into a dot. */
  private static String plain(String name) {
    char[] text = name.toLowerCase(Locale.ROOT).toCharArray();
    for (int at = 0; at < text.length; at++) {
      text[at] = Character.isLetterOrDigit(text[at]) ? text[at] : '.';
    }
    return new String(text);
  }

  private static String loose(String name) {
    String key = Headings.key(name);
    return key.length() > 1 && key.charAt(0) == 'x' && Character.isDigit(key.charAt(1))
        ? key.substring(1)
        : key;
  }

  /** The sheet's row for a sample, by an exact or a unique partial match, or {@link #NONE}. */
  int row(int sample) {
    return exact[sample] != NONE || ambiguous.get(sample) ? exact[sample] : partial[sample];
  }

  boolean isPartial(int sample) {
    return exact[sample] == NONE && row(sample) != NONE;
  }

  boolean isAmbiguous(int sample) {
    return ambiguous.get(sample);
  }

  /** The number of the sheet's rows that found a sample. */
  int matched() {
    return (int)
        IntStream.range(0, exact.length)
            .map(this::row)
            .filter(row -> row != NONE)
            .distinct()
            .count();
  }

  /** Orders matches by how many rows they pair, and then by how many exactly. */
  long score() {
    return ((long) matched() << Integer.SIZE) + exactlyMatched();
  }

  long exactlyMatched() {
    return Arrays.stream(exact).filter(row -> row != NONE).count();
  }

  /** The names of the rows that serve more than one sample. */
  List<String> sharedRows() {
    return List.copyOf(shared);
  }

  String pair(int sample) {
    return Diagnostics.quote(samples.get(sample))
        + " with "
        + Diagnostics.quote(keys.get(partial[sample]));
  }
}

package org.discern.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the classes where the header does not give them away, and checks their spelling. */
final class ClassColumn {
  /** What the first column is called when the rows are features. */
  private static final Set<String> FEATURE_HEADINGS =
      Set.of(
          "gene",
          "genes",
          "geneid",
          "genename",
          "genesymbol",
          "symbol",
          "probe",
          "probeid",
          "probeset",
          "idref",
          "feature",
          "features",
          "featureid",
          "protein",
          "metabolite");

  private final Header header;
  private final Grid grid;
  private final Findings findings;

  ClassColumn(Header header, Grid grid, Findings findings) {
    this.header = header;
    this.grid = grid;
    this.findings = findings;
  }

  /** The only column of repeated words, if it stands before or after all features. */
  int guess(Roles roles) {
    requireSamplesInRows();
    List<Integer> candidates = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      if (holdsRepeatedWords(column)) {
        candidates.add(column);
      }
    }
    if (candidates.isEmpty()) {
      throw findings.refusal(
          "no column looks like the classes. Name it with --class, or call it \"class\". The table"
              + " must have a header, and then a row for each sample.");
    }
    int column = candidates.get(0);
    boolean atEdge =
        column == 0
            || column == header.width() - 1
            || (column == 1 && (grid.hasWords(0) || roles.identifiers().contains(0)));
    if (candidates.size() > 1 || !atEdge) {
      throw findings.refusal(
          "it is not clear which column holds the classes. Name it with --class, perhaps: %s."
              .formatted(Findings.some(candidates.stream().map(header::describe).toList())));
    }
    findings.assume("class column", header.name(column) + " (the only column of repeated words)");
    findings.warn(
        "The classes were taken from %s. If they are elsewhere, name their column with --class."
            .formatted(header.describe(column)));
    return column;
  }

  private void requireSamplesInRows() {
    if (FEATURE_HEADINGS.contains(Roles.key(header.name(0)))
        || grid.text(0).stream().anyMatch("class"::equalsIgnoreCase)) {
      throw findings.refusal(
          "the rows seem to be features. Transpose the table, so that it has a row for each sample"
              + " and a column of classes. If the rows are samples, name that column with --class.");
    }
  }

  private boolean holdsRepeatedWords(int column) {
    if (!grid.hasWords(column)) {
      return false;
    }
    Set<String> distinct = new HashSet<>();
    for (int row = 0; row < grid.rows(); row++) {
      String word = grid.word(row, column);
      if (word != null) {
        distinct.add(word);
      } else if (!Double.isNaN(grid.value(row, column))) {
        return false;
      }
    }
    return 2 * distinct.size() <= grid.rows();
  }

  /** The rows that have a class. Refuses labels that were hardly meant as they would be read. */
  int[] labelledRows(int column) {
    List<String> labels = grid.text(column);
    int[] rows = new int[labels.size()];
    int count = 0;
    List<String> unlabelled = new ArrayList<>();
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    for (int row = 0; row < labels.size(); row++) {
      if (Words.meansMissing(labels.get(row))) {
        unlabelled.add(Long.toString(grid.line(row)));
      } else {
        rows[count++] = row;
        firstRows.putIfAbsent(labels.get(row), row);
      }
    }
    if (count == 0) {
      throw findings.refusal(
          "no sample has a class in %s. Fill it in, or name another column with --class."
              .formatted(header.describe(column)));
    }
    requireOneSpelling(column, firstRows);
    requireRepeats(column, firstRows.keySet(), count);
    if (unlabelled.size() == 1) {
      findings.warn("The sample on line " + unlabelled.get(0) + " has no class and was left out.");
    } else if (!unlabelled.isEmpty()) {
      findings.warn(
          "The samples on lines %s have no class and were left out."
              .formatted(Findings.some(unlabelled)));
    }
    return Arrays.copyOf(rows, count);
  }

  private void requireOneSpelling(int column, Map<String, Integer> firstRows) {
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<String, Integer> first : firstRows.entrySet()) {
      String label = first.getKey();
      long line = grid.line(first.getValue());
      if (label.equals(header.name(column))) {
        throw findings.refusal(
            line,
            ("the class %s is also the name of its column. The file must have one header, on its"
                    + " first line: add it, or remove its repeat.")
                .formatted(Findings.quote(label)));
      }
      double number = Decimal.parse(label);
      String meaning = Double.isNaN(number) ? Words.folded(label) : Double.toString(number);
      String other = spellings.putIfAbsent(meaning, label);
      if (other != null) {
        throw findings.refusal(
            line,
            ("the class %s differs from %s only in its spelling. Spell them alike, or give them"
                    + " clearly different names.")
                .formatted(Findings.quote(label), Findings.quote(other)));
      }
    }
  }

  private void requireRepeats(int column, Set<String> classes, int samples) {
    if (classes.size() <= 2 || 2 * classes.size() <= samples) {
      return;
    }
    String finding =
        "%s has %d different values in %d samples"
            .formatted(header.describe(column), classes.size(), samples);
    if (classes.stream().anyMatch(label -> Math.abs(Decimal.parse(label) % 1) > 0)) {
      throw findings.refusal(
          finding
              + ", so it is a measurement and holds no classes. Group its values, or name another"
              + " column with --class.");
    }
    findings.warn("Check that the classes are the right ones: " + finding + ".");
  }
}

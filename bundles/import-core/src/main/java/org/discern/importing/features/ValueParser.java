package org.discern.importing.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.table.Column.Role;
import org.discern.api.table.Feature;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.layout.Layout;
import org.discern.importing.values.Cells;
import org.discern.importing.values.Decimal;
import org.discern.importing.values.MissingValues;
import org.jspecify.annotations.Nullable;

/** Makes a feature of a variable's cells, and refuses those that could be misread. */
final class ValueParser {
  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  /** More categories than this, most of them seen once, are taken for free text. */
  private static final int MANY_CATEGORIES = 20;

  private final Layout layout;
  private final Cells cells;
  private final int[] samples;
  private final MissingValues missing;
  private final Diagnostics diagnostics;
  private final double[] numbers;
  private final Set<String> missingSpellings = new TreeSet<>();
  private final List<String> looselySpelled = new ArrayList<>();
  private long infinite;
  private String firstInfinite = "";

  ValueParser(Layout layout, int[] samples, MissingValues missing) {
    this.layout = layout;
    this.samples = samples;
    this.missing = missing;
    cells = layout.grid.cells();
    diagnostics = layout.diagnostics;
    numbers = new double[samples.length];
  }

  /** The feature, or empty if the variable is free text and was not asked for. */
  Optional<Feature> feature(int variable, String name, Role role, boolean kept) {
    if (role == Role.NOMINAL) {
      return Optional.of(Feature.nominal(name, categories(variable)));
    }
    int words = 0;
    int numeric = 0;
    int firstWord = -1;
    int firstNumber = -1;
    for (int i = 0; i < samples.length; i++) {
      long cell = layout.cell(variable, samples[i]);
      double number = cells.number(cell);
      numbers[i] = Double.NaN;
      if (Double.isFinite(number)) {
        if (!missing.covers(number)) {
          numbers[i] = number;
          firstNumber = numeric++ == 0 ? i : firstNumber;
        }
      } else if (cell != Cells.EMPTY && !passOver(cells.text(cell), variable, samples[i])) {
        firstWord = words++ == 0 ? i : firstWord;
      }
    }
    if (words == 0) {
      return Optional.of(Feature.numeric(name, numbers));
    }
    if (role == Role.NUMERIC || words <= numeric) {
      throw stray(variable, firstWord, "is no number", numeric, words);
    }
    Feature feature = Feature.nominal(name, categories(variable));
    requireNoDisguisedNumbers(variable, feature);
    int categories = feature.categories().size();
    if (!kept
        && 2 * numeric < words
        && ((categories >= words + numeric && words >= ENOUGH_TO_DIFFER)
            || (categories > MANY_CATEGORIES && 2 * categories > words + numeric))) {
      return Optional.empty();
    }
    if (numeric > 0) {
      throw stray(variable, firstNumber, "is a number among words", numeric, words);
    }
    if (feature.categories().stream().map(word -> word.toLowerCase(Locale.ROOT)).distinct().count()
        < categories) {
      looselySpelled.add(layout.describe(variable));
    }
    return Optional.of(feature);
  }

  /**
   * Whether a word stands for no value. Among numbers the usual spellings can mean nothing else.
   */
  private boolean passOver(String word, int variable, int sample) {
    if (missing.covers(word, false) || MissingValues.isUsual(word)) {
      missingSpellings.add(word);
      return true;
    }
    if (MissingValues.isInfinite(word) && infinite++ == 0) {
      firstInfinite =
          "%s on %s, %s"
              .formatted(
                  Diagnostics.quote(word),
                  diagnostics.line(layout.line(variable, sample)),
                  layout.column(variable, sample));
    }
    return MissingValues.isInfinite(word);
  }

  private List<@Nullable String> categories(int variable) {
    boolean verbatim = layout.role(variable) == Role.NOMINAL;
    List<@Nullable String> categories = new ArrayList<>(samples.length);
    for (int sample : samples) {
      String text = cells.text(layout.cell(variable, sample));
      categories.add(missing.covers(text, verbatim) ? null : text);
    }
    return categories;
  }

  private void requireNoDisguisedNumbers(int variable, Feature feature) {
    for (int category = 0; category < feature.categories().size(); category++) {
      String word = feature.categories().get(category);
      if (Double.isNaN(cells.notation().valueOf(word))
          ? objection(word).isPresent()
          : Double.isInfinite(Decimal.parse(word))) {
        int i = 0;
        while (feature.value(i) != category) {
          i++;
        }
        throw stray(variable, i, "is no number", 0, samples.length);
      }
    }
  }

  private DiscernException stray(int variable, int i, String fault, int numeric, int words) {
    String text = cells.text(layout.cell(variable, samples[i]));
    Optional<String> objection = Double.isNaN(numbers[i]) ? objection(text) : Optional.empty();
    String reason =
        objection.orElseGet(
            () ->
                ("%s, where %d of the feature's %d values are numbers. Correct the cell. If it means that the value"
                        + " is missing, give it to --missing. Else name the %s with --ignore, or with --nominal if it holds categories.")
                    .formatted(fault, numeric, numeric + words, layout.kind()));
    return diagnostics.refusalAt(
        layout.line(variable, samples[i]),
        "%s in %s %s"
            .formatted(Diagnostics.quote(text), layout.column(variable, samples[i]), reason));
  }

  /** Why a word must not be taken for a category, and the way out; empty if it may be. */
  private Optional<String> objection(String word) {
    if (Double.isInfinite(Decimal.parse(word))) {
      return Optional.of("is too large to compute with. Rescale it, or leave the cell empty.");
    } else if (word.charAt(0) == '#' && Disguises.SPREADSHEET_ERROR.matcher(word).matches()) {
      return Optional.of("is a spreadsheet's error. Mend its formula, or give it to --missing.");
    } else if (word.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    } else if (Disguises.DECORATED.matcher(word).matches()) {
      return Optional.of(
          "is a number with a symbol on it. Write plain numbers, like -1234.5, or give --nominal if they are categories.");
    }
    return cells.notation().objection(word);
  }

  void report() {
    if (!missingSpellings.isEmpty()) {
      diagnostics.assume("missing values", "empty, " + String.join(", ", missingSpellings));
    }
    if (infinite > 0) {
      diagnostics.warn(
          "Infinite values were read as missing: %d in all, the first %s. To use them, write a finite number in their place."
              .formatted(infinite, firstInfinite));
    }
    if (!looselySpelled.isEmpty()) {
      diagnostics.warn(
          "Categories that differ only in their spelling were kept apart in %s."
              .formatted(Diagnostics.some(looselySpelled)));
    }
  }

  /** Compiled only when a table has words with digits. */
  private static final class Disguises {
    static final Pattern DECORATED =
        Pattern.compile(
            "[-+]?[\\p{Sc}\u2013']\\h?-?[\\d.,]+([eE].?\\d+)?|[-+]?[\\d.,]+\\h?[%\\p{Sc}]|\\d*[.,]\\d+-|\\([\\d.,]+\\)|=\"[-\\d.,]+\"");
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");
  }
}

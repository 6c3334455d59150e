package org.discern.importing.features;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Column.Role;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SparseCells;
import org.discern.importing.layout.Layout;
import org.discern.importing.values.Cells;
import org.discern.importing.values.MissingValues;
import org.discern.importing.values.NonNumericCells;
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

  /**
   * For each sample of the layout, its place among those kept or -1; empty unless the grid is
   * sparse.
   */
  private final int[] places;

  private final int[] indices;

  private final Set<String> missingSpellings = new TreeSet<>();
  private final List<String> looselySpelled = new ArrayList<>();
  private final Set<String> belowSpellings = new TreeSet<>();
  private final Set<String> aboveSpellings = new TreeSet<>();

  ValueParser(Layout layout, int[] samples, MissingValues missing) {
    this.layout = layout;
    this.samples = samples;
    this.missing = missing;
    cells = layout.grid.cells();
    diagnostics = layout.diagnostics;
    numbers = new double[samples.length];
    boolean sparse = layout.grid.isSparse() && cells.measurement(Cells.ZERO) == 0;
    places = new int[sparse ? layout.samples() : 0];
    indices = new int[places.length];
    Arrays.fill(places, -1);
    for (int i = 0; sparse && i < samples.length; i++) {
      places[samples[i]] = i;
    }
  }

  /** The feature, or empty if the variable is free text and was not asked for. */
  Optional<Feature> feature(int variable, String name, Role role, boolean kept) {
    if (role == Role.NOMINAL) {
      return Optional.of(Feature.nominal(name, categories(variable)));
    }
    Optional<Feature> sparse = places.length > 0 ? sparse(variable, name) : Optional.empty();
    if (sparse.isPresent()) {
      return sparse;
    }
    int words = 0;
    int numeric = 0;
    int firstWord = -1;
    int firstNumber = -1;
    boolean censored = false;
    for (int i = 0; i < samples.length; i++) {
      long cell = layout.cell(variable, samples[i]);
      numbers[i] = cells.measurement(cell);
      if (Double.isFinite(numbers[i])) {
        firstNumber = numeric++ == 0 ? i : firstNumber;
      } else if (Double.isInfinite(numbers[i])) {
        censored = true;
      } else if (!cells.isMissing(cell)) {
        firstWord = words++ == 0 ? i : firstWord;
      } else if (!Double.isFinite(cells.number(cell))) {
        missingSpellings.add(cells.text(cell));
      }
    }
    if (words == 0) {
      for (int i = 0; censored && i < samples.length; i++) {
        if (Double.isInfinite(numbers[i])) {
          (numbers[i] < 0 ? belowSpellings : aboveSpellings)
              .add(cells.text(layout.cell(variable, samples[i])));
        }
      }
      return Optional.of(Feature.numeric(name, numbers));
    }
    if (role == Role.NUMERIC || words <= numeric) {
      String word = text(variable, firstWord);
      throw stray(
          variable,
          firstWord,
          NonNumericCells.objection(word, cells.notation())
              .orElse(mixed("is no number", word, numeric, words)));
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
      throw stray(
          variable,
          firstNumber,
          mixed("is a number among words", text(variable, firstWord), numeric, words));
    }
    if (feature.categories().stream().map(word -> word.toLowerCase(Locale.ROOT)).distinct().count()
        < categories) {
      looselySpelled.add(layout.describe(variable));
    }
    return Optional.of(feature);
  }

  /** Takes time by the cells that are not zero. Empty if one is more than a number or missing. */
  private Optional<Feature> sparse(int variable, String name) {
    SparseCells held = layout.sparseCells(variable);
    List<String> spellings = new ArrayList<>();
    int count = 0;
    for (int j = 0; j < held.count(); j++) {
      long cell = held.cell(j);
      if (places[held.place(j)] >= 0) {
        numbers[count] = cells.measurement(cell);
        if (!Double.isFinite(numbers[count])) {
          if (Double.isInfinite(numbers[count]) || !cells.isMissing(cell)) {
            return Optional.empty();
          }
          if (!Double.isFinite(cells.number(cell))) {
            spellings.add(cells.text(cell));
          }
        }
        indices[count++] = places[held.place(j)];
      }
    }
    missingSpellings.addAll(spellings);
    return Optional.of(Feature.sparse(name, samples.length, indices, numbers, 0, count));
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
      Optional<Message> objection =
          Double.isFinite(cells.notation().valueOf(word))
              ? Optional.empty()
              : NonNumericCells.objection(word, cells.notation());
      if (objection.isPresent()) {
        int i = 0;
        while (feature.value(i) != category) {
          i++;
        }
        throw stray(variable, i, objection.get());
      }
    }
  }

  private DiscernException stray(int variable, int i, Message reason) {
    return diagnostics.refusalAt(
        layout.line(variable, samples[i]),
        Diagnostics.quote(text(variable, i)),
        " in ",
        layout.column(variable, samples[i]),
        " ",
        reason);
  }

  private String text(int variable, int i) {
    return cells.text(layout.cell(variable, samples[i]));
  }

  /** The fault of a feature that has both words and numbers, and each way out. */
  private Message mixed(String fault, String word, int numeric, int words) {
    return Message.of(
        fault,
        ", where ",
        numeric,
        " of the feature's ",
        numeric + words,
        " values are numbers. ",
        NonNumericCells.advice(word),
        " Else name the ",
        layout.kind(),
        " with ",
        option(ReadOptions.IGNORE),
        ", or with ",
        option(ReadOptions.NOMINAL),
        " if it holds categories.");
  }

  void report() {
    missingSpellings.removeAll(Set.of("", MissingValues.CODE));
    if (!missingSpellings.isEmpty()) {
      diagnostics.assume("missing values", "empty, " + String.join(", ", missingSpellings));
    }
    List<String> sides = new ArrayList<>();
    if (!belowSpellings.isEmpty()) {
      sides.add(Diagnostics.some(List.copyOf(belowSpellings)) + " below all measured values");
    }
    if (!aboveSpellings.isEmpty()) {
      sides.add(Diagnostics.some(List.copyOf(aboveSpellings)) + " above all measured values");
    }
    if (!sides.isEmpty()) {
      diagnostics.assume("infinite values", String.join(", and ", sides));
    }
    if (!looselySpelled.isEmpty()) {
      diagnostics.warn(
          "Categories that differ only in their spelling were kept apart in %s."
              .formatted(Diagnostics.some(looselySpelled)));
    }
  }
}

package org.discern.evaluation.outcome;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.saved.Key;
import org.discern.internal.table.Names;

/**
 * The columns that hold a number or a survival time to predict, and its covariates.
 *
 * @param column that of the number, or of the time
 * @param event empty for a number
 */
public record OutcomeColumns(
    String column, @Key.OmitEmpty Optional<String> event, @Key.OmitEmpty List<String> covariates) {
  /** Empty if the table was read for classes. */
  public static Optional<OutcomeColumns> of(ReadOptions reading, Samples samples) {
    List<String> covariates =
        reading.get(ReadOptions.ADJUST).stream()
            .flatMap(
                list ->
                    samples.annotations().containsKey(list)
                        ? Stream.of(list)
                        : Stream.of(list.split(",", -1)).map(String::strip))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    Optional<OutcomeColumns> columns =
        reading
            .get(ReadOptions.OUTCOME)
            .or(() -> reading.get(ReadOptions.TIME))
            .map(column -> new OutcomeColumns(column, reading.get(ReadOptions.EVENT), covariates));
    if (columns.isEmpty() && !covariates.isEmpty()) {
      throw DiscernException.input(
          Message.option(ReadOptions.ADJUST),
          " is for a number or survival. Name that with ",
          Message.option(ReadOptions.OUTCOME),
          ", or ",
          Message.option(ReadOptions.TIME),
          " and ",
          Message.option(ReadOptions.EVENT),
          ". For classes, a covariate can be forced into the panel with ",
          Message.option("include"),
          ".");
    }
    if (columns
        .filter(
            own ->
                covariates.contains(own.column)
                    || own.event.filter(covariates::contains).isPresent())
        .isPresent()) {
      throw DiscernException.input(
          Message.option(ReadOptions.ADJUST),
          " names the outcome itself. Take it out of the list.");
    }
    return columns;
  }

  /**
   * Throws a DiscernException if the options name such an outcome, for a command that takes only
   * classes.
   */
  public static void refuse(String command, OptionValues given) {
    Optional<Option<?>> option = namedBy(given);
    if (option.isPresent()) {
      throw DiscernException.input(
          "'",
          Message.command(command),
          "' is for classes, and takes no ",
          option.get().mention(),
          ".\nUse '",
          Message.command("panel"),
          "', which predicts a number or survival, and scores itself on held-out samples.");
    }
  }

  /** One of the given options that are for such an outcome. */
  public static Optional<Option<?>> namedBy(OptionValues given) {
    return Stream.<Option<?>>of(ReadingOptions.OUTCOME, ReadingOptions.TIME, ReadingOptions.ADJUST)
        .filter(given::has)
        .findFirst();
  }

  public boolean survival() {
    return event.isPresent();
  }

  /** Whether the samples have the outcome's columns. */
  public boolean areIn(Samples samples) {
    return samples.annotations().containsKey(column)
        && event.map(samples.annotations()::containsKey).orElse(true);
  }

  /**
   * The outcome of samples that have its columns.
   *
   * @param eventCode the value that means the event, if the user named one
   * @throws DiscernException if a value is no number, a time is negative, or the codes are unclear
   */
  public Outcome read(Samples samples, Optional<String> eventCode) {
    List<String> texts = Objects.requireNonNull(samples.annotations().get(column));
    double[] values = texts.stream().mapToDouble(OutcomeColumns::number).toArray();
    for (int row = 0; row < values.length; row++) {
      String place =
          "the sample " + samples.names().get(row) + " has " + texts.get(row) + " in " + column;
      if (Double.isNaN(values[row]) && !texts.get(row).isEmpty()) {
        throw DiscernException.input(
            place
                + ", which is no number. Mend it or leave it empty. If the column holds classes, name it with ",
            Message.option(ReadOptions.CLASS),
            ".");
      } else if (survival() && values[row] < 0) {
        throw DiscernException.input(
            place + ", but a time cannot be negative. Mend it, or leave it empty.");
      }
    }
    if (event.isEmpty()) {
      return new Outcome(values, Optional.empty());
    }
    List<String> codes = Objects.requireNonNull(samples.annotations().get(event.get()));
    String happened = eventCode(codes, eventCode);
    BitSet events = new BitSet();
    for (int row = 0; row < values.length; row++) {
      values[row] = codes.get(row).isEmpty() ? Double.NaN : values[row];
      events.set(row, codes.get(row).equalsIgnoreCase(happened));
    }
    return new Outcome(values, Optional.of(events));
  }

  private String eventCode(List<String> codes, Optional<String> named) {
    List<String> used =
        codes.stream()
            .filter(code -> !code.isEmpty())
            .map(code -> code.toLowerCase(Locale.ROOT))
            .distinct()
            .sorted()
            .toList();
    String column = event.orElseThrow();
    if (named.isPresent()) {
      if (used.size() > 1 && !used.contains(named.get().toLowerCase(Locale.ROOT))) {
        throw DiscernException.input(
            "no sample has the code "
                + named.get()
                + " in "
                + column
                + ", which holds "
                + Names.some(used)
                + ". Name the one that means the event with ",
            Message.option(ReadOptions.EVENT_CODE, "CODE"),
            ".");
      }
      return named.get();
    }
    boolean plain =
        List.of("0", "1").containsAll(used) || List.of("false", "true").containsAll(used);
    // Under such a heading, 1 as often means that there was none.
    if (!plain || column.toLowerCase(Locale.ROOT).matches(".*(cens|cnsr|alive).*")) {
      throw DiscernException.input(
          column
              + " holds "
              + Names.some(used)
              + ", so it is unclear which code means that the event happened. Name it with ",
          Message.option(ReadOptions.EVENT_CODE, "CODE"),
          ".");
    }
    return used.contains("true") ? "true" : "1";
  }

  /** NaN unless the text is a finite number. */
  static double number(String text) {
    try {
      double value = new BigDecimal(text).doubleValue();
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

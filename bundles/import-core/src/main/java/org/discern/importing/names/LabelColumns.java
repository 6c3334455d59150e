package org.discern.importing.names;

import static org.discern.api.Message.option;

import java.util.List;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;

/** The columns that options name as labels of the samples: classes, outcomes and the like. */
public final class LabelColumns {
  /** The options that name an outcome or covariates. */
  public static final List<String> OF_MODEL =
      List.of(ReadOptions.OUTCOME, ReadOptions.TIME, ReadOptions.EVENT, ReadOptions.ADJUST);

  private LabelColumns() {}

  /** Whether a number or survival takes the place of the classes. */
  public static boolean hasOutcome(ReadOptions options) {
    return options.has(ReadOptions.OUTCOME) || options.has(ReadOptions.TIME);
  }

  /** Every name that any option for labels may mean. */
  public static List<String> names(ReadOptions options) {
    return names(options, ReadOptions.LABEL_COLUMNS);
  }

  /** Every name that these options may mean: the covariates both whole and split at commas. */
  public static List<String> names(ReadOptions options, List<String> keys) {
    return Stream.concat(
            keys.stream().flatMap(key -> options.list(key).stream()).map(String::strip),
            keys.contains(ReadOptions.ADJUST)
                ? covariates(options, List.of()).stream()
                : Stream.empty())
        .distinct()
        .toList();
  }

  /** The covariates as they were typed. What is not one of the names is split at its commas. */
  public static List<String> covariates(ReadOptions options, List<String> names) {
    return options.list(ReadOptions.ADJUST).stream()
        .flatMap(
            item ->
                NameLookup.indexOf(item, names) >= 0
                    ? Stream.of(item)
                    : Stream.of(item.split(",", -1)).map(String::strip))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Refuses options that do not say one thing to predict. */
  public static void check(ReadOptions options) {
    for (String survival : List.of(ReadOptions.TIME, ReadOptions.EVENT)) {
      refuseBoth(options, ReadOptions.OUTCOME, survival);
    }
    if (options.has(ReadOptions.TIME) != options.has(ReadOptions.EVENT)) {
      throw DiscernException.input(
          "survival needs two columns. Give both ",
          option(ReadOptions.TIME),
          " for the time of follow-up and ",
          option(ReadOptions.EVENT),
          " for whether the event happened.");
    }
    for (String classes :
        List.of(ReadOptions.CLASS, ReadOptions.CLASSES, ReadOptions.VERSUS_REST)) {
      refuseBoth(options, classes, ReadOptions.OUTCOME);
      refuseBoth(options, classes, ReadOptions.TIME);
    }
  }

  private static void refuseBoth(ReadOptions options, String one, String other) {
    if (options.has(one) && options.has(other)) {
      throw DiscernException.input(
          option(one),
          " and ",
          option(other),
          " ask for different things to be predicted. Choose one.");
    }
  }
}

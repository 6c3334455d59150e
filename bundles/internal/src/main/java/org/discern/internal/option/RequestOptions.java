package org.discern.internal.option;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.Option.Trait.NO_EFFECT_ON_RESULT;

import java.time.Duration;
import java.util.List;
import org.discern.internal.table.NamePattern;

/** The options that requests of every kind take. */
public final class RequestOptions {
  public static final Option<Boolean> DIFFERENCES =
      Option.flag("differences", "Add A-B for each two numeric features.").with(ALWAYS_RECORDED);

  public static final Option<List<String>> INCLUDE =
      Option.text(
              "include",
              "NAMES",
              "Features that must be chosen, by name or gene symbol, with commas between them (\\, for a comma in a name); or @FILE for those in a list or a saved result. May be repeated.")
          .commaSeparated()
          .with(ALWAYS_RECORDED);

  public static final Option<List<String>> EXCLUDE =
      Option.text(
              "exclude",
              "NAMES",
              "Features that must not be chosen, given likewise. A name that the table lacks is passed over.")
          .commaSeparated()
          .with(ALWAYS_RECORDED);

  public static final Option<String> EXCLUDE_PATTERN =
      Option.text(
          "exclude-pattern",
          "REGEX",
          "Also exclude the features whose name or gene symbol holds this pattern, such as '"
              + NamePattern.EXAMPLE
              + "', unless they are included.");

  public static final Option<Duration> TIME_LIMIT =
      Option.seconds(
              "time-limit",
              "Stop solving after this long, with the best set so far. Default: 30, and for a panel 30 more for each 10 million values.")
          .with(ALWAYS_RECORDED);

  public static final Option<Long> WORK_LIMIT =
      Option.longInteger(
              "work-limit",
              "N",
              "Stop solving after N thousand counted operations, for a repeatable run.")
          .atLeast(1)
          .with(ALWAYS_RECORDED);

  public static final Option<Integer> THREADS =
      Option.integer("threads", "N", "The most threads to use. Default: all cores.")
          .atLeast(1)
          .with(ALWAYS_RECORDED, NO_EFFECT_ON_RESULT);

  /** Provenance has it beside the options. */
  public static final Option<Long> SEED =
      Option.longInteger("seed", "N", "The seed of every random choice.")
          .withDefault(1L)
          .with(ALWAYS_RECORDED);

  /** The features that are forced in or out. */
  public static final List<Option<?>> FORCED = List.of(INCLUDE, EXCLUDE, EXCLUDE_PATTERN);

  /** For how long, and with what. */
  public static final List<Option<?>> LIMITS = List.of(TIME_LIMIT, WORK_LIMIT, THREADS, SEED);

  public static final Option<String> RESULT =
      Option.file("result", "RESULT", "The JSON of a result, as it was saved or printed.");

  private RequestOptions() {}
}

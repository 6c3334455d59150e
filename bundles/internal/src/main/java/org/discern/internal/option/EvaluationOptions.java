package org.discern.internal.option;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;

import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.internal.evaluation.Protocol;

/** The options that make the {@link Protocol} of a cross-validation. */
public final class EvaluationOptions {
  private static final Option<Integer> FOLDS =
      Option.integer("folds", "N", "Split the samples into N parts, and hold out each in turn.")
          .atLeast(2)
          .withDefault(5)
          .with(ALWAYS_RECORDED);

  private static final Option<Integer> REPEATS =
      Option.integer("repeats", "N", "Split them anew N times.")
          .atLeast(1)
          .atMost(1000)
          .withDefault(5)
          .with(ALWAYS_RECORDED);

  private static final Option<String> GROUP =
      Option.text(
              ReadOptions.GROUP,
              "COLUMN",
              "Hold out samples together if they have one value in COLUMN, such as a patient's.")
          .with(ALWAYS_RECORDED);

  private static final Option<Integer> PERMUTATIONS =
      Option.integer(
              "permutations", "N", "Run it all N more times with shuffled classes, for a p-value.")
          .atLeast(0)
          .atMost(100_000)
          .withDefault(0)
          .with(ALWAYS_RECORDED);

  public static final List<Option<?>> ALL = List.of(FOLDS, REPEATS, GROUP, PERMUTATIONS);

  private EvaluationOptions() {}

  public static Protocol protocol(OptionValues values) {
    return new Protocol(
        values.get(FOLDS), values.get(REPEATS), values.get(PERMUTATIONS), values.find(GROUP));
  }

  /** The options for reading, with the column of groups, which is then no feature. */
  public static ReadOptions readOptions(OptionValues values) {
    ReadOptions options = ReadingOptions.readOptions(values);
    return values.has(GROUP) ? options.with(ReadOptions.GROUP, values.get(GROUP)) : options;
  }

  public static OptionValues values(Protocol protocol) {
    return OptionValues.NONE
        .with(FOLDS, protocol.folds())
        .with(REPEATS, protocol.repeats())
        .with(GROUP, protocol.group().orElse(null))
        .with(PERMUTATIONS, protocol.permutations());
  }
}

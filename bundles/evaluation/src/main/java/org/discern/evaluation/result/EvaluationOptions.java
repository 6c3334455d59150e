package org.discern.evaluation.result;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.ReadingOptions.GROUP;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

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

  private static final Option<Integer> PERMUTATIONS =
      Option.integer(
              "permutations", "N", "Run it all N more times with shuffled classes, for a p-value.")
          .atLeast(0)
          .atMost(100_000)
          .withDefault(0)
          .with(ALWAYS_RECORDED);

  public static final List<Option<?>> OWN = List.of(FOLDS, REPEATS, PERMUTATIONS);

  /** With the groups, which are read with the table. */
  public static final List<Option<?>> ALL = List.of(FOLDS, REPEATS, GROUP, PERMUTATIONS);

  public static final Option<String> CHECKPOINT =
      Option.file(
          "checkpoint",
          "DIR",
          "Save each fold and permutation there as it ends. The same command then goes on where it was.");

  public static final Option<String> PART =
      Option.text(
          "part",
          "I/N",
          "With ",
          CHECKPOINT.mention(),
          ": do share I of N, from 1, as one of N processes. Without it, the command then gives the result.");

  private EvaluationOptions() {}

  /**
   * The share that was asked for, if any.
   *
   * @throws DiscernException if it is none, or has no checkpoint to go to
   */
  public static Optional<Execution.Part> part(OptionValues values) {
    if (!values.has(PART)) {
      return Optional.empty();
    }
    Matcher numbers = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(values.get(PART));
    if (!numbers.matches()
        || Integer.parseInt(numbers.group(1)) > Integer.parseInt(numbers.group(2))) {
      throw DiscernException.input(
          PART.mention(),
          " takes I/N with I from 1 to N, such as 2/8, not " + values.get(PART) + ".");
    } else if (!values.has(CHECKPOINT)) {
      throw DiscernException.input(
          PART.mention(),
          " needs a folder that all parts share. Name it with ",
          Message.option(CHECKPOINT.name(), "DIR"),
          ".");
    }
    return Optional.of(
        new Execution.Part(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))));
  }

  /** Throws a DiscernException for an option that a number or survival does not take. */
  public static void refuseThoseForClasses(OptionValues values) {
    for (Option<?> option : List.of(PERMUTATIONS, PART, CHECKPOINT)) {
      if (option.equals(PERMUTATIONS) ? values.get(PERMUTATIONS) > 0 : values.has(option)) {
        throw DiscernException.input(
            option.mention(), " is for classes, and not for a number or survival. Leave it out.");
      }
    }
  }

  public static Protocol protocol(OptionValues values) {
    return new Protocol(
        values.get(FOLDS), values.get(REPEATS), values.get(PERMUTATIONS), values.find(GROUP));
  }

  public static OptionValues values(Protocol protocol) {
    return OptionValues.NONE
        .with(FOLDS, protocol.folds())
        .with(REPEATS, protocol.repeats())
        .with(GROUP, protocol.group().orElse(null))
        .with(PERMUTATIONS, protocol.permutations());
  }
}

package org.discern.engine.result;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** The options that make the {@link AlphaRange} of a sweep. */
public final class SweepOptions {
  private static final Option<Integer> FROM =
      Option.integer("from", "N", "The lowest alpha.")
          .atLeast(1)
          .withDefault(1)
          .with(ALWAYS_RECORDED);

  private static final Option<Integer> TO =
      Option.integer("to", "N", "The highest alpha. Default: the greatest that is possible.")
          .with(ALWAYS_RECORDED);

  private static final Option<Integer> STEP =
      Option.integer(
              "step",
              "N",
              "The step in alpha. Default: 1, or steps that grow if there would be more than 20 points.")
          .atLeast(1)
          .with(ALWAYS_RECORDED);

  public static final List<Option<?>> ALL = List.of(FROM, TO, STEP);

  private SweepOptions() {}

  /**
   * The range, whose upper end may also be given as {@code alpha}.
   *
   * @throws DiscernException if it is given twice, or lies below the lower end
   */
  public static AlphaRange range(OptionValues values) {
    if (values.has(TO) && values.has(SelectionOptions.ALPHA)) {
      throw DiscernException.input(
          SelectionOptions.ALPHA.mention(),
          " and ",
          TO.mention(),
          " both give the highest alpha of a sweep. Leave one out.");
    }
    Option<Integer> highest = values.has(TO) ? TO : SelectionOptions.ALPHA;
    values.find(highest).ifPresent(highest.atLeast(values.get(FROM))::check);
    return new AlphaRange(values.get(FROM), values.findInt(highest), values.findInt(STEP));
  }

  public static OptionValues values(AlphaRange range) {
    return OptionValues.NONE
        .with(FROM, range.from())
        .with(TO, OptionValues.orNull(range.to()))
        .with(STEP, OptionValues.orNull(range.step()));
  }
}

package org.discern.panel.result;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.ReadingOptions.BATCH;
import static org.discern.internal.option.RequestOptions.DIFFERENCES;
import static org.discern.internal.option.RequestOptions.EXCLUDE;
import static org.discern.internal.option.RequestOptions.EXCLUDE_PATTERN;
import static org.discern.internal.option.RequestOptions.INCLUDE;
import static org.discern.internal.option.RequestOptions.SEED;
import static org.discern.internal.option.RequestOptions.THREADS;
import static org.discern.internal.option.RequestOptions.TIME_LIMIT;
import static org.discern.internal.option.RequestOptions.WORK_LIMIT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The options that make a {@link PanelRequest}, beside those that it shares with a selection. */
public final class PanelOptions {
  public static final Option<Integer> SIZE =
      Option.integer(
              "size",
              "K",
              "The number of features, the included ones among them. Default: auto, the smallest that does as well as any on held-out samples.")
          .atLeast(1)
          .with(ALWAYS_RECORDED, Option.Trait.AUTOMATIC);

  /** Another way to give the size, so provenance has it as that. */
  public static final Option<Integer> ADD =
      Option.integer(
              "add",
              "N",
              "In place of ",
              SIZE.mention(),
              ": add N features to those of ",
              INCLUDE.mention(),
              ".")
          .atLeast(1);

  public static final Option<List<String>> SCORE =
      Option.text(
              "score",
              "NAMES",
              "Score these features, or those in @FILE, as they stand, against the best possible panel of their size.")
          .commaSeparated();

  public static final Option<Double> GAP =
      Option.decimal(
              "gap",
              "G",
              "Stop when the panel is proved to lack at most this share of the greatest possible fall in loss, such as 0.01; 0 asks for a proof. Default: a small gap, or a fixed amount of work.")
          .with(ALWAYS_RECORDED);

  /** A request holds the costs themselves, and not the name of their file. */
  public static final Option<String> COSTS =
      Option.file(
          "costs", "FILE", "A feature's name and its cost on each line; * for all the rest.");

  public static final Option<Double> BUDGET =
      Option.decimal(
              "budget", "B", "The most that the panel may cost. Its size is then an upper limit.")
          .with(ALWAYS_RECORDED);

  public static final Option<Integer> MIN_PER_CLASS =
      Option.integer(
              "min-per-class", "N", "Each class must have N features that are highest in it.")
          .atLeast(0)
          .withDefault(0)
          .with(ALWAYS_RECORDED);

  public static final Option<Double> MAX_EXPRESSION =
      Option.decimal(
          "max-expression",
          "X",
          "Leave out the features whose mean in some class is above X, in the units of the table as it is read.");

  public static final Option<Double> MIN_EXPRESSION =
      Option.decimal(
          "min-expression", "X", "Leave out the features whose mean in every class is below X.");

  public static final Option<String> POSITIVE =
      Option.text("positive", "CLASS", "Of two classes, the one that the test is to find.");

  public static final Option<Double> SENSITIVITY =
      Option.decimal(
          "sensitivity",
          "X",
          "Fix the positive class's threshold at this held-out sensitivity, such as 0.9.");

  public static final Option<Double> SPECIFICITY =
      Option.decimal("specificity", "X", "Fix it at this held-out specificity.");

  public static final List<Option<?>> THRESHOLD = List.of(POSITIVE, SENSITIVITY, SPECIFICITY);

  /** What is asked of a panel of any size. */
  public static final List<Option<?>> DEMANDS =
      List.of(COSTS, BUDGET, MIN_PER_CLASS, MAX_EXPRESSION, MIN_EXPRESSION);

  /** What provenance has under {@code options}. The seed and the costs stand beside them. */
  public static final List<Option<?>> RECORDED =
      List.of(
          SIZE,
          SCORE,
          GAP,
          INCLUDE,
          EXCLUDE,
          EXCLUDE_PATTERN,
          COSTS,
          BUDGET,
          MIN_PER_CLASS,
          MAX_EXPRESSION,
          MIN_EXPRESSION,
          POSITIVE,
          SENSITIVITY,
          SPECIFICITY,
          BATCH,
          ReadingOptions.HIERARCHY,
          DIFFERENCES,
          TIME_LIMIT,
          WORK_LIMIT,
          THREADS);

  /** In the place of {@link #SIZE}, whose name it has. */
  public static final Option<List<Integer>> SIZES =
      Option.integer(
              "size",
              "K",
              "Cross-validate panels of these sizes, such as 5,10,20,40, and not the sets of '",
              Message.command("select"),
              "'.")
          .atLeast(1)
          .commaSeparated();

  /** What provenance has under {@code options} when panels are cross-validated. */
  public static final List<Option<?>> EVALUATED =
      RECORDED.stream()
          .filter(
              option -> !List.of(SCORE, GAP, POSITIVE, SENSITIVITY, SPECIFICITY).contains(option))
          .<Option<?>>map(option -> option.equals(SIZE) ? SIZES : option)
          .toList();

  private PanelOptions() {}

  /**
   * Checks that the size is given in one way at most. This needs no table.
   *
   * @throws DiscernException if not
   */
  public static void checkSize(OptionValues values) {
    if (values.has(ADD) && (values.has(SIZE) || values.has(SCORE))) {
      throw DiscernException.input(
          ADD.mention(),
          " and ",
          (values.has(SIZE) ? SIZE : SCORE).mention(),
          " both give the size of the panel. Leave one out.");
    } else if (values.has(ADD) && !values.has(INCLUDE)) {
      throw DiscernException.input(
          ADD.mention(),
          " needs a panel to add to. Name its features with ",
          INCLUDE.mention(),
          ".");
    }
  }

  /**
   * The request for values whose lists hold one name in each item.
   *
   * @param costs the content of the file that {@link #COSTS} names; empty if there is none
   * @throws DiscernException if a value is out of range
   */
  public static PanelRequest request(OptionValues values, Map<String, Double> costs) {
    checkSize(values);
    int size =
        values.has(ADD)
            ? (int) Math.min(Integer.MAX_VALUE, (long) values.get(INCLUDE).size() + values.get(ADD))
            : values.find(SIZE).orElse(values.get(SCORE).size());
    PanelRequest.Builder request =
        (size == 0 ? PanelRequest.builder() : PanelRequest.builder(size))
            .score(values.get(SCORE))
            .include(values.get(INCLUDE))
            .exclude(values.get(EXCLUDE))
            .costs(costs)
            .minPerClass(values.get(MIN_PER_CLASS))
            .differences(values.get(DIFFERENCES))
            .seed(values.get(SEED));
    values.find(GAP).ifPresent(request::gap);
    values.find(EXCLUDE_PATTERN).ifPresent(request::excludePattern);
    values.find(POSITIVE).ifPresent(request::positive);
    values.find(SENSITIVITY).ifPresent(request::sensitivity);
    values.find(SPECIFICITY).ifPresent(request::specificity);
    values.find(BUDGET).ifPresent(request::budget);
    values.find(MAX_EXPRESSION).ifPresent(request::maxExpression);
    values.find(MIN_EXPRESSION).ifPresent(request::minExpression);
    values.find(ReadingOptions.HIERARCHY).ifPresent(request::hierarchy);
    values.find(BATCH).ifPresent(request::batch);
    values.find(TIME_LIMIT).ifPresent(request::timeLimit);
    values.find(WORK_LIMIT).ifPresent(request::workLimit);
    values.find(THREADS).ifPresent(request::threads);
    return request.build();
  }

  /** The inverse of {@link #request}, but for the costs. */
  public static OptionValues values(PanelRequest request) {
    return OptionValues.NONE
        .with(SIZE, request.size() == 0 ? null : request.size())
        .with(MAX_EXPRESSION, orNull(request.maxExpression()))
        .with(MIN_EXPRESSION, orNull(request.minExpression()))
        .with(ReadingOptions.HIERARCHY, request.hierarchy().orElse(null))
        .with(POSITIVE, request.positive().orElse(null))
        .with(SENSITIVITY, orNull(request.sensitivity()))
        .with(SPECIFICITY, orNull(request.specificity()))
        .with(SCORE, request.score())
        .with(GAP, orNull(request.gap()))
        .with(INCLUDE, request.include())
        .with(EXCLUDE, request.exclude())
        .with(EXCLUDE_PATTERN, request.excludePattern().orElse(null))
        .with(BUDGET, orNull(request.budget()))
        .with(MIN_PER_CLASS, request.minPerClass())
        .with(BATCH, request.batch().orElse(null))
        .with(DIFFERENCES, request.differences())
        .with(TIME_LIMIT, request.timeLimit().orElse(null))
        .with(WORK_LIMIT, request.workLimit().isPresent() ? request.workLimit().getAsLong() : null)
        .with(THREADS, OptionValues.orNull(request.threads()))
        .with(SEED, request.seed());
  }

  /** The values of {@link #EVALUATED}, and the seed, that ask for an evaluation again. */
  public static OptionValues values(PanelEvaluation evaluation, Optional<String> costsFile) {
    return values(evaluation.request())
        .with(SIZES, evaluation.sizes().stream().map(PanelEvaluation.Size::size).toList())
        .with(COSTS, costsFile.orElse(null));
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}

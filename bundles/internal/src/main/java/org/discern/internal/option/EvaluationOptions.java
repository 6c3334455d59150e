package org.discern.internal.option;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.ReadingOptions.GROUP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Protocol;

/** The options that make the {@link Protocol} of a cross-validation, and say what it is of. */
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

  /** In the place of {@link PanelOptions#SIZE}, whose name it has. */
  public static final Option<List<Integer>> SIZES =
      Option.integer(
              "size",
              "K",
              "Cross-validate panels of these sizes, such as 5,10,20,40, and not the sets of '",
              Message.command("select"),
              "'.")
          .atLeast(1)
          .commaSeparated();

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

  /** What provenance has under {@code options} when panels are cross-validated. */
  public static final List<Option<?>> OF_PANELS =
      PanelOptions.RECORDED.stream()
          .filter(option -> !List.of(PanelOptions.SCORE, PanelOptions.GAP).contains(option))
          .<Option<?>>map(option -> option.equals(PanelOptions.SIZE) ? SIZES : option)
          .toList();

  private EvaluationOptions() {}

  /**
   * Checks that the options are all for panels, or all for sets. This needs no table.
   *
   * @throws DiscernException if not
   */
  public static void checkKind(OptionValues values) {
    List<Option<?>> ofSets = new ArrayList<>(RequestOptions.DEMANDS);
    ofSets.add(RequestOptions.DISCRETIZER);
    ofSets.addAll(RequestOptions.SOLVER);
    for (Option<?> option : ofSets) {
      if (values.has(option) && values.has(SIZES)) {
        throw DiscernException.input(
            option.mention(),
            " is for the sets of '",
            Message.command("select"),
            "', but ",
            SIZES.mention(),
            " asks for panels. Leave one of the two out.");
      }
    }
    for (Option<?> option : PanelOptions.DEMANDS) {
      if (values.has(option) && !values.has(SIZES)) {
        throw DiscernException.input(
            option.mention(),
            " is for panels. Give their size with ",
            Message.option(SIZES.name(), "K"),
            ", or leave it out.");
      }
    }
  }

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

  /** The values that ask for a plan, but for its costs. */
  public static OptionValues values(EvaluationPlan plan) {
    OptionValues request =
        plan instanceof EvaluationPlan.OfPanels panels
            ? PanelOptions.values(panels.request()).with(SIZES, panels.sizes())
            : RequestOptions.values(((EvaluationPlan.OfSets) plan).request());
    return request.and(values(plan.protocol()));
  }

  /** The inverse of that. */
  public static EvaluationPlan plan(OptionValues values, Map<String, Double> costs) {
    if (!values.has(SIZES)) {
      return new EvaluationPlan.OfSets(RequestOptions.request(values), protocol(values));
    }
    List<Integer> sizes = values.get(SIZES);
    return new EvaluationPlan.OfPanels(
        PanelOptions.request(values.with(PanelOptions.SIZE, Collections.max(sizes)), costs),
        sizes,
        protocol(values));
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

  /** The values of {@link #OF_PANELS}, and the seed, that ask for an evaluation again. */
  public static OptionValues values(PanelEvaluation evaluation, Optional<String> costsFile) {
    return PanelOptions.values(evaluation.request())
        .with(SIZES, evaluation.sizes().stream().map(PanelEvaluation.Size::size).toList())
        .with(PanelOptions.COSTS, costsFile.orElse(null));
  }
}

package org.discern.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.FoldResult;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.evaluation.Predicted;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.option.MarkedText;
import org.discern.internal.panel.Probabilities;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of tasks as JSON values, for a checkpoint and between machines. A sample's
 * prediction is a list, since there may be millions. Reading throws a RuntimeException if the value
 * is none.
 */
final class OutcomeJson {
  private OutcomeJson() {}

  static Map<String, Object> of(Outcomes.Permuted permuted) {
    return new TreeMap<>(
        Map.of(
            "score", permuted.score(),
            "unanswered", permuted.unanswered(),
            "timedOut", permuted.timedOut(),
            "warnings", List.copyOf(new TreeSet<>(permuted.warnings()))));
  }

  static Outcomes.Permuted permuted(Map<?, ?> json) {
    return new Outcomes.Permuted(
        real(json.get("score")),
        whole(json.get("unanswered")),
        flag(json.get("timedOut")),
        Set.copyOf(each(json.get("warnings"), OutcomeJson::text)));
  }

  static Map<String, Object> of(Procedure.Outcome<? extends FoldResult> fold) {
    return new TreeMap<>(
        Map.of(
            "results", fold.results().stream().map(OutcomeJson::of).toList(),
            "baselines", fold.baselines().stream().map(OutcomeJson::of).toList(),
            "timedOut", fold.timedOut(),
            "warnings", List.copyOf(new TreeSet<>(fold.warnings()))));
  }

  static <F> Procedure.Outcome<F> fold(Map<?, ?> json, Function<Map<?, ?>, F> reader) {
    Function<@Nullable Object, F> result = value -> reader.apply((Map<?, ?>) present(value));
    return new Procedure.Outcome<>(
        each(json.get("results"), result),
        each(json.get("baselines"), result),
        flag(json.get("timedOut")),
        Set.copyOf(each(json.get("warnings"), OutcomeJson::text)));
  }

  private static Map<String, Object> of(FoldResult result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("repeat", result.repeat());
    json.put("fold", result.number());
    json.put("features", result.features());
    result.failure().ifPresent(failure -> json.put("failure", of(failure)));
    if (result instanceof Fold fold) {
      fold.set()
          .map(
              set ->
                  List.of(
                      set.candidates(),
                      set.alpha(),
                      set.kLowerBound(),
                      set.beta(),
                      set.ending().name()))
          .ifPresent(set -> json.put("set", set));
    }
    json.put("predictions", result.predictions().stream().map(OutcomeJson::of).toList());
    return json;
  }

  private static List<Object> of(Predicted predicted) {
    String label = predicted.predicted().orElse("");
    if (predicted instanceof PanelFold.Row row) {
      return List.of(row.row(), label, row.known(), row.probabilities());
    }
    Prediction near = (Prediction) predicted;
    return List.of(
        near.row(), label, near.known(), near.margin(), near.distance(), near.nearest().orElse(""));
  }

  static PanelFold panel(Map<?, ?> json) {
    return new PanelFold(
        whole(json.get("repeat")),
        whole(json.get("fold")),
        each(json.get("features"), OutcomeJson::text),
        failure(json),
        each(
            json.get("predictions"),
            value -> {
              List<?> row = list(value);
              return new PanelFold.Row(
                  whole(row.get(0)),
                  unlessEmpty(row.get(1)),
                  new Probabilities(list(row.get(3)).stream().mapToDouble(OutcomeJson::real)),
                  whole(row.get(2)));
            }));
  }

  static Fold set(Map<?, ?> json) {
    return new Fold(
        whole(json.get("repeat")),
        whole(json.get("fold")),
        Optional.ofNullable(json.get("set"))
            .map(OutcomeJson::list)
            .map(
                set ->
                    new Fold.ChosenSet(
                        each(json.get("features"), OutcomeJson::text),
                        whole(set.get(0)),
                        whole(set.get(1)),
                        whole(set.get(2)),
                        whole(set.get(3)),
                        Selection.Ending.valueOf(text(set.get(4))))),
        failure(json),
        each(
            json.get("predictions"),
            value -> {
              List<?> row = list(value);
              return new Prediction(
                  whole(row.get(0)),
                  unlessEmpty(row.get(1)),
                  real(row.get(3)),
                  real(row.get(4)),
                  unlessEmpty(row.get(5)),
                  whole(row.get(2)));
            }));
  }

  private static Map<String, Object> of(FoldResult.Failure failure) {
    return new TreeMap<>(
        Map.of("kind", failure.kind().name(), "reason", MarkedText.of(failure.reason())));
  }

  private static Optional<FoldResult.Failure> failure(Map<?, ?> json) {
    return Optional.ofNullable((Map<?, ?>) json.get("failure"))
        .map(
            failure ->
                new FoldResult.Failure(
                    DiscernException.Kind.valueOf(text(failure.get("kind"))),
                    MarkedText.message(each(failure.get("reason"), OutcomeJson::text))));
  }

  private static <T> List<T> each(@Nullable Object value, Function<@Nullable Object, T> reader) {
    return list(value).stream().map(reader).toList();
  }

  private static List<?> list(@Nullable Object value) {
    return (List<?>) present(value);
  }

  private static String text(@Nullable Object value) {
    return (String) present(value);
  }

  private static Optional<String> unlessEmpty(@Nullable Object value) {
    return Optional.of(text(value)).filter(text -> !text.isEmpty());
  }

  private static int whole(@Nullable Object value) {
    return (Integer) present(value);
  }

  /** An infinity is a text in JSON. */
  private static double real(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : Double.parseDouble(text(value));
  }

  private static boolean flag(@Nullable Object value) {
    return (Boolean) present(value);
  }

  private static Object present(@Nullable Object value) {
    return Optional.ofNullable(value).orElseThrow();
  }
}

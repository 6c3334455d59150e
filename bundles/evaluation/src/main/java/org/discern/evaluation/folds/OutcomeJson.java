package org.discern.evaluation.folds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.evaluation.result.FoldResult;
import org.discern.internal.option.MarkedText;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of tasks as JSON values, for a checkpoint and between machines. A sample's
 * prediction is a list, since there may be millions. Reading throws a RuntimeException if the value
 * is none.
 */
public final class OutcomeJson {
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

  static <F> Map<String, Object> of(
      Procedure.Outcome<F> fold, Function<F, Map<String, Object>> writer) {
    return new TreeMap<>(
        Map.of(
            "results", fold.results().stream().map(writer).toList(),
            "baselines", fold.baselines().stream().map(writer).toList(),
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

  /** What results of all kinds have. */
  public static Map<String, Object> of(FoldResult result, Stream<List<Object>> predictions) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("repeat", result.repeat());
    json.put("fold", result.number());
    json.put("features", result.features());
    result.failure().ifPresent(failure -> json.put("failure", of(failure)));
    json.put("predictions", predictions.toList());
    return json;
  }

  private static Map<String, Object> of(FoldResult.Failure failure) {
    return new TreeMap<>(
        Map.of("kind", failure.kind().name(), "reason", MarkedText.of(failure.reason())));
  }

  public static Optional<FoldResult.Failure> failure(Map<?, ?> json) {
    return Optional.ofNullable((Map<?, ?>) json.get("failure"))
        .map(
            failure ->
                new FoldResult.Failure(
                    DiscernException.Kind.valueOf(text(failure.get("kind"))),
                    MarkedText.message(each(failure.get("reason"), OutcomeJson::text))));
  }

  public static <T> List<T> each(@Nullable Object value, Function<@Nullable Object, T> reader) {
    return list(value).stream().map(reader).toList();
  }

  public static List<?> list(@Nullable Object value) {
    return (List<?>) present(value);
  }

  public static String text(@Nullable Object value) {
    return (String) present(value);
  }

  public static Optional<String> unlessEmpty(@Nullable Object value) {
    return Optional.of(text(value)).filter(text -> !text.isEmpty());
  }

  public static int whole(@Nullable Object value) {
    return (Integer) present(value);
  }

  /** An infinity is a text in JSON. */
  public static double real(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : Double.parseDouble(text(value));
  }

  private static boolean flag(@Nullable Object value) {
    return (Boolean) present(value);
  }

  private static Object present(@Nullable Object value) {
    return Optional.ofNullable(value).orElseThrow();
  }
}

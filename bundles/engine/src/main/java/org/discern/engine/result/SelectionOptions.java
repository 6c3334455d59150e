package org.discern.engine.result;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.OptionValues.orNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.discern.api.Message;
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.jspecify.annotations.Nullable;

/**
 * The options that make a {@link SelectionRequest}, each with its getter and setter there. A new
 * one is declared with {@code bind}, and named in the group that the commands should take it with.
 */
public final class SelectionOptions {
  private record Binding<T>(
      Option<T> option,
      Function<SelectionRequest, @Nullable T> getter,
      BiConsumer<SelectionRequest.Builder, T> setter) {
    void copy(OptionValues values, SelectionRequest.Builder request) {
      Optional<T> value = values.find(option);
      if (value.isPresent()) {
        setter.accept(request, value.get());
      }
    }
  }

  /** Filled by the declarations below, in their order. */
  private static final List<Binding<?>> BINDINGS = new ArrayList<>();

  public static final Option<String> DISCRETIZER =
      bind(
          Option.plugin(
                  "discretizer",
                  "How to cut numbers into levels: mdl (default), mdl-multi, median, or none for a level for each value.")
              .with(ALWAYS_RECORDED),
          request -> request.discretizer().orElse(null),
          SelectionRequest.Builder::discretizer);

  static {
    bind(
        RequestOptions.DIFFERENCES,
        SelectionRequest::differences,
        SelectionRequest.Builder::differences);
  }

  public static final Option<Integer> ALPHA =
      bind(
          Option.integer(
                  "alpha",
                  "N",
                  "Any two samples of different classes must differ in N features of the set. A smaller N gives a smaller set. Default: the greatest that is possible.")
              .atLeast(1)
              .with(ALWAYS_RECORDED),
          request -> orNull(request.alpha()),
          SelectionRequest.Builder::alpha);

  public static final Option<Integer> BETA =
      bind(
          Option.integer(
                  "beta",
                  "N",
                  "Any two samples of one class must agree in N features of the set. Beta is still maximised.")
              .atLeast(0)
              .withDefault(0)
              .with(ALWAYS_RECORDED),
          SelectionRequest::beta,
          SelectionRequest.Builder::beta);

  public static final Option<Integer> MAX_FEATURES =
      bind(
          Option.integer(
                  "max-features",
                  "K",
                  "At most K features. Without ",
                  ALPHA.mention(),
                  ", find the greatest alpha that they reach.")
              .atLeast(1)
              .with(ALWAYS_RECORDED),
          request -> orNull(request.maxFeatures()),
          SelectionRequest.Builder::maxFeatures);

  public static final Option<Boolean> CAP_DEMAND =
      bind(
          Option.flag(
                  "cap-demand",
                  "A pair that cannot reach alpha gets all the features that separate it.")
              .with(ALWAYS_RECORDED),
          SelectionRequest::capDemand,
          SelectionRequest.Builder::capDemand);

  static {
    bind(
        ReadingOptions.BATCH,
        request -> request.batch().orElse(null),
        SelectionRequest.Builder::batch);
    bind(RequestOptions.INCLUDE, SelectionRequest::include, SelectionRequest.Builder::include);
    bind(RequestOptions.EXCLUDE, SelectionRequest::exclude, SelectionRequest.Builder::exclude);
  }

  public static final Option<String> METHOD =
      bind(
          Option.plugin(
                  "method",
                  "auto (default), paper, full-mip, or a heuristic from '",
                  Message.command("plugins"),
                  "'.")
              .with(ALWAYS_RECORDED),
          request -> request.method().orElse(null),
          SelectionRequest.Builder::method);

  public static final Option<Integer> POOL_SIZE =
      bind(
          Option.integer(
                  "pool-size",
                  "N",
                  "The sets in the pool of ",
                  Message.option("method", "paper"),
                  ". Default: 20.")
              .atLeast(1),
          request -> orNull(request.poolSize()),
          SelectionRequest.Builder::poolSize);

  public static final Option<String> LP =
      bind(
          Option.plugin("lp", "The LP backend. Default: dense.").with(ALWAYS_RECORDED),
          request -> request.lp().orElse(null),
          SelectionRequest.Builder::lp);

  public static final Option<String> MIP =
      bind(
          Option.plugin("mip", "The MIP backend. Default: dense.").with(ALWAYS_RECORDED),
          request -> request.mip().orElse(null),
          SelectionRequest.Builder::mip);

  static {
    bind(
        RequestOptions.TIME_LIMIT,
        request -> request.timeLimit().orElse(null),
        SelectionRequest.Builder::timeLimit);
    bind(
        RequestOptions.WORK_LIMIT,
        request -> request.workLimit().isPresent() ? request.workLimit().getAsLong() : null,
        SelectionRequest.Builder::workLimit);
    bind(
        RequestOptions.THREADS,
        request -> orNull(request.threads()),
        SelectionRequest.Builder::threads);
  }

  /** What provenance has under {@code options}: all of the above. */
  public static final List<Option<?>> RECORDED =
      BINDINGS.stream().<Option<?>>map(Binding::option).toList();

  static {
    bind(RequestOptions.SEED, SelectionRequest::seed, SelectionRequest.Builder::seed);
  }

  /** How a table's features become candidates. */
  public static final List<Option<?>> CANDIDATES = List.of(DISCRETIZER, RequestOptions.DIFFERENCES);

  /** What is asked of the pairs, and of the set's size. */
  public static final List<Option<?>> DEMANDS = List.of(ALPHA, BETA, MAX_FEATURES, CAP_DEMAND);

  /** How to search. */
  public static final List<Option<?>> SOLVER = List.of(METHOD, LP, MIP, POOL_SIZE);

  private SelectionOptions() {}

  private static <T> Option<T> bind(
      Option<T> option,
      Function<SelectionRequest, @Nullable T> getter,
      BiConsumer<SelectionRequest.Builder, T> setter) {
    BINDINGS.add(new Binding<>(option, getter, setter));
    return option;
  }

  /** The request for values whose lists hold one name in each item. */
  public static SelectionRequest request(OptionValues values) {
    SelectionRequest.Builder request = SelectionRequest.builder();
    for (Binding<?> binding : BINDINGS) {
      binding.copy(values, request);
    }
    return request.build();
  }

  /** The inverse of {@link #request}. */
  public static OptionValues values(SelectionRequest request) {
    OptionValues values = OptionValues.NONE;
    for (Binding<?> binding : BINDINGS) {
      values = values.with(binding.option(), binding.getter().apply(request));
    }
    return values;
  }
}

package org.discern.filter;

import static org.discern.api.Message.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.table.CandidateFilter;
import org.osgi.service.component.annotations.Component;

/** Runs a discretizer over a table's features and their differences. Thread-safe. */
@Component
public final class ParallelFilter implements CandidateFilter {
  /** The differences of about 14,000 features. */
  private static final long MAX_DIFFERENCES = 100_000_000;

  private final long maxBytes;

  /** Lets the candidates fill half of the heap: the table and the solver need the rest. */
  public ParallelFilter() {
    this(Runtime.getRuntime().maxMemory() / 2);
  }

  ParallelFilter(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  @Override
  public DiscreteTable fit(
      Table table, Discretizer discretizer, boolean differences, int threads, Budget budget) {
    return fit(table, Optional.empty(), discretizer, differences, threads, budget);
  }

  @Override
  public Function<int[], CandidateFilter> forParts(Table whole) {
    if ((long) Integer.BYTES * whole.samples().size() * whole.features().size() > maxBytes / 4) {
      return rows -> this;
    }
    ValueOrder order = new ValueOrder(whole);
    return rows ->
        (table, discretizer, differences, threads, budget) ->
            fit(table, Optional.of(order.ofPart(rows)), discretizer, differences, threads, budget);
  }

  private DiscreteTable fit(
      Table table,
      Optional<IntFunction<int[]>> orders,
      Discretizer discretizer,
      boolean differences,
      int threads,
      Budget budget) {
    requireClasses(table.samples());
    List<Feature> paired = differences ? numericFeatures(table) : List.of();
    List<DiscreteFeature> candidates =
        new FilterPass(table, orders, paired, discretizer, maxBytes, budget).run(threads);
    if (differences) {
      requireDistinctNames(table, candidates);
    }
    return new DiscreteTable(table.samples(), candidates);
  }

  private static void requireClasses(Samples samples) {
    for (int sample = 0; sample < samples.size(); sample++) {
      if (samples.classOf(sample) == Samples.UNLABELLED) {
        throw DiscernException.input(
            "the sample %s has no class. Give it one, or leave it out."
                .formatted(samples.names().get(sample)));
      }
    }
  }

  private static List<Feature> numericFeatures(Table table) {
    List<Feature> numeric = table.features().stream().filter(each -> !each.nominal()).toList();
    long count = (long) numeric.size() * (numeric.size() - 1) / 2;
    if (count > MAX_DIFFERENCES) {
      throw DiscernException.input(
          numeric.size(),
          " numeric features have ",
          count,
          " differences, and the limit is ",
          MAX_DIFFERENCES,
          ". Leave out ",
          option("differences"),
          ", or keep fewer features in the table.");
    }
    return numeric;
  }

  /** A dropped feature counts too: a reader of the result would take the difference for it. */
  private static void requireDistinctNames(Table table, List<DiscreteFeature> candidates) {
    Set<String> features = table.features().stream().map(Feature::name).collect(Collectors.toSet());
    Map<String, Candidate> differences = new HashMap<>();
    for (DiscreteFeature feature : candidates) {
      Candidate candidate = feature.candidate();
      if (candidate.subtracted() != null) {
        String name = candidate.name();
        Candidate other = differences.put(name, candidate);
        if (other != null || features.contains(name)) {
          throw DiscernException.input(
              name,
              " would be the name of both ",
              other == null ? "a feature of the table" : spelledOut(other),
              " and ",
              spelledOut(candidate),
              ". Rename one of these features, or leave out ",
              option("differences"),
              ".");
        }
      }
    }
  }

  private static String spelledOut(Candidate difference) {
    return "\"" + difference.feature() + "\" minus \"" + difference.subtracted() + "\"";
  }
}

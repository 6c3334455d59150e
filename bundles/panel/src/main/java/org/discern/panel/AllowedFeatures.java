package org.discern.panel;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Depth;
import org.discern.evaluation.transfer.ReferenceBuilder;
import org.discern.internal.jobs.Workers;
import org.discern.internal.table.NamePattern;
import org.discern.internal.table.SampleHashes;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.ClassPairs;
import org.discern.panel.model.Distances;
import org.discern.panel.search.Heuristics;

/**
 * What a request makes of a table before any class is looked at, so that folds share it. Immutable.
 */
public final class AllowedFeatures {
  private static final double COUNTING_NOISE = 0.3;
  private static final double BULK_DEPTH = 1e5;

  final Table table;

  /** With each name as its variable has it. */
  final PanelRequest request;

  /** The included and the scored variables, by name. */
  final Map<String, Variable> forced;

  /** The table's features that a panel may take, sorted by name. */
  final List<Variable> plain;

  /** The features in which the request's pattern is found. */
  final Set<String> matched;

  /** The coarse class of each class; empty if there is no hierarchy. */
  final Map<String, String> lineages;

  /** Present if the values are logarithms of normalised counts. */
  final Optional<Depth> depth;

  private final long[] hashes;
  private final boolean pooled;

  public AllowedFeatures(Table table, PanelRequest asked, Budget budget) {
    this(table, asked, budget, false);
  }

  /** If pooled, the samples that take part all have one class. */
  AllowedFeatures(Table table, PanelRequest asked, Budget budget, boolean pooled) {
    this.pooled = pooled;
    this.table = table;
    FeatureNames names = new FeatureNames(table, asked.differences());
    Map<String, Variable> included = names.resolve("include", asked.include());
    Map<String, Variable> scored = names.resolve("score", asked.score());
    Set<String> excluded = names.resolve("exclude", asked.exclude()).keySet();
    new FeatureNames(table, false)
        .resolve(
            "costs",
            asked.costs().keySet().stream().filter(name -> !name.equals("*")).sorted().toList());
    request =
        asked.toBuilder()
            .include(List.copyOf(included.keySet()))
            .score(List.copyOf(scored.keySet()))
            .exclude(List.copyOf(excluded))
            .build();
    forced = new TreeMap<>(included);
    forced.putAll(scored);
    List<String> both = forced.keySet().stream().filter(excluded::contains).toList();
    if (!both.isEmpty()) {
      throw DiscernException.input(
          Message.option(included.isEmpty() ? "score" : "include"),
          " and ",
          Message.option("exclude"),
          " both name " + FeatureNames.few(both) + ". Remove it from one of them.");
    }
    matched =
        request
            .excludePattern()
            .map(regex -> NamePattern.matches(regex, table.features(), budget))
            .orElse(Set.of());
    plain =
        table.features().stream()
            .filter(
                feature ->
                    forced.containsKey(feature.name())
                        || !(excluded.contains(feature.name()) || matched.contains(feature.name())))
            .map(Variable::of)
            .sorted(Comparator.comparing(Variable::name))
            .toList();
    hashes = SampleHashes.of(table);
    depth = new ReferenceBuilder(table, samples(table.samples()).rows()).depth();
    lineages =
        request.hierarchy().map(column -> Lineages.of(table.samples(), column)).orElse(Map.of());
  }

  /**
   * The variance that counting adds to the logarithms of one cell's counts. Bulk samples are too
   * deep for it to matter.
   */
  double assayNoise() {
    return depth
        .filter(known -> known.total() < BULK_DEPTH)
        .map(known -> COUNTING_NOISE / Math.pow(Math.log(known.base()), 2))
        .orElse(0.0);
  }

  SampleSet samples(Samples labelled) {
    return pooled
        ? SampleSet.pooled(table.origin().name(), labelled, request.batch(), hashes)
        : SampleSet.of(table.origin().name(), labelled, request.batch(), hashes);
  }

  /** The candidates when the table's samples have these classes. */
  Candidates candidates(Samples labelled, Workers workers) {
    SampleSet samples = samples(labelled);
    return Candidates.of(
        this,
        samples,
        workers,
        features ->
            new Distances(
                samples, features, new ClassPairs(samples, features, lineages), assayNoise()));
  }

  /**
   * Does, on the calling thread, the work that panels of all sizes share. Samples with no class
   * take no part.
   */
  public FoldFitter fitter(Samples labelled, Heuristics heuristics) {
    // With one thread, workers start none, and so need no closing.
    return new FoldFitter(this, labelled, heuristics, new Workers(1));
  }
}

package org.discern.audit.panels;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.table.NamePattern;
import org.jspecify.annotations.Nullable;

/** The features and differences of a table, and which of them a request allows in a panel. */
final class PanelCandidates {
  /** The most values that all differences together may hold. */
  private static final long DIFFERENCE_VALUES = 20_000_000;

  /** An audit has no limit of its own, and the saved one is only a claim. */
  private static final Duration PATTERN_TIME = Duration.ofSeconds(30);

  /** A mean this near a limit on expression, for its size, may be rounded to either side. */
  private static final double ROUNDING = 1e-9;

  /** A feature, or its difference from another. */
  record Candidate(Feature feature, @Nullable Feature subtracted) {
    String name() {
      return feature.name() + (subtracted == null ? "" : "-" + subtracted.name());
    }

    List<Feature> parts() {
      return subtracted == null ? List.of(feature) : List.of(feature, subtracted);
    }

    boolean sparse() {
      return subtracted == null && feature.sparse();
    }

    double[] values(int[] rows) {
      double[] own = feature.values();
      double[] other = subtracted == null ? new double[own.length] : subtracted.values();
      double[] values = new double[rows.length];
      Arrays.setAll(values, i -> own[rows[i]] - other[rows[i]]);
      return values;
    }
  }

  private final PanelRequest request;
  private final PanelSamples samples;
  private final Map<String, Feature> features = new TreeMap<>();
  private final Set<String> included;

  /** The included and the scored features, which are allowed whatever else holds of them. */
  private final Set<String> demanded = new TreeSet<>();

  private final Set<String> excluded;
  private final Set<String> matched;

  /** The features beyond a limit on expression, and those that lie on one. */
  private final Set<String> beyond = new TreeSet<>();

  private final Set<String> borderline = new TreeSet<>();

  /** The features between which differences are formed, by name. */
  private final List<Feature> paired = new ArrayList<>();

  /**
   * Throws a DiscernException if the request's pattern is none, or takes too long.
   *
   * @param among the features to which the result limits the differences; empty for no limit
   * @param samples those in which a feature must vary
   */
  PanelCandidates(Table table, PanelRequest request, List<String> among, PanelSamples samples) {
    this.request = request;
    this.samples = samples;
    table.features().forEach(feature -> features.put(feature.name(), feature));
    included = Set.copyOf(request.include());
    demanded.addAll(request.include());
    demanded.addAll(request.score());
    excluded = Set.copyOf(request.exclude());
    Budget budget = Budget.of(PATTERN_TIME, Budget.UNLIMITED);
    matched =
        request
            .excludePattern()
            .map(regex -> NamePattern.matches(regex, table.features(), budget))
            .orElse(Set.of());
    if (request.maxExpression().isPresent() || request.minExpression().isPresent()) {
      table.features().stream()
          .filter(feature -> !feature.nominal() && !demanded.contains(feature.name()))
          .forEach(this::compareWithLimits);
    }
    Set<String> listed = Set.copyOf(among);
    for (Feature feature : features.values()) {
      if (request.differences()
          && !feature.nominal()
          && (listed.isEmpty() || listed.contains(feature.name()))
          && allowed(new Candidate(feature, null))
          && varies(new Candidate(feature, null))) {
        paired.add(feature);
      }
    }
  }

  private void compareWithLimits(Feature feature) {
    double mean =
        Arrays.stream(Column.of(samples, new Candidate(feature, null)).finite().plainMeans())
            .filter(each -> !Double.isNaN(each))
            .max()
            .orElse(Double.NaN);
    double excess =
        Math.max(
            mean - request.maxExpression().orElse(Double.POSITIVE_INFINITY),
            request.minExpression().orElse(Double.NEGATIVE_INFINITY) - mean);
    double tolerance = ROUNDING * Math.max(1, Math.abs(mean));
    if (excess >= -tolerance) {
      (excess > tolerance ? beyond : borderline).add(feature.name());
    }
  }

  /** Whether rounding may have put it beyond a limit on expression, though it is allowed here. */
  boolean borderline(Candidate candidate) {
    return !demanded.contains(candidate.name())
        && candidate.parts().stream().map(Feature::name).anyMatch(borderline::contains);
  }

  /** The class of which it counts as a marker. */
  int marks(Candidate candidate) {
    return Standardised.markerClass(
        Column.of(samples, candidate).columns(candidate.feature().nominal()));
  }

  /** Whether the differences are as few as a search would have kept them. */
  boolean differencesAreFew() {
    long sure = paired.stream().filter(feature -> !borderline.contains(feature.name())).count();
    return sure * (sure - 1.0) / 2 * samples.rows.length <= DIFFERENCE_VALUES;
  }

  /** A feature of the table comes before a difference with the same name. */
  Optional<Candidate> named(String name) {
    Feature plain = features.get(name);
    if (plain != null) {
      return Optional.of(new Candidate(plain, null));
    }
    for (int dash = name.indexOf('-'); dash >= 0; dash = name.indexOf('-', dash + 1)) {
      Feature first = features.get(name.substring(0, dash));
      Feature second = features.get(name.substring(dash + 1));
      if (request.differences()
          && first != null
          && second != null
          && !first.nominal()
          && !second.nominal()
          && first.name().compareTo(second.name()) < 0) {
        return Optional.of(new Candidate(first, second));
      }
    }
    return Optional.empty();
  }

  boolean included(Candidate candidate) {
    return included.contains(candidate.name());
  }

  boolean allowed(Candidate candidate) {
    return demanded.contains(candidate.name())
        || (!excluded.contains(candidate.name())
            && candidate.parts().stream().noneMatch(this::excluded)
            && varies(candidate));
  }

  private boolean varies(Candidate candidate) {
    return Column.of(samples, candidate).varies();
  }

  private boolean excluded(Feature feature) {
    return !demanded.contains(feature.name())
        && (excluded.contains(feature.name())
            || matched.contains(feature.name())
            || beyond.contains(feature.name()));
  }

  /** NaN if the request gives it none. */
  double cost(Candidate candidate) {
    double others = request.costs().getOrDefault("*", Double.NaN);
    return candidate.parts().stream()
        .mapToDouble(part -> request.costs().getOrDefault(part.name(), others))
        .sum();
  }

  /** Each candidate once, be it allowed or not. */
  List<Candidate> all() {
    Map<String, Candidate> all = new LinkedHashMap<>();
    Consumer<Candidate> once = candidate -> all.putIfAbsent(candidate.name(), candidate);
    features.values().forEach(feature -> once.accept(new Candidate(feature, null)));
    for (int first = 0; first < paired.size(); first++) {
      for (Feature second : paired.subList(first + 1, paired.size())) {
        once.accept(new Candidate(paired.get(first), second));
      }
    }
    demanded.forEach(name -> named(name).ifPresent(once));
    return List.copyOf(all.values());
  }
}

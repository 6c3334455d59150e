package org.discern.api.panel;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.discern.api.DiscernException;
import org.discern.api.Message;

/** What is asked of a panel. Immutable. */
public final class PanelRequest {
  /** A copy that nobody else holds, so it never changes. */
  private final Builder values;

  private PanelRequest(Builder builder) {
    values = new Builder(builder);
  }

  /** A builder with this size, and every default. */
  public static Builder builder(int size) {
    return new Builder().size(size);
  }

  /** A builder for a panel whose size is chosen on held-out samples. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this request. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /**
   * The number of features, the included ones among them. With a budget, the most. It is 0 if it is
   * to be chosen.
   */
  public int size() {
    return values.size;
  }

  /**
   * The {@link Panel#gap} at which to stop; 0 asks for a proof. If empty, the search stops at a
   * small gap or after a fixed amount of work.
   */
  public OptionalDouble gap() {
    return values.gap;
  }

  /** The features that must be in the panel, by name. */
  public List<String> include() {
    return values.include;
  }

  /** The features that must not be in the panel, by name. */
  public List<String> exclude() {
    return values.exclude;
  }

  /**
   * A regular expression. A feature is excluded if it is found in its name or gene symbol, unless
   * the feature is included.
   */
  public Optional<String> excludePattern() {
    return values.excludePattern;
  }

  /**
   * A panel to score as it stands, in place of seeking one. The size must be its length, and the
   * bound is that of all panels of this size.
   */
  public List<String> score() {
    return values.score;
  }

  /**
   * What each feature costs, by name. The name {@code *} stands for all that are not listed. A
   * difference costs what its two features do.
   */
  public Map<String, Double> costs() {
    return values.costs;
  }

  /** The most that the panel may cost. */
  public OptionalDouble budget() {
    return values.budget;
  }

  /** For each class, the fewest features of the panel that are highest in it. */
  public int minPerClass() {
    return values.minPerClass;
  }

  /**
   * The annotation of the samples that holds their batches. Each batch then weighs the same, and a
   * sample is compared only with the classes of its own.
   */
  public Optional<String> batch() {
    return values.batch;
  }

  /**
   * The annotation of the samples that holds their coarse classes, such as lineages. Confusing two
   * of those costs more.
   */
  public Optional<String> hierarchy() {
    return values.hierarchy;
  }

  /** Of two classes, the one that a test is to find. */
  public Optional<String> positive() {
    return values.positive;
  }

  /** The sensitivity on held-out samples at which the positive class's threshold is fixed. */
  public OptionalDouble sensitivity() {
    return values.sensitivity;
  }

  /** Likewise the specificity. Only one of the two may be given. */
  public OptionalDouble specificity() {
    return values.specificity;
  }

  /** A feature is left out if its mean in some class is above this, unless it is included. */
  public OptionalDouble maxExpression() {
    return values.maxExpression;
  }

  /** Likewise if its mean in every class is below this. */
  public OptionalDouble minExpression() {
    return values.minExpression;
  }

  /** Whether A-B, for two numeric features, may be chosen as one feature. */
  public boolean differences() {
    return values.differences;
  }

  /** The limit on solving; empty for the configured one. */
  public Optional<Duration> timeLimit() {
    return values.timeLimit;
  }

  /** The limit on counted work, in thousands of operations; empty for the configured one. */
  public OptionalLong workLimit() {
    return values.workLimit;
  }

  /** The most threads to use; empty for the configured number. */
  public OptionalInt threads() {
    return values.threads;
  }

  /** The seed by which the samples are dealt into folds. */
  public long seed() {
    return values.seed;
  }

  /** Builds a request. A value out of range throws a {@link DiscernException}. Not thread-safe. */
  public static final class Builder {
    private int size;
    private OptionalDouble gap = OptionalDouble.empty();
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private Optional<String> excludePattern = Optional.empty();
    private List<String> score = List.of();
    private Map<String, Double> costs = Map.of();
    private OptionalDouble budget = OptionalDouble.empty();
    private int minPerClass;
    private Optional<String> batch = Optional.empty();
    private Optional<String> hierarchy = Optional.empty();
    private OptionalDouble maxExpression = OptionalDouble.empty();
    private OptionalDouble minExpression = OptionalDouble.empty();
    private Optional<String> positive = Optional.empty();
    private OptionalDouble sensitivity = OptionalDouble.empty();
    private OptionalDouble specificity = OptionalDouble.empty();
    private boolean differences;
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalLong workLimit = OptionalLong.empty();
    private OptionalInt threads = OptionalInt.empty();
    private long seed = 1;

    private Builder() {}

    private Builder(Builder other) {
      size = other.size;
      gap = other.gap;
      include = other.include;
      exclude = other.exclude;
      excludePattern = other.excludePattern;
      score = other.score;
      costs = other.costs;
      budget = other.budget;
      minPerClass = other.minPerClass;
      batch = other.batch;
      hierarchy = other.hierarchy;
      maxExpression = other.maxExpression;
      minExpression = other.minExpression;
      positive = other.positive;
      sensitivity = other.sensitivity;
      specificity = other.specificity;
      differences = other.differences;
      timeLimit = other.timeLimit;
      workLimit = other.workLimit;
      threads = other.threads;
      seed = other.seed;
    }

    public Builder size(int size) {
      require(size >= 1, "size", "at least 1", size);
      this.size = size;
      return this;
    }

    public Builder gap(double gap) {
      require(gap >= 0 && gap < 1, "gap", "at least 0 and below 1", gap);
      this.gap = OptionalDouble.of(gap);
      return this;
    }

    public Builder include(List<String> include) {
      this.include = include.stream().distinct().toList();
      return this;
    }

    public Builder exclude(List<String> exclude) {
      this.exclude = exclude.stream().distinct().toList();
      return this;
    }

    public Builder excludePattern(String excludePattern) {
      this.excludePattern = Optional.of(excludePattern);
      return this;
    }

    public Builder score(List<String> score) {
      this.score = score.stream().distinct().toList();
      return this;
    }

    public Builder costs(Map<String, Double> costs) {
      costs.forEach(
          (name, cost) -> {
            if (!(cost >= 0) || cost.isInfinite()) {
              throw DiscernException.input(
                  name + " costs " + cost + ". Give each feature a cost of 0 or more in ",
                  Message.option("costs"),
                  ".");
            }
          });
      this.costs = Map.copyOf(costs);
      return this;
    }

    public Builder budget(double budget) {
      require(budget >= 0 && Double.isFinite(budget), "budget", "0 or more", budget);
      this.budget = OptionalDouble.of(budget);
      return this;
    }

    public Builder minPerClass(int minPerClass) {
      require(minPerClass >= 0, "min-per-class", "at least 0", minPerClass);
      this.minPerClass = minPerClass;
      return this;
    }

    public Builder batch(String batch) {
      this.batch = Optional.of(batch);
      return this;
    }

    public Builder hierarchy(String hierarchy) {
      this.hierarchy = Optional.of(hierarchy);
      return this;
    }

    public Builder positive(String name) {
      positive = Optional.of(name);
      return this;
    }

    public Builder sensitivity(double least) {
      require(least > 0 && least <= 1, "sensitivity", "above 0 and at most 1", least);
      sensitivity = OptionalDouble.of(least);
      return this;
    }

    public Builder specificity(double least) {
      require(least > 0 && least <= 1, "specificity", "above 0 and at most 1", least);
      specificity = OptionalDouble.of(least);
      return this;
    }

    public Builder maxExpression(double most) {
      require(Double.isFinite(most), "max-expression", "a number", most);
      maxExpression = OptionalDouble.of(most);
      return this;
    }

    public Builder minExpression(double least) {
      require(Double.isFinite(least), "min-expression", "a number", least);
      minExpression = OptionalDouble.of(least);
      return this;
    }

    public Builder differences(boolean differences) {
      this.differences = differences;
      return this;
    }

    public Builder timeLimit(Duration timeLimit) {
      require(
          timeLimit.compareTo(Duration.ZERO) > 0,
          "time-limit",
          "more than 0 seconds",
          timeLimit.toSeconds());
      this.timeLimit = Optional.of(timeLimit);
      return this;
    }

    public Builder workLimit(long workLimit) {
      require(workLimit >= 1, "work-limit", "at least 1", workLimit);
      this.workLimit = OptionalLong.of(workLimit);
      return this;
    }

    public Builder threads(int threads) {
      require(threads >= 1, "threads", "at least 1", threads);
      this.threads = OptionalInt.of(threads);
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public PanelRequest build() {
      return new PanelRequest(this);
    }

    private static void require(boolean valid, String option, String wanted, Number value) {
      if (!valid) {
        throw DiscernException.input(
            Message.option(option), " must be " + wanted + ", not " + value + ".");
      }
    }
  }
}

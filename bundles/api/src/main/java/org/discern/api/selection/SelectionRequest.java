package org.discern.api.selection;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.discern.api.DiscernException;
import org.discern.api.Message;

/** What a job is asked for. Immutable. */
public final class SelectionRequest {
  /** A copy that nobody else holds, so it never changes. */
  private final Builder values;

  private SelectionRequest(Builder builder) {
    values = new Builder(builder);
  }

  /** A builder with every default. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this request. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** The id of the discretizer; empty for the configured one. */
  public Optional<String> discretizer() {
    return values.discretizer;
  }

  /** Whether to add A-B for each two numeric features, A before B in the table. */
  public boolean differences() {
    return values.differences;
  }

  /** The α to reach; empty for the greatest that is possible. */
  public OptionalInt alpha() {
    return values.alpha;
  }

  /** A β that the set must reach. It is still maximised afterwards. */
  public int beta() {
    return values.beta;
  }

  /** A limit on k. Without an α, the job seeks the greatest α within it. */
  public OptionalInt maxFeatures() {
    return values.maxFeatures;
  }

  /** Whether a pair that cannot reach α gets all the features that separate it instead. */
  public boolean capDemand() {
    return values.capDemand;
  }

  /**
   * The annotation of the samples that holds their batches. Only two samples of one batch are then
   * a pair. Empty if any two are.
   */
  public Optional<String> batch() {
    return values.batch;
  }

  /** The candidates that must be in the set, by name. */
  public List<String> include() {
    return values.include;
  }

  /** The candidates that must not be in the set, by name. */
  public List<String> exclude() {
    return values.exclude;
  }

  /** The id of the method; empty for the configured one. */
  public Optional<String> method() {
    return values.method;
  }

  /** The most sets in the pool of a method that keeps one; empty for the method's own number. */
  public OptionalInt poolSize() {
    return values.poolSize;
  }

  /** The id of the LP backend; empty for the configured one. */
  public Optional<String> lp() {
    return values.lp;
  }

  /** The id of the MIP backend; empty for the configured one. */
  public Optional<String> mip() {
    return values.mip;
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

  /** The seed of every random choice. */
  public long seed() {
    return values.seed;
  }

  /** Builds a request. A value out of range throws a {@link DiscernException}. Not thread-safe. */
  public static final class Builder {
    private Optional<String> discretizer = Optional.empty();
    private boolean differences;
    private OptionalInt alpha = OptionalInt.empty();
    private int beta;
    private OptionalInt maxFeatures = OptionalInt.empty();
    private boolean capDemand;
    private Optional<String> batch = Optional.empty();
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private Optional<String> method = Optional.empty();
    private OptionalInt poolSize = OptionalInt.empty();
    private Optional<String> lp = Optional.empty();
    private Optional<String> mip = Optional.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalLong workLimit = OptionalLong.empty();
    private OptionalInt threads = OptionalInt.empty();
    private long seed = 1;

    private Builder() {}

    private Builder(Builder other) {
      discretizer = other.discretizer;
      differences = other.differences;
      alpha = other.alpha;
      beta = other.beta;
      maxFeatures = other.maxFeatures;
      capDemand = other.capDemand;
      batch = other.batch;
      include = other.include;
      exclude = other.exclude;
      method = other.method;
      poolSize = other.poolSize;
      lp = other.lp;
      mip = other.mip;
      timeLimit = other.timeLimit;
      workLimit = other.workLimit;
      threads = other.threads;
      seed = other.seed;
    }

    public Builder discretizer(String discretizer) {
      this.discretizer = Optional.of(discretizer);
      return this;
    }

    public Builder differences(boolean differences) {
      this.differences = differences;
      return this;
    }

    public Builder alpha(int alpha) {
      atLeast("alpha", 1, alpha);
      this.alpha = OptionalInt.of(alpha);
      return this;
    }

    public Builder beta(int beta) {
      atLeast("beta", 0, beta);
      this.beta = beta;
      return this;
    }

    public Builder maxFeatures(int maxFeatures) {
      atLeast("max-features", 1, maxFeatures);
      this.maxFeatures = OptionalInt.of(maxFeatures);
      return this;
    }

    public Builder capDemand(boolean capDemand) {
      this.capDemand = capDemand;
      return this;
    }

    public Builder batch(String annotation) {
      this.batch = Optional.of(annotation);
      return this;
    }

    public Builder include(List<String> include) {
      this.include = List.copyOf(include);
      return this;
    }

    public Builder exclude(List<String> exclude) {
      this.exclude = List.copyOf(exclude);
      return this;
    }

    public Builder method(String method) {
      this.method = Optional.of(method);
      return this;
    }

    public Builder poolSize(int poolSize) {
      atLeast("pool-size", 1, poolSize);
      this.poolSize = OptionalInt.of(poolSize);
      return this;
    }

    public Builder lp(String lp) {
      this.lp = Optional.of(lp);
      return this;
    }

    public Builder mip(String mip) {
      this.mip = Optional.of(mip);
      return this;
    }

    public Builder timeLimit(Duration timeLimit) {
      if (timeLimit.isNegative() || timeLimit.isZero()) {
        throw DiscernException.input(Message.option("time-limit"), " must be more than 0 seconds.");
      }
      this.timeLimit = Optional.of(timeLimit);
      return this;
    }

    public Builder workLimit(long workLimit) {
      atLeast("work-limit", 1, workLimit);
      this.workLimit = OptionalLong.of(workLimit);
      return this;
    }

    public Builder threads(int threads) {
      atLeast("threads", 1, threads);
      this.threads = OptionalInt.of(threads);
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public SelectionRequest build() {
      return new SelectionRequest(this);
    }

    private static void atLeast(String option, long least, long value) {
      if (value < least) {
        throw DiscernException.input(
            Message.option(option), " must be at least " + least + ", not " + value + ".");
      }
    }
  }
}

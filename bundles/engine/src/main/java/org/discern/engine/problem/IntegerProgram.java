package org.discern.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.api.search.Question;
import org.discern.internal.coverage.SamplePair;

/**
 * One of the two integer programs, with every pair a row. A column is a feature, by its number in
 * the model, but for the last column of the program for β. Rows are made as they are read.
 */
public final class IntegerProgram {
  /** A row, and the pair that it stands for; none for the limit on size. */
  public record Line(Optional<SamplePair> pair, Row row) {}

  /** The numbers of rows and of coefficients that are not zero. */
  public record Extent(long rows, long entries) {}

  private static final int PAIRS_SAMPLED = 2000;

  private final Problem problem;
  private final Question question;
  private final boolean seeksBeta;
  private final int features;

  private IntegerProgram(Problem problem, Question question, boolean seeksBeta) {
    this.problem = problem;
    this.question = question;
    this.seeksBeta = seeksBeta;
    features = problem.features();
  }

  /** Minimises the size of a set that answers a question. */
  public static IntegerProgram leastSize(Problem problem, Question question) {
    return new IntegerProgram(problem, question, false);
  }

  /** Minimises -β, an integer column that is at least the question's β. */
  public static IntegerProgram greatestBeta(Problem problem, Question question) {
    return new IntegerProgram(problem, question, true);
  }

  public int columns() {
    return seeksBeta ? features + 1 : features;
  }

  /** The costs and the bounds, with no rows. */
  public LinearProgram frame() {
    int[] cost = new int[columns()];
    int[] lower = new int[columns()];
    int[] upper = new int[columns()];
    Arrays.fill(cost, seeksBeta ? 0 : 1);
    Arrays.fill(upper, 1);
    problem.included().stream().forEach(j -> lower[j] = 1);
    if (seeksBeta) {
      cost[features] = -1;
      lower[features] = question.beta();
      upper[features] =
          Math.max(question.beta(), Math.min(question.maxSize(), problem.capacity().beta()));
    }
    return new LinearProgram(cost, lower, upper, List.of());
  }

  /** The rows, without those that demand nothing. The stream ends early if the budget expires. */
  public Stream<Line> lines(Budget budget) {
    int samples = problem.model().samples();
    Stream<Line> pairs =
        IntStream.range(0, samples)
            .takeWhile(first -> !budget.expired())
            .boxed()
            .flatMap(
                first ->
                    IntStream.range(first + 1, problem.model().batchEnd(first))
                        .mapToObj(second -> new SamplePair(first, second)))
            .mapMulti(
                (pair, out) ->
                    row(pair).ifPresent(row -> out.accept(new Line(Optional.of(pair), row))));
    if (!seeksBeta && question.maxSize() >= features) {
      return pairs;
    }

    return Stream.concat(
        Stream.of(
            new Line(Optional.empty(), Row.atMost(problem.allFeatures(), question.maxSize()))),
        pairs);
  }

  private Optional<Row> row(SamplePair pair) {
    boolean sameClass = problem.model().sameClass(pair);
    if (sameClass && !seeksBeta && question.beta() == 0) {
      return Optional.empty();
    }
    BitSet covering = problem.model().covering(pair);
    if (sameClass && seeksBeta) {
      BitSet beta = new BitSet();
      beta.set(features);
      return Optional.of(Row.of(covering, beta, 0));
    }
    int demand =
        sameClass
            ? question.beta()
            : problem.capped()
                ? Math.min(question.alpha(), covering.cardinality())
                : question.alpha();
    return demand == 0 ? Optional.empty() : Optional.of(Row.atLeast(covering, demand));
  }

  /** The extent, from a fixed sample of the pairs. */
  public Extent estimate() {
    int samples = problem.model().samples();
    SplittableRandom random = new SplittableRandom(0);
    long rows = 0;
    long entries = 0;
    long sampled = 0;
    for (int i = 0; i < PAIRS_SAMPLED; i++) {
      // A later partner stands for all of them.
      int first = random.nextInt(samples);
      long partners = laterPartners(first);
      Optional<Row> row =
          partners == 0
              ? Optional.empty()
              : row(new SamplePair(first, first + 1 + (int) random.nextLong(partners)));
      sampled += partners;
      rows += row.isPresent() ? partners : 0;
      entries += partners * row.map(each -> each.plus().cardinality()).orElse(0);
    }
    double scale =
        (double) IntStream.range(0, samples).mapToLong(this::laterPartners).sum()
            / Math.max(1, sampled);
    return new Extent(Math.round(rows * scale), Math.round(entries * scale));
  }

  private long laterPartners(int sample) {
    return problem.model().batchEnd(sample) - sample - 1L;
  }

  /** The features of a point. */
  public BitSet set(int[] values) {
    BitSet set = new BitSet();
    IntStream.range(0, features).filter(j -> values[j] > 0).forEach(set::set);
    return set;
  }
}

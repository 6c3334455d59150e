package org.discern.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.search.Question;
import org.discern.api.selection.Certificate;
import org.discern.engine.problem.Problem;
import org.discern.engine.proof.ProofWriter;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.SamplePair;

/**
 * The bound on the size of a set that follows from any weights on pairs, in exact integers. The
 * formula is in {@link Certificate}. Weights are multiples of 2^-30, so a double holds them
 * exactly.
 */
public final class DualBound {
  private static final long ONE = 1L << 30;

  private final Problem problem;
  private final List<SamplePair> pairs = new ArrayList<>();
  private final List<Long> weights = new ArrayList<>();
  private final List<Integer> capacities = new ArrayList<>();
  private final long[] reducedCosts;

  /** The features' part of the bound, which does not depend on the demand. */
  private final long featurePart;

  /**
   * Weighs each pair with its dual, or with 0 if that is negative.
   *
   * @throws ArithmeticException if the duals are absurdly large
   */
  DualBound(Problem problem, List<SamplePair> weighed, double[] duals) {
    this.problem = problem;
    reducedCosts = new long[problem.features()];
    Arrays.fill(reducedCosts, ONE);
    for (int i = 0; i < duals.length; i++) {
      long weight = Math.round(duals[i] * ONE);
      if (weight > 1L << 50) {
        throw new ArithmeticException("a dual of " + duals[i]);
      }
      if (weight > 0) {
        BitSet covering = problem.model().covering(weighed.get(i));
        for (int j = covering.nextSetBit(0); j >= 0; j = covering.nextSetBit(j + 1)) {
          reducedCosts[j] = Math.subtractExact(reducedCosts[j], weight);
        }
        pairs.add(weighed.get(i));
        weights.add(weight);
        capacities.add(covering.cardinality());
      }
    }
    long sum = 0;
    for (int j = 0; j < reducedCosts.length; j++) {
      sum =
          Math.addExact(
              sum, problem.included().get(j) ? reducedCosts[j] : Math.min(0, reducedCosts[j]));
    }
    featurePart = sum;
    // No demand is greater than this one, so no later sum can overflow.
    scaled(new Question(reducedCosts.length + 1, reducedCosts.length + 1, 0));
  }

  /** The bound that no weights give: the number of included features. */
  public static DualBound none(Problem problem) {
    return new DualBound(problem, List.of(), new double[0]);
  }

  double value(Question question) {
    return (double) scaled(question) / ONE;
  }

  double reducedCost(int feature) {
    return (double) reducedCosts[feature] / ONE;
  }

  public boolean refutes(Question question) {
    return scaled(question) > question.maxSize() * ONE;
  }

  /**
   * Takes from {@code free} each feature whose reduced cost decides it, into {@code required} if it
   * must be in.
   */
  public void fix(Question question, BitSet required, BitSet free) {
    long slack = question.maxSize() * ONE - scaled(question);
    for (int j = free.nextSetBit(0); j >= 0; j = free.nextSetBit(j + 1)) {
      if (Math.abs(reducedCosts[j]) > slack) {
        free.clear(j);
        required.set(j, reducedCosts[j] < 0);
      }
    }
  }

  /** Writes the step that fixes what {@link #fix} does. */
  public void writeTo(ProofWriter proof) {
    proof.weights(ONE, pairs, weights);
  }

  public Certificate certificate(Question question) {
    CoverageModel model = problem.model();
    return new Certificate(
        question.alpha(),
        question.beta(),
        IntStream.range(0, pairs.size())
            .mapToObj(i -> dual(model, pairs.get(i), (double) weights.get(i) / ONE))
            .toList());
  }

  public static Certificate.Dual dual(CoverageModel model, SamplePair pair, double weight) {
    int first = model.row(pair.first());
    int second = model.row(pair.second());
    return new Certificate.Dual(Math.min(first, second), Math.max(first, second), weight);
  }

  private long scaled(Question question) {
    long sum = featurePart;
    for (int i = 0; i < pairs.size(); i++) {
      int demand =
          problem.model().sameClass(pairs.get(i))
              ? question.beta()
              : problem.capped() ? Math.min(question.alpha(), capacities.get(i)) : question.alpha();
      sum = Math.addExact(sum, Math.multiplyExact(weights.get(i), demand));
    }
    return sum;
  }
}

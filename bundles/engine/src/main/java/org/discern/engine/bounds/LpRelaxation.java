package org.discern.engine.bounds;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.internal.coverage.SamplePair;

/** The relaxation of one demand, and the pairs that are nearly tight there. Immutable. */
public final class LpRelaxation implements Relaxation {
  private final DualBound duals;
  private final List<SamplePair> nearby;
  private final boolean paused;

  private final double[] values;
  private final double bound;

  LpRelaxation(
      Question question,
      double[] values,
      DualBound duals,
      List<SamplePair> nearby,
      boolean paused) {
    this.paused = paused;
    this.values = values;
    this.duals = duals;
    this.nearby = nearby;
    bound = duals.value(question);
  }

  public DualBound duals() {
    return duals;
  }

  public List<SamplePair> nearby() {
    return nearby;
  }

  /** Whether solving paused while some pairs were still violated. */
  public boolean paused() {
    return paused;
  }

  /** Every feature that the point uses at all. If the point meets a demand, so does this set. */
  public BitSet support() {
    BitSet support = new BitSet();
    IntStream.range(0, values.length).filter(j -> values[j] > 1e-7).forEach(support::set);
    return support;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public double value(int feature) {
    return values[feature];
  }

  @Override
  public double reducedCost(int feature) {
    return duals.reducedCost(feature);
  }
}

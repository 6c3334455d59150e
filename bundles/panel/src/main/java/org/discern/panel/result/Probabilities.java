package org.discern.panel.result;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.stream.DoubleStream;

/**
 * One sample's probabilities as an immutable list, in a third of the room that boxed numbers take.
 */
public final class Probabilities extends AbstractList<Double> implements RandomAccess {
  private final double[] values;

  public Probabilities(DoubleStream values) {
    this.values = values.toArray();
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}

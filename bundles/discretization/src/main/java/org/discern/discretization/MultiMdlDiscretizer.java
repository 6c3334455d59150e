package org.discern.discretization;

import java.util.BitSet;
import org.discern.api.discretize.Discretizer;
import org.osgi.service.component.annotations.Component;

/** Fayyad and Irani's method in full: both sides of each cut are split again. Thread-safe. */
@Component
public final class MultiMdlDiscretizer implements Discretizer {
  private final EntropySplit split = new EntropySplit();

  @Override
  public String id() {
    return "mdl-multi";
  }

  @Override
  public String description() {
    return "As mdl, and then both sides of each cut again, for any number of levels";
  }

  @Override
  public double[] cuts(double[] values, int[] classes, int classCount) {
    // Always the lowest open range, from one accepted cut to the next: no recursion to overflow.
    BitSet accepted = new BitSet();
    accepted.set(values.length);
    for (int from = 0; from < values.length; ) {
      int to = accepted.nextSetBit(from + 1);
      int above = split.find(values, classes, classCount, from, to);
      if (above == EntropySplit.NONE) {
        from = to;
      } else {
        accepted.set(above);
      }
    }
    double[] cuts = new double[accepted.cardinality() - 1];
    int above = 0;
    for (int i = 0; i < cuts.length; i++) {
      above = accepted.nextSetBit(above + 1);
      cuts[i] = Cuts.between(values[above - 1], values[above]);
    }
    return cuts;
  }
}

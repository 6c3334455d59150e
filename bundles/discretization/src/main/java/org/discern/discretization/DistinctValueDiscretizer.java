package org.discern.discretization;

import java.util.Arrays;
import org.discern.api.discretize.Discretizer;
import org.osgi.service.component.annotations.Component;

/** Leaves a table that is already discrete as it is. Thread-safe. */
@Component
public final class DistinctValueDiscretizer implements Discretizer {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public String description() {
    return "Each distinct value is a level, for tables that are already discrete";
  }

  @Override
  public double[] cuts(double[] values, int[] classes, int classCount) {
    double[] cuts = new double[values.length];
    int count = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i - 1] < values[i]) {
        cuts[count++] = Cuts.between(values[i - 1], values[i]);
      }
    }
    return Arrays.copyOf(cuts, count);
  }
}

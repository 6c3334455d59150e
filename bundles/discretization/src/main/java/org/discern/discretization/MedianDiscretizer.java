package org.discern.discretization;

import org.discern.api.discretize.Discretizer;
import org.osgi.service.component.annotations.Component;

/** One cut at the median, whatever the classes. Thread-safe. */
@Component
public final class MedianDiscretizer implements Discretizer {
  @Override
  public String id() {
    return "median";
  }

  @Override
  public String description() {
    return "One cut at the median, without regard to the classes";
  }

  @Override
  public double[] cuts(double[] values, int[] classes, int classCount) {
    int middle = (values.length - 1) / 2;
    double greatest = values[values.length - 1];
    if (values[middle] < greatest) {
      return new double[] {Cuts.between(values[middle], values[values.length / 2])};
    }
    // Nothing lies above the median. Cutting below it keeps, say, a 0/1 feature that is mostly 1.
    while (values[middle] == greatest) {
      middle--;
    }
    return new double[] {Cuts.between(values[middle], greatest)};
  }
}

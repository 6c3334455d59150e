package org.discern.discretization;

import org.discern.api.discretize.Discretizer;
import org.osgi.service.component.annotations.Component;

/** The first cut of Fayyad and Irani's method. Its rank makes it the default. Thread-safe. */
@Component(property = "service.ranking:Integer=100")
public final class MdlDiscretizer implements Discretizer {
  private final EntropySplit split = new EntropySplit();

  @Override
  public String id() {
    return "mdl";
  }

  @Override
  public String description() {
    return "The one cut that best tells the classes apart, if it passes Fayyad and Irani's test";
  }

  @Override
  public double[] cuts(double[] values, int[] classes, int classCount) {
    int above = split.find(values, classes, classCount, 0, values.length);
    return above == EntropySplit.NONE
        ? new double[0]
        : new double[] {Cuts.between(values[above - 1], values[above])};
  }
}

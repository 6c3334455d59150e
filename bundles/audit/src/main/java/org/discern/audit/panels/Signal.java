package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the batches and the covariates leave of a number or survival, and of a column. Immutable.
 */
final class Signal {
  private static final double NUMBER_SHRINKAGE = 0.3;
  private static final double SURVIVAL_SHRINKAGE = 0.98;

  /** What is left of values is rounding, if it is this share of their mean square. */
  private static final double ROUNDING = 1e-18;

  /** Those of the covariances. */
  final PanelSamples samples;

  /** 1 − s. */
  final double trust;

  /** The covariates, orthonormal under the samples' weights. */
  private final List<double[]> basis = new ArrayList<>();

  private final double[] signal;

  /** The fit and the covariates are over all the samples. */
  Signal(PanelSamples all, PlainFit fit, List<double[]> covariates) {
    samples = all.thinned(DistanceLoss.CORRELATED_SAMPLES);
    trust = 1 - (fit.survival() ? SURVIVAL_SHRINKAGE : NUMBER_SHRINKAGE);
    for (double[] covariate : covariates) {
      basis.add(unit(all, covariate));
    }
    signal = unit(all, fit.unexplainedBy(covariates));
  }

  /** All 0 if nothing is left. */
  private double[] unit(PanelSamples all, double[] values) {
    double[] own =
        IntStream.of(samples.rows).mapToDouble(row -> values[all.sampleOfRow(row)]).toArray();
    double[] rest = adjusted(centred(own));
    double variance = covariance(rest, rest);
    double scale = variance > ROUNDING * covariance(own, own) ? 1 / Math.sqrt(variance) : 0;
    return Arrays.stream(rest).map(x -> scale * x).toArray();
  }

  /** Less the mean of each batch. */
  double[] centred(double[] values) {
    double[] means = new double[samples.cells.size()];
    for (int i = 0; i < values.length; i++) {
      means[samples.cellOf(i)] += values[i] / samples.cells.get(samples.cellOf(i)).size();
    }
    double[] rest = new double[values.length];
    Arrays.setAll(rest, i -> values[i] - means[samples.cellOf(i)]);
    return rest;
  }

  /** Less what the covariates explain. */
  double[] adjusted(double[] centred) {
    double[] rest = centred.clone();
    basis.forEach(covariate -> Vectors.add(rest, -covariance(covariate, rest), covariate));
    return rest;
  }

  double effect(double[] column) {
    return covariance(column, signal);
  }

  /** Of values whose mean is 0. */
  double covariance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += samples.weight(i) * first[i] * second[i];
    }
    return sum;
  }
}

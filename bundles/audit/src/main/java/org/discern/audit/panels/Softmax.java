package org.discern.audit.panels;

import java.util.Arrays;

/** The log loss of scores, which have a row for each sample and a column for each class. */
record Softmax(PanelSamples samples) {
  double[][] noScores() {
    return new double[samples.rows.length][samples.classes.size()];
  }

  double loss(double[][] scores) {
    double[] losses = new double[scores.length];
    Arrays.parallelSetAll(
        losses, i -> samples.weight(i) * (logSumExp(scores, i) - scores[i][samples.classOf(i)]));
    return Arrays.stream(losses).sum();
  }

  /** How fast the loss falls as each score rises. */
  double[][] descent(double[][] scores) {
    double[][] descent = noScores();
    for (int i = 0; i < scores.length; i++) {
      double total = logSumExp(scores, i);
      for (int c : samples.rivals(i)) {
        descent[i][c] =
            samples.weight(i)
                * ((c == samples.classOf(i) ? 1 : 0) - Math.exp(scores[i][c] - total));
      }
    }
    return descent;
  }

  private double logSumExp(double[][] scores, int i) {
    double top = Double.NEGATIVE_INFINITY;
    for (int c : samples.rivals(i)) {
      top = Math.max(top, scores[i][c]);
    }
    double sum = 0;
    for (int c : samples.rivals(i)) {
      sum += Math.exp(scores[i][c] - top);
    }
    return top + Math.log(sum);
  }
}

package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.discern.audit.panels.PanelCandidates.Candidate;

/** The loss of version 0.1, a sum over the samples. For one thread. */
final class SampleLoss implements PanelLoss {
  /** The share of the variance between the classes that is taken out of σ². */
  private static final double BETWEEN_SHARE = 0.8;

  private static final double VARIANCE_FLOOR = 0.001;

  /** λ grows with the samples up to this many. */
  private static final int MOST_SAMPLES = 10_000;

  /** λ times the evidence of one column: slope × z + intercept, with both for each class. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Evidence(double[] z, double[] slopes, double[] intercepts) {
    double of(int entry, int c) {
      return slopes[c] * z[entry] + intercepts[c];
    }
  }

  private final PanelSamples samples;
  private final PanelCandidates candidates;
  private final Softmax softmax;
  private final double lambda;

  /** The last panel and its scores, since the next differs in few features. */
  private final Map<String, Double> last = new TreeMap<>();

  private final double[][] scores;

  SampleLoss(PanelSamples samples, PanelCandidates candidates, int size) {
    this.samples = samples;
    this.candidates = candidates;
    softmax = new Softmax(samples);
    scores = softmax.noScores();
    lambda =
        0.64 * Math.pow(Math.min(samples.rows.length, MOST_SAMPLES), 0.15) / Math.pow(size, 0.7);
  }

  @Override
  public double of(Map<String, Double> amounts) {
    moveTo(amounts);
    return softmax.loss(scores);
  }

  @Override
  public ToDoubleFunction<Candidate> falls(Map<String, Double> amounts) {
    moveTo(amounts);
    double[][] descent = softmax.descent(scores);
    double[][] ofCells = new double[samples.cells.size()][samples.classes.size()];
    for (int i = 0; i < descent.length; i++) {
      Vectors.add(ofCells[samples.cellOf(i)], 1, descent[i]);
    }
    return candidate -> fall(candidate, descent, ofCells);
  }

  /** The zeros of a cell have what its other samples leave of its descent. */
  private double fall(Candidate candidate, double[][] descent, double[][] ofCells) {
    Column column = Column.of(samples, candidate);
    List<Evidence> columns = evidence(column, candidate.feature().nominal());
    double[][] left = Arrays.stream(ofCells).map(double[]::clone).toArray(double[][]::new);
    double fall = 0;
    for (int i = 0; i < column.size(); i++) {
      double[] ofCell = left[column.cellOf()[i]];
      double[] own = column.sampleOf()[i] < 0 ? ofCell : descent[column.sampleOf()[i]];
      for (Evidence evidence : columns) {
        for (int c = 0; c < own.length; c++) {
          fall += own[c] * evidence.of(i, c);
        }
      }
      Vectors.add(ofCell, -1, own);
    }
    return fall;
  }

  private void moveTo(Map<String, Double> amounts) {
    amounts.keySet().forEach(name -> last.putIfAbsent(name, 0.0));
    last.forEach((name, amount) -> add(name, amounts.getOrDefault(name, 0.0) - amount));
    last.clear();
    last.putAll(amounts);
  }

  private void add(String name, double amount) {
    if (amount == 0) {
      return;
    }
    Candidate candidate = candidates.named(name).orElseThrow();
    Column column = Column.of(samples, candidate.values(samples.rows));
    for (Evidence evidence : evidence(column, candidate.feature().nominal())) {
      for (int i = 0; i < scores.length; i++) {
        for (int c = 0; c < scores[i].length; c++) {
          scores[i][c] += amount * evidence.of(i, c);
        }
      }
    }
  }

  private List<Evidence> evidence(Column feature, boolean nominal) {
    List<Column> columns = feature.columns(nominal);
    double factor = lambda * (nominal ? (columns.size() - 1.0) / columns.size() : 1);
    List<Evidence> evidence = new ArrayList<>();
    for (Column column : columns) {
      Standardised standardised = new Standardised(column);
      double[] z = standardised.z;
      double[] mu = standardised.means;
      double between = 0;
      double total = 0;
      for (int i = 0; i < z.length; i++) {
        double own = mu[column.cell(i).label()];
        between += column.weight(i) * own * own;
        total += column.weight(i) * z[i] * z[i];
      }
      double variance = total - BETWEEN_SHARE * between + VARIANCE_FLOOR;
      evidence.add(
          new Evidence(
              z,
              Arrays.stream(mu).map(mean -> factor * mean / variance).toArray(),
              Arrays.stream(mu).map(mean -> -factor * mean * mean / variance / 2).toArray()));
    }
    return evidence;
  }
}

package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.audit.panels.PanelCandidates.Candidate;
import org.discern.panel.result.PanelChecks.ClassDistance;
import org.discern.panel.result.PanelResult;

/**
 * The loss of the distances between classes, step by step as the manual defines it. A candidate's
 * slope takes a few passes over its stored values. For one thread.
 */
final class DistanceLoss implements PanelLoss {
  /** τ is this over the root of the size. */
  private static final double SHARPNESS = 0.6;

  private static final double LEAST_SHRINKAGE = 0.15;

  /** With so many samples, correlations are shrunk by half. */
  private static final double HALF_TRUSTED = 100;

  private static final double BETWEEN_SHARE = 0.2;
  private static final double VARIANCE_FLOOR = 0.001;
  private static final double ACROSS_LINEAGES = 3;
  static final int CORRELATED_SAMPLES = 5000;

  /** A column with no more variance within its cells is correlated with none. */
  private static final double NO_VARIANCE = 1e-9;

  private record Pair(int first, int second, double weight) {}

  /**
   * One column of a feature.
   *
   * @param effects t, for each pair
   * @param excess in the samples of the correlations, z less the z of 0, which changes no
   *     correlation. It is scaled to a variance of G(f, f) within the cells.
   * @param diagonal D
   */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Term(double[] effects, Column excess, double diagonal) {}

  private final PanelSamples samples;
  private final PanelSamples correlated;
  private final PanelCandidates candidates;
  private final List<Pair> pairs = new ArrayList<>();
  private final double noise;
  private final double tau;
  private final double trust;
  private final int classes;

  /** Empty for classes. */
  private final Optional<Signal> signal;

  /** The columns of the panels so far, with the numbers of each feature's. */
  private final List<Term> terms = new ArrayList<>();

  private final Map<String, int[]> numbers = new HashMap<>();

  /** G between those, as a lower triangle. */
  private final List<double[]> products = new ArrayList<>();

  /** Over the pairs that the panel states, with its lineages and its noise. */
  DistanceLoss(PanelResult panel, PanelSamples samples, PanelCandidates candidates) {
    this.samples = samples;
    this.candidates = candidates;
    correlated = samples.thinned(CORRELATED_SAMPLES);
    Map<String, String> lineages = panel.input().lineages();
    for (ClassDistance pair : panel.checks().distances()) {
      boolean akin = Objects.equals(lineages.get(pair.first()), lineages.get(pair.second()));
      pairs.add(
          new Pair(
              samples.classes.indexOf(pair.first()),
              samples.classes.indexOf(pair.second()),
              akin ? 1 : ACROSS_LINEAGES));
    }
    noise = panel.input().assayNoise();
    tau = SHARPNESS / Math.sqrt(panel.request().size());
    trust = 1 - Math.max(LEAST_SHRINKAGE, 1 / (1 + samples.rows.length / HALF_TRUSTED));
    classes = samples.classes.size();
    signal = Optional.empty();
  }

  /** For a number or survival, which has one pair. */
  DistanceLoss(Signal signal, int size, PanelSamples samples, PanelCandidates candidates) {
    this.samples = samples;
    this.candidates = candidates;
    this.signal = Optional.of(signal);
    correlated = signal.samples;
    pairs.add(new Pair(0, 1, 1));
    classes = 2;
    noise = 0;
    tau = SHARPNESS / Math.sqrt(size);
    trust = signal.trust;
  }

  @Override
  public double of(Map<String, Double> amounts) {
    return Arrays.stream(ofClasses(odds(new Solution(amounts))))
        .map(Math::log1p)
        .average()
        .orElseThrow();
  }

  /** In the order of the stated pairs. */
  double[] distances(Map<String, Double> amounts) {
    return Arrays.stream(new Solution(amounts).squares).map(Math::sqrt).toArray();
  }

  @Override
  public ToDoubleFunction<Candidate> falls(Map<String, Double> amounts) {
    Solution at = new Solution(amounts);
    double[] odds = odds(at);
    double[] sums = ofClasses(odds);
    double[] ofPairs = new double[odds.length];
    Arrays.setAll(
        ofPairs,
        p ->
            tau
                * odds[p]
                / sums.length
                * (1 / (1 + sums[pairs.get(p).first]) + 1 / (1 + sums[pairs.get(p).second])));
    double[][] u = at.u();
    double[][] residuals = residuals(IntStream.of(at.columns).mapToObj(terms::get).toList());
    return candidate -> {
      double fall = 0;
      for (Term term : terms(candidate)) {
        double[] g = products(term, residuals);
        double[] rest = term.effects.clone();
        for (int k = 0; k < g.length; k++) {
          Vectors.add(rest, -g[k], u[k]);
        }
        for (int p = 0; p < rest.length; p++) {
          fall += ofPairs[p] * rest[p] * rest[p] / term.diagonal;
        }
      }
      return fall;
    };
  }

  private double[] odds(Solution at) {
    double[] odds = new double[pairs.size()];
    Arrays.setAll(odds, p -> pairs.get(p).weight * Math.exp(-tau * at.squares[p]));
    return odds;
  }

  private double[] ofClasses(double[] odds) {
    double[] sums = new double[classes];
    for (int p = 0; p < odds.length; p++) {
      sums[pairs.get(p).first] += odds[p];
      sums[pairs.get(p).second] += odds[p];
    }
    return sums;
  }

  private List<Term> terms(Candidate candidate) {
    Column all = Column.of(samples, candidate);
    Column some =
        signal.isPresent()
            ? Column.of(correlated, candidate.values(correlated.rows))
            : Column.of(correlated, candidate);
    if (!candidate.feature().nominal()) {
      return List.of(term(all, some, noise));
    }
    double[] categories = all.categories();
    return Arrays.stream(categories)
        .limit(categories.length == 2 ? 1 : categories.length)
        .mapToObj(category -> term(all.indicator(category), some.indicator(category), 0))
        .toList();
  }

  private Term term(Column all, Column some, double variance) {
    Standardised z = new Standardised(all);
    if (signal.isPresent()) {
      return term(signal.get(), some.map(z::of).values());
    }
    double within = z.within();
    double between = z.between();
    double floor = VARIANCE_FLOOR + (variance > 0 ? variance / z.deviation() / z.deviation() : 0);
    double[] effects = new double[pairs.size()];
    for (int p = 0; p < effects.length; p++) {
      int a = pairs.get(p).first;
      int b = pairs.get(p).second;
      double delta = z.means[a] - z.means[b];
      effects[p] =
          delta
              / Math.sqrt(
                  within / 2
                      + (z.variances[a] + z.variances[b]) / 4
                      + BETWEEN_SHARE * (between / 2 + delta * delta / 8)
                      + floor);
    }
    double zero = z.of(0);
    Column excess = some.map(x -> z.of(x) - zero);
    double[] means = cellMeans(excess);
    double spread = 0;
    for (int i = 0; i < excess.size(); i++) {
      double residual = excess.values()[i] - means[excess.cellOf()[i]];
      spread += excess.weight(i) * residual * residual;
    }
    double own =
        spread > NO_VARIANCE ? trust * within / (within + BETWEEN_SHARE * between + floor) : 0;
    double scale = own > 0 ? Math.sqrt(own / spread) : 0;
    return new Term(effects, excess.map(x -> scale * x), 1 - own);
  }

  private Term term(Signal of, double[] z) {
    double[] centred = of.centred(z);
    double spread = of.covariance(centred, centred);
    double[] rest = new double[z.length];
    Vectors.add(rest, spread > NO_VARIANCE ? 1 / Math.sqrt(spread) : 0, of.adjusted(centred));
    return new Term(
        new double[] {of.effect(rest)},
        Column.of(correlated, rest).map(x -> Math.sqrt(trust) * x),
        1 - trust * of.covariance(rest, rest));
  }

  private double[] cellMeans(Column column) {
    double[] means = new double[correlated.cells.size()];
    for (int i = 0; i < column.size(); i++) {
      means[column.cellOf()[i]] += column.counts()[i] * column.values()[i] / column.cell(i).size();
    }
    return means;
  }

  /** For each sample, each term's excess less the mean of its cell, times the sample's weight. */
  private double[][] residuals(List<Term> some) {
    double[][] residuals = new double[correlated.rows.length][some.size()];
    for (int k = 0; k < some.size(); k++) {
      Column excess = some.get(k).excess;
      double[] means = cellMeans(excess);
      for (int i = 0; i < excess.size() && excess.sampleOf()[i] >= 0; i++) {
        residuals[excess.sampleOf()[i]][k] = excess.values()[i];
      }
      for (int i = 0; i < residuals.length; i++) {
        residuals[i][k] = correlated.weight(i) * (residuals[i][k] - means[correlated.cellOf(i)]);
      }
    }
    return residuals;
  }

  /**
   * G between a term and others. Their residuals sum to 0 in each cell, so it needs no centring.
   */
  private static double[] products(Term term, double[][] residuals) {
    Column excess = term.excess;
    double[] sums = new double[residuals[0].length];
    for (int i = 0; i < excess.size(); i++) {
      if (excess.values()[i] != 0) {
        Vectors.add(sums, excess.values()[i], residuals[excess.sampleOf()[i]]);
      }
    }
    return sums;
  }

  private int[] enter(String name) {
    int from = terms.size();
    for (Term term : terms(candidates.named(name).orElseThrow())) {
      terms.add(term);
      double[][] residuals = residuals(List.of(term));
      products.add(terms.stream().mapToDouble(other -> products(other, residuals)[0]).toArray());
    }
    return IntStream.range(from, terms.size()).toArray();
  }

  /** G + D / x = L Lᵀ over a panel's columns, and y = L⁻¹ t for all pairs, so that d² = yᵀ y. */
  private final class Solution {
    final int[] columns;
    final double[] squares = new double[pairs.size()];
    private final double[][] lower;
    private final double[][] y;

    Solution(Map<String, Double> amounts) {
      Map<Integer, Double> x = new TreeMap<>();
      amounts.forEach(
          (name, amount) -> {
            if (amount > 0) {
              IntStream.of(numbers.computeIfAbsent(name, DistanceLoss.this::enter))
                  .forEach(column -> x.put(column, amount));
            }
          });
      columns = x.keySet().stream().mapToInt(column -> column).toArray();
      double[] shares = x.values().stream().mapToDouble(amount -> amount).toArray();
      lower = new double[columns.length][];
      y = new double[columns.length][];
      for (int k = 0; k < columns.length; k++) {
        Term term = terms.get(columns[k]);
        double[] g = products.get(columns[k]);
        double[] row = new double[k + 1];
        double[] rest = term.effects.clone();
        for (int j = 0; j < k; j++) {
          row[j] = (g[columns[j]] - Vectors.dot(lower[j], row)) / lower[j][j];
          Vectors.add(rest, -row[j], y[j]);
        }
        row[k] = Math.sqrt(g[columns[k]] + term.diagonal / shares[k] - Vectors.dot(row, row));
        for (int p = 0; p < rest.length; p++) {
          rest[p] /= row[k];
          squares[p] += rest[p] * rest[p];
        }
        lower[k] = row;
        y[k] = rest;
      }
    }

    /** For each column and pair. */
    double[][] u() {
      double[][] u = new double[columns.length][pairs.size()];
      for (int k = columns.length - 1; k >= 0; k--) {
        Vectors.add(u[k], 1 / lower[k][k], y[k]);
        for (int j = k + 1; j < columns.length; j++) {
          Vectors.add(u[k], -lower[j][k] / lower[k][k], u[j]);
        }
      }
      return u;
    }
  }
}

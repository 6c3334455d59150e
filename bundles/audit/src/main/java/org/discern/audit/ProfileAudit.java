package org.discern.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelResult;

/** Checks what a panel says of each feature in each class, and the α and β of its cuts. */
record ProfileAudit(PanelResult panel, PanelLoss loss, PanelCandidates candidates, AuditLog log) {
  private static final double TOLERANCE = 1e-5;

  void check() {
    List<double[]> levels = new ArrayList<>();
    boolean all = true;
    for (ChosenFeature feature : panel.features()) {
      PanelCandidates.Candidate candidate = candidates.named(feature.name()).orElseThrow();
      ChosenFeature.Profile profile = feature.profile();
      double[] values = finite(candidate.values(loss.rows));
      boolean nominal = candidate.feature().nominal();
      double[] column =
          profile
              .category()
              .map(
                  name ->
                      PanelLoss.indicator(values, candidate.feature().categories().indexOf(name)))
              .orElse(values);
      double cut = profile.cut().orElse(Double.POSITIVE_INFINITY);
      double[] above =
          nominal
              ? column
              : Arrays.stream(values).map(x -> Double.isNaN(x) ? x : x > cut ? 1 : 0).toArray();
      levels.add(nominal ? values : above);
      all &=
          log.require(
              nominal || isBest(cut, values),
              "The cut of %s is not the one that leaves least entropy.".formatted(feature.name()));
      all &=
          log.require(
              areClassMeans(profile.means(), column) && areClassMeans(profile.sharesAbove(), above),
              "The means or shares of %s in the classes are not the table's."
                  .formatted(feature.name()));
      all &=
          log.require(
              PanelLoss.varies(values)
                  ? liesAboveTheWidestStep(profile.highIn(), column)
                  : profile.highIn().isEmpty(),
              "%s is not high in %s."
                  .formatted(feature.name(), String.join(", ", profile.highIn())));
    }
    if (all) {
      log.checked(
          "Each feature's cut, its means and shares, and the classes that it is high in are the table's.");
    }
    if (panel.checks().separation().exact()) {
      checkPairs(levels);
    } else {
      log.notRechecked(
          "Alpha, beta and the share of separated pairs, which are from a part of the samples.");
    }
  }

  /** An infinity lies one range beyond the finite values. */
  private static double[] finite(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double width = high > low ? high - low : 1;
    return Arrays.stream(values)
        .map(x -> Math.max(low - width, Math.min(high + width, x)))
        .toArray();
  }

  private boolean isBest(double cut, double[] values) {
    Map<Double, double[]> byValue = new TreeMap<>();
    double[] above = new double[loss.classes.size()];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        byValue
                .computeIfAbsent(values[i] + 0.0, first -> new double[above.length])[
                loss.classOf(i)] +=
            loss.weight(i);
        above[loss.classOf(i)] += loss.weight(i);
      }
    }
    double[] below = new double[above.length];
    double ofCut = entropy(above);
    double least = ofCut;
    for (Map.Entry<Double, double[]> value : byValue.entrySet()) {
      Arrays.setAll(below, c -> below[c] + value.getValue()[c]);
      Arrays.setAll(above, c -> above[c] - value.getValue()[c]);
      double left = entropy(below) + entropy(above);
      least = Math.min(least, left);
      ofCut = value.getKey() <= cut ? left : ofCut;
    }
    return ofCut <= least + TOLERANCE;
  }

  /** Times the weight of all. */
  private static double entropy(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return -Arrays.stream(weights)
        .filter(weight -> weight > 1e-12)
        .map(weight -> weight * Math.log(weight / total))
        .sum();
  }

  private boolean areClassMeans(List<Double> stated, double[] values) {
    double[] sums = new double[loss.classes.size()];
    int[] counts = new int[sums.length];
    double scale = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sums[loss.classOf(i)] += values[i];
        counts[loss.classOf(i)]++;
        scale = Math.max(scale, Math.abs(values[i]));
      }
    }
    double tolerance = TOLERANCE * scale;
    return IntStream.range(0, sums.length)
        .allMatch(
            c ->
                Double.isFinite(sums[c] / counts[c])
                    ? Math.abs(stated.get(c) - sums[c] / counts[c]) <= tolerance
                    : !Double.isFinite(stated.get(c)));
  }

  private boolean liesAboveTheWidestStep(List<String> high, double[] column) {
    if (high.isEmpty() || !loss.classes.containsAll(high)) {
      return false;
    }
    double[] means = loss.classMeans(loss.standardised(column));
    double[] sorted = Arrays.stream(means).sorted().toArray();
    double widest =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .max()
            .orElseThrow();
    double lowestHigh =
        high.stream().mapToDouble(name -> means[loss.classes.indexOf(name)]).min().orElseThrow();
    double highestLow =
        IntStream.range(0, means.length)
            .filter(c -> !high.contains(loss.classes.get(c)))
            .mapToDouble(c -> means[c])
            .max()
            .orElse(Double.NaN);
    return lowestHigh - highestLow >= widest - TOLERANCE
        && means[loss.classes.indexOf(high.get(0))] >= sorted[sorted.length - 1] - TOLERANCE;
  }

  private void checkPairs(List<double[]> levels) {
    double[][] bySample = new double[loss.rows.length][];
    Arrays.setAll(bySample, i -> levels.stream().mapToDouble(feature -> feature[i]).toArray());
    int alpha = levels.size();
    int beta = levels.size();
    long pairs = 0;
    long separated = 0;
    for (int i = 0; i < bySample.length; i++) {
      for (int j = 0; j < i; j++) {
        int agree = 0;
        int differ = 0;
        for (int f = 0; f < levels.size(); f++) {
          agree += bySample[i][f] == bySample[j][f] ? 1 : 0;
          differ += Math.abs(bySample[i][f] - bySample[j][f]) > 0 ? 1 : 0;
        }
        if (loss.cellOf(i) == loss.cellOf(j)) {
          beta = Math.min(beta, agree);
        } else if (loss.batchOf(i) == loss.batchOf(j)) {
          alpha = Math.min(alpha, differ);
          pairs++;
          separated += differ > 0 ? 1 : 0;
        }
      }
    }
    PanelChecks.Separation stated = panel.checks().separation();
    double share = (double) separated / pairs;
    log.check(
        stated.alpha() == alpha
            && stated.beta() == beta
            && Math.abs(stated.separated() - share) <= TOLERANCE,
        "With those cuts, alpha is %s and beta %s.".formatted(alpha, beta),
        "The result states alpha %s, beta %s and a share of %s separated, but the cuts give %s, %s and %s."
            .formatted(stated.alpha(), stated.beta(), stated.separated(), alpha, beta, share));
  }
}

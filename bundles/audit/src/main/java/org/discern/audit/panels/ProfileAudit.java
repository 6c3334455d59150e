package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.audit.AuditLog;
import org.discern.evaluation.transfer.Depth;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelResult;

/** Checks what a panel says of each feature in each class, and the α and β of its cuts. */
record ProfileAudit(
    PanelResult panel, PanelSamples samples, PanelCandidates candidates, AuditLog log) {
  private static final double TOLERANCE = 1e-5;

  /** Counts are saved with four places. */
  private static final double COUNT_ROUNDING = 1e-4;

  /** A marker's classes lie at least so many deviations above the next. */
  private static final double LEAST_STEP = 0.3;

  /** And, of counts, so many times as high. */
  private static final double LEAST_RATIO = 2;

  void check() {
    List<double[]> levels = new ArrayList<>();
    boolean all = true;
    for (ChosenFeature feature : panel.features()) {
      PanelCandidates.Candidate candidate = candidates.named(feature.name()).orElseThrow();
      ChosenFeature.Profile profile = feature.profile();
      Column values = Column.of(samples, candidate.values(samples.rows)).finite();
      boolean nominal = candidate.feature().nominal();
      Column column =
          profile
              .category()
              .map(name -> values.indicator(candidate.feature().categories().indexOf(name)))
              .orElse(values);
      Optional<Depth> depth =
          panel
              .model()
              .reference()
              .depth()
              .filter(any -> !nominal && candidate.subtracted() == null);
      double cut = profile.cut().orElse(Double.POSITIVE_INFINITY);
      Column above = nominal ? column : values.map(x -> Double.isNaN(x) ? x : x > cut ? 1 : 0);
      levels.add((nominal ? values : above).values());
      all &=
          log.require(
              nominal || isBest(cut, values.values()),
              "The cut of %s is not the one that leaves least entropy.".formatted(feature.name()));
      all &=
          log.require(
              areClassMeans(profile.means(), column) && areClassMeans(profile.sharesAbove(), above),
              "The means or shares of %s in the classes are not the table's."
                  .formatted(feature.name()));
      all &=
          log.require(
              values.varies()
                  ? isHighIn(profile.highIn(), column, depth)
                  : profile.highIn().isEmpty(),
              profile.highIn().isEmpty()
                  ? "%s is high in some classes, but none is listed.".formatted(feature.name())
                  : "%s is not high in %s."
                      .formatted(feature.name(), String.join(", ", profile.highIn())));
      all &=
          log.require(
              PanelAudit.hasSampleLoss(panel)
                  || depth
                      .map(known -> areCounts(profile.counts(), values, known))
                      .orElse(profile.counts().isEmpty()),
              "The counts of %s in the classes are not the table's.".formatted(feature.name()));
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

  private boolean isBest(double cut, double[] values) {
    Map<Double, double[]> byValue = new TreeMap<>();
    double[] above = new double[samples.classes.size()];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        byValue
                .computeIfAbsent(values[i] + 0.0, first -> new double[above.length])[
                samples.classOf(i)] +=
            samples.weight(i);
        above[samples.classOf(i)] += samples.weight(i);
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

  private static boolean areClassMeans(List<Double> stated, Column column) {
    double[] means = column.plainMeans();
    double tolerance =
        TOLERANCE
            * Arrays.stream(column.values())
                .filter(x -> !Double.isNaN(x))
                .map(Math::abs)
                .max()
                .orElse(0);
    return IntStream.range(0, means.length)
        .allMatch(
            c ->
                Double.isFinite(means[c])
                    ? Math.abs(stated.get(c) - means[c]) <= tolerance
                    : !Double.isFinite(stated.get(c)));
  }

  /** A class whose values are all missing has a count of 0. */
  private static boolean areCounts(List<Double> stated, Column logarithms, Depth depth) {
    double[] counts =
        Arrays.stream(logarithms.map(x -> Math.max(0, count(x, depth))).plainMeans())
            .map(mean -> Double.isNaN(mean) ? 0 : mean)
            .toArray();
    return stated.size() == counts.length
        && IntStream.range(0, counts.length)
            .allMatch(
                c -> Math.abs(stated.get(c) - counts[c]) <= COUNT_ROUNDING + TOLERANCE * counts[c]);
  }

  private static double count(double logarithm, Depth depth) {
    return Math.pow(depth.base(), logarithm) - 1;
  }

  /** Where steps tie, or one lies on a threshold, either answer is right. */
  private boolean isHighIn(List<String> high, Column column, Optional<Depth> depth) {
    Standardised z = new Standardised(column);
    double[] means = z.means;
    int[] order =
        IntStream.range(0, means.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -means[c]))
            .mapToInt(c -> c)
            .toArray();
    IntToDoubleFunction step = above -> means[order[above - 1]] - means[order[above]];
    double widest = IntStream.range(1, order.length).mapToDouble(step).max().orElseThrow();
    double[] plain = column.plainMeans();
    // By how much the step below so many classes meets the rules for a marker.
    IntToDoubleFunction margin =
        above ->
            Math.min(
                widest - LEAST_STEP * Math.sqrt(z.within()),
                depth
                    .map(
                        known ->
                            2 * above > order.length + 1
                                ? -1
                                : count(plain[order[above - 1]], known)
                                    - LEAST_RATIO * count(plain[order[above]], known))
                    .orElse(1.0));
    int[] splits =
        IntStream.range(1, order.length)
            .filter(above -> step.applyAsDouble(above) >= widest - TOLERANCE)
            .toArray();
    boolean always = PanelAudit.hasSampleLoss(panel);
    if (high.isEmpty()) {
      return !always
          && !IntStream.of(splits).allMatch(above -> margin.applyAsDouble(above) > TOLERANCE);
    }
    int[] stated = high.stream().mapToInt(samples.classes::indexOf).distinct().toArray();
    return IntStream.of(splits).anyMatch(above -> above == stated.length)
        && IntStream.of(stated)
            .allMatch(c -> c >= 0 && means[c] >= means[order[stated.length - 1]] - TOLERANCE)
        && means[stated[0]] >= means[order[0]] - TOLERANCE
        && (always || margin.applyAsDouble(stated.length) >= -TOLERANCE);
  }

  private void checkPairs(List<double[]> levels) {
    double[][] bySample = new double[samples.rows.length][];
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
        if (samples.cellOf(i) == samples.cellOf(j)) {
          beta = Math.min(beta, agree);
        } else if (samples.batchOf(i) == samples.batchOf(j)) {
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

package org.discern.panel.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.Scores;
import org.discern.panel.classify.Softmax;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Column;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Moments;
import org.discern.panel.result.PanelChecks.Suspect;
import org.discern.panel.search.WelchMarkers;

/** Where a panel disagrees with the labels of its own samples. */
public final class LabelCheck {
  private static final int MOST_SUSPECTS = 20;
  private static final int FEW_SAMPLES = 1000;
  private static final int JUDGING_MARKERS = 30;

  private LabelCheck() {}

  public static Confusion confusion(Softmax fitted) {
    SampleSet samples = fitted.samples();
    int[][] counts = new int[samples.classCount()][samples.classCount()];
    for (int i = 0; i < samples.size(); i++) {
      counts[samples.classOf(i)][likeliest(samples, fitted, i)]++;
    }
    return new Confusion(
        samples.classNames(),
        Stream.of(counts).map(row -> IntStream.of(row).boxed().toList()).toList(),
        Collections.nCopies(counts.length, 0));
  }

  /**
   * The samples that look like another class, by the rising probability of their own. Few samples'
   * wrong labels can be learnt by heart, so markers judge those, each by itself.
   */
  public static List<Suspect> suspects(
      Softmax fitted, List<FeatureMoments> features, Workers workers) {
    SampleSet samples = fitted.samples();
    Softmax evidence =
        samples.size() < FEW_SAMPLES ? byMarkers(samples, features, workers) : fitted;
    List<String> names = samples.classNames();
    return IntStream.range(0, samples.size())
        .filter(i -> looksWrong(samples, evidence, i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> evidence.probability(i, samples.classOf(i))))
        .limit(MOST_SUSPECTS)
        .map(
            i -> {
              int other = likeliest(samples, evidence, i);
              return new Suspect(
                  samples.name(i),
                  names.get(samples.classOf(i)),
                  names.get(other),
                  evidence.probability(i, other));
            })
        .toList();
  }

  /** A diagonal discriminant, whose scores are damped since markers repeat one another. */
  private static Softmax byMarkers(
      SampleSet samples, List<FeatureMoments> features, Workers workers) {
    int[] markers =
        new WelchMarkers(samples, features)
            .choose(new int[0], Math.max(JUDGING_MARKERS, 3 * samples.classCount()));
    double damping = 0.64 * Math.pow(samples.size(), 0.15) / Math.pow(markers.length, 0.7);
    int last = samples.classCount() - 1;
    List<Scores.Term> terms = new ArrayList<>();
    for (int marker : markers) {
      List<Moments> columns = features.get(marker).columns();
      for (Moments column : columns) {
        double reference = column.classMean(last);
        terms.add(
            new Scores.Term(
                new Column(samples, column),
                IntStream.range(0, last)
                    .mapToDouble(c -> column.classMean(c) - reference)
                    .toArray(),
                IntStream.range(0, last)
                    .mapToDouble(
                        c -> (reference * reference - Math.pow(column.classMean(c), 2)) / 2)
                    .toArray(),
                damping
                    * Math.max(1, columns.size() - 1)
                    / columns.size()
                    / column.guardedVariance()));
      }
    }
    return new Softmax(Scores.of(samples, workers, terms));
  }

  /** A cell in which no feature of the panel was detected looks like no class in particular. */
  private static boolean looksWrong(SampleSet samples, Softmax evidence, int sample) {
    int other = likeliest(samples, evidence, sample);
    double own = evidence.probability(sample, samples.classOf(sample));
    return other != samples.classOf(sample)
        && evidence.probability(sample, other) > Math.min(0.5, 2 * own);
  }

  private static int likeliest(SampleSet samples, Softmax at, int sample) {
    int best = 0;
    for (int c = 1; c < samples.classCount(); c++) {
      best = at.probability(sample, c) > at.probability(sample, best) ? c : best;
    }
    return best;
  }
}

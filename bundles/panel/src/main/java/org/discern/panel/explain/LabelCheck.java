package org.discern.panel.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.evaluation.result.Confusion;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Softmax;
import org.discern.panel.result.PanelChecks.Suspect;

/** Where a panel disagrees with the labels of its own samples. */
public final class LabelCheck {
  private static final int MOST_SUSPECTS = 20;

  private LabelCheck() {}

  public static Confusion confusion(SampleSet samples, Softmax fitted) {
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
   * The samples that look like another class, by the rising probability of their own. It takes the
   * evidence, not the fitted classifier, which can learn a wrong label by heart.
   */
  public static List<Suspect> suspects(SampleSet samples, Softmax evidence) {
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

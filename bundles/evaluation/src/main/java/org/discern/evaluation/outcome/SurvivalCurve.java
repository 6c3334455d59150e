package org.discern.evaluation.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Kaplan and Meier's estimate for one group: the share with no event yet, from each step on. */
public record SurvivalCurve(String group, int samples, int events, List<Step> steps) {
  private static final int MOST_STEPS = 200;

  /** With Greenwood's 95% interval, on the scale of logarithms. */
  public record Step(double time, double share, double low, double high) {}

  public static SurvivalCurve of(String group, Outcome outcome) {
    List<Step> steps = new ArrayList<>(List.of(new Step(0, 1, 1, 1)));
    int atRisk = outcome.values().length;
    double share = 1;
    double variance = 0;
    for (int[] run : outcome.runs()) {
      double events = (double) IntStream.of(run).filter(outcome::event).count();
      share *= 1 - events / atRisk;
      variance += share > 0 ? events / atRisk / (atRisk - events) : 0;
      atRisk -= run.length;
      if (events > 0 || atRisk == 0) {
        Interval interval = Interval.ofLogarithm(share, Math.sqrt(variance));
        steps.add(
            new Step(
                outcome.values()[run[0]], share, interval.low(), Math.min(1, interval.high())));
      }
    }
    int every = 1 + steps.size() / MOST_STEPS;
    return new SurvivalCurve(
        group,
        outcome.values().length,
        outcome.eventCount(),
        IntStream.range(0, steps.size())
            .filter(k -> k % every == 0 || k == steps.size() - 1)
            .mapToObj(steps::get)
            .toList());
  }
}

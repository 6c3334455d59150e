package org.discern.panel.heldout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.Prediction;
import org.discern.evaluation.result.Units;
import org.discern.panel.classify.ClassScores;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.result.PanelModel.Alarm;
import org.discern.panel.result.PanelModel.Calibration;
import org.discern.panel.result.Probabilities;
import org.discern.panel.result.Threshold;

/** What classifiers made of samples that they had not seen. */
public record HeldOutScores(Samples samples, List<Tested> tested) {
  private static final double FALSE_ALARMS = 0.05;

  /** With fewer samples, even the greatest surprise among them is exceeded too often. */
  private static final int FEWEST_FOR_ALARM = 9;

  private static final int BISECTIONS = 14;

  /**
   * One sample.
   *
   * @param scores for each of the table's classes; -Inf for one that the fold's training lacks
   */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  public record Tested(int row, Optional<String> predicted, double[] scores, double surprise)
      implements Prediction {}

  /** What a fold's classifier makes of its held-out rows. */
  public static List<Tested> test(ModelFitter.Fitted fitted, List<String> classes, int[] rows) {
    ClassScores scores = ClassScores.of(fitted.classifier(), fitted.inputs().select(rows));
    List<String> own = fitted.classifier().classes();
    int[] places = classes.stream().mapToInt(own::indexOf).toArray();
    int[] predicted = scores.classes();
    double[] surprises = scores.surprises(fitted.reference());
    return IntStream.range(0, rows.length)
        .mapToObj(
            i ->
                new Tested(
                    rows[i],
                    predicted[i] < 0 ? Optional.empty() : Optional.of(own.get(predicted[i])),
                    IntStream.of(places)
                        .mapToDouble(
                            place -> place < 0 ? Double.NEGATIVE_INFINITY : scores.of(i)[place])
                        .toArray(),
                    surprises[i]))
        .toList();
  }

  public Confusion confusion() {
    return Confusion.of(samples.classNames(), samples, tested);
  }

  /** Of the probabilities at the temperature that these samples give. */
  public List<ClassFigures> figures(Units units, double dependence) {
    double temperature = calibration(units).temperature();
    return ClassFigures.of(
        samples.classNames(),
        samples,
        tested.stream()
            .map(
                each ->
                    new ClassFigures.Scored(
                        each.row(), each.predicted(), softmax(each.scores(), temperature)))
            .toList(),
        dependence);
  }

  /** With the threshold that the request asks for, if any. */
  public Calibration calibration(Units units, PanelRequest request) {
    Calibration plain = calibration(units);
    return new Calibration(
        plain.temperature(),
        plain.balancedAccuracy(),
        plain.alarm(),
        request
            .positive()
            .map(samples.classNames()::indexOf)
            .flatMap(
                c ->
                    Threshold.fix(
                        request,
                        probabilities(c, c, plain.temperature()),
                        probabilities(c, 1 - c, plain.temperature()))));
  }

  private double[] probabilities(int of, int among, double temperature) {
    return tested.stream()
        .filter(each -> each.predicted().isPresent() && samples.classOf(each.row()) == among)
        .mapToDouble(each -> softmax(each.scores(), temperature).get(of))
        .toArray();
  }

  private static List<Double> softmax(double[] scores, double temperature) {
    double top = DoubleStream.of(scores).max().orElse(0);
    double[] odds =
        DoubleStream.of(scores).map(score -> Math.exp(temperature * (score - top))).toArray();
    double sum = DoubleStream.of(odds).sum();
    return new Probabilities(DoubleStream.of(odds).map(each -> each / sum));
  }

  public Calibration calibration(Units units) {
    Confusion confusion = confusion();
    AccuracyInterval interval = AccuracyInterval.of(samples, units, tested);
    // A lead over chance that may be luck is shrunk, as James and Stein do.
    double lead = Math.max(0, confusion.balancedAccuracy() - confusion.chance());
    double real = 1 - Math.pow(interval.standardError() / lead, 2);
    double temperature =
        Math.max(
            Calibration.LEAST_TEMPERATURE,
            Math.rint(1000 * real * bestTemperature(confusion)) / 1000);
    return new Calibration(
        lead > 0 ? temperature : Calibration.LEAST_TEMPERATURE,
        OptionalDouble.of(confusion.balancedAccuracy()),
        alarm(),
        Optional.empty());
  }

  /**
   * The factor of at most 1 with the least log loss, which is convex in it. Classes weigh the same.
   */
  private double bestTemperature(Confusion confusion) {
    int[] sizes = IntStream.range(0, confusion.classes().size()).map(confusion::size).toArray();
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      double slope = 0;
      for (Tested sample : tested) {
        int own = samples.classOf(sample.row());
        slope +=
            sample.predicted().isPresent() && Double.isFinite(sample.scores()[own])
                ? slope(sample.scores(), own, middle) / sizes[own]
                : 0;
      }
      low = slope > 0 ? low : middle;
      high = slope > 0 ? middle : high;
    }
    return high;
  }

  /** The expected score less the true class's. */
  private static double slope(double[] scores, int own, double temperature) {
    double top = scores[own];
    for (double score : scores) {
      top = score > top ? score : top;
    }
    double sum = 0;
    double weighted = 0;
    for (double score : scores) {
      double odds = Math.exp(temperature * (score - top));
      sum += odds;
      weighted += odds > 0 ? odds * score : 0;
    }
    return weighted / sum - scores[own];
  }

  /** A further sample exceeds the r-th greatest of n with probability r / (n + 1). */
  private Optional<Alarm> alarm() {
    double[] surprises =
        tested.stream()
            .filter(sample -> sample.predicted().isPresent())
            .mapToDouble(Tested::surprise)
            .sorted()
            .toArray();
    int rank = Math.max(1, (int) (FALSE_ALARMS * (surprises.length + 1)));
    return surprises.length < FEWEST_FOR_ALARM
        ? Optional.empty()
        : Optional.of(
            new Alarm(
                (float) surprises[surprises.length - rank],
                Math.rint(1000.0 * rank / (surprises.length + 1)) / 1000));
  }
}

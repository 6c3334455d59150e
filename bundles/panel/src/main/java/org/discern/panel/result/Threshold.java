package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/**
 * A sample is called positive if its probability of that class is at least this one.
 *
 * @param sensitivity that of the held-out samples on which it was fixed
 */
public record Threshold(
    String positive, double probability, double sensitivity, double specificity) {
  /** Throws a DiscernException if what the request says of a threshold does not fit the classes. */
  public static void check(PanelRequest request, List<String> classes) {
    Message option = PanelOptions.POSITIVE.mention();
    if (request.sensitivity().isPresent() && request.specificity().isPresent()) {
      throw DiscernException.input(
          PanelOptions.SENSITIVITY.mention(),
          " and ",
          PanelOptions.SPECIFICITY.mention(),
          " both fix the threshold. Leave one out.");
    } else if (request.positive().isEmpty()) {
      if (asked(request)) {
        throw DiscernException.input(
            "a threshold needs the class to find. Name it with ", option, ".");
      }
    } else if (!classes.contains(request.positive().get())) {
      throw DiscernException.input(
          "the table has no class " + request.positive().get() + ". Give ",
          option,
          " one of " + String.join(", ", classes) + ".");
    } else if (classes.size() != 2) {
      throw DiscernException.input(
          option,
          " needs two classes, and the table has " + classes.size() + ". Keep two with ",
          Message.option(ReadOptions.CLASSES),
          ", or use ",
          Message.option(ReadOptions.VERSUS_REST),
          ".");
    }
  }

  public static boolean asked(PanelRequest request) {
    return request.sensitivity().isPresent() || request.specificity().isPresent();
  }

  /**
   * Midway in the gap that just meets the request, given the probabilities of the positive samples
   * and of the others.
   */
  public static Optional<Threshold> fix(PanelRequest request, double[] own, double[] rest) {
    if (!asked(request) || own.length == 0 || rest.length == 0) {
      return Optional.empty();
    }
    double[] all = DoubleStream.concat(DoubleStream.of(own), DoubleStream.of(rest)).toArray();
    double cut;
    if (request.sensitivity().isPresent()) {
      double last =
          DoubleStream.of(own)
              .sorted()
              .toArray()[own.length - needed(request.sensitivity().orElseThrow(), own.length)];
      double next = DoubleStream.of(all).filter(p -> p < last).max().orElse(0);
      cut = Math.min(last, Math.max(Math.nextUp(next), (last + next) / 2));
    } else {
      double last =
          DoubleStream.of(rest)
              .sorted()
              .toArray()[needed(request.specificity().orElseThrow(), rest.length) - 1];
      cut =
          Math.max(
              Math.nextUp(last),
              (last + DoubleStream.of(all).filter(p -> p > last).min().orElse(1)) / 2);
    }
    return Optional.of(
        new Threshold(
            request.positive().orElseThrow(), cut, called(own, cut), 1 - called(rest, cut)));
  }

  private static int needed(double share, int size) {
    return Math.max(1, (int) Math.ceil(share * size - 1e-9));
  }

  private static double called(double[] probabilities, double cut) {
    return (double) DoubleStream.of(probabilities).filter(p -> p >= cut).count()
        / probabilities.length;
  }

  /** The row with the class that this threshold gives it. */
  public PanelPredictions.Row call(PanelPredictions.Row row, List<String> classes) {
    int at = classes.indexOf(positive);
    return new PanelPredictions.Row(
        row.predicted()
            .map(any -> classes.get(row.probabilities().get(at) >= probability ? at : 1 - at)),
        row.probabilities(),
        row.known(),
        row.unlike());
  }

  /** A sentence for the reports. */
  public String describe(Notation say) {
    return say.text(
        "%s from a probability of %s, which gave sensitivity %s and specificity %s on the held-out training samples that fixed it",
        positive, Wording.exact(probability), say.score(sensitivity), say.score(specificity));
  }
}

package org.discern.panel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.panel.data.Indices;
import org.discern.panel.data.Variable;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.search.Constraints;

/** Turns what a request demands into constraints on the candidates, or says why none can be met. */
final class Demands {
  private final Candidates candidates;
  private final PanelRequest request;
  private final int classes;
  private final int[] included;
  private final int[] markerClasses;
  private final double[] costs;

  Demands(Candidates candidates) {
    this.candidates = candidates;
    request = candidates.request();
    classes = candidates.samples().classCount();
    included = candidates.numbers(request.include());
    markerClasses = candidates.features().stream().mapToInt(FeatureMoments::markerClass).toArray();
    costs =
        candidates.features().stream().mapToDouble(feature -> cost(feature.variable())).toArray();
  }

  private double cost(Variable variable) {
    Feature subtracted = variable.subtracted();
    if (request.costs().isEmpty()) {
      return 0;
    }
    return subtracted == null
        ? cost(variable.name())
        : cost(variable.feature().name()) + cost(subtracted.name());
  }

  private double cost(String name) {
    Double cost = request.costs().getOrDefault(name, request.costs().get("*"));
    if (cost == null) {
      throw DiscernException.input(
          Message.option("costs"),
          " has no cost for "
              + name
              + ". Give one for each feature that is not excluded, or one for the name *, which stands for all the rest.");
    }
    return cost;
  }

  /** The least size that can meet the demands, if cost is no object. */
  int leastSize() {
    int least = included.length;
    for (int c = 0; c < classes; c++) {
      int marked = c;
      least +=
          (int)
              Math.min(
                  costs.length,
                  Math.max(
                      0,
                      request.minPerClass()
                          - IntStream.of(included)
                              .filter(feature -> markerClasses[feature] == marked)
                              .count()));
    }
    return Math.max(1, least);
  }

  /** Empty if the request has no costs. */
  OptionalDouble cost(int feature) {
    return request.costs().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(costs[feature]);
  }

  /**
   * The constraints as asked.
   *
   * @throws DiscernException if they allow no panel
   */
  Constraints exact(int size) {
    requireConsistent(size);
    if (costs.length < (request.budget().isPresent() ? 1 : size)) {
      throw DiscernException.input(
          costs.length == 0
              ? Message.of(
                  "no feature varies and is allowed, so there is no panel. See what was read with '",
                  Message.command("inspect"),
                  "'.")
              : Message.of(
                  "only " + costs.length + " features vary and are allowed, which is too few for ",
                  Message.option("size", size),
                  ". Ask for at most " + costs.length + "."));
    }
    requireMarkers(size);
    Constraints constraints = of(size, request.minPerClass());
    if (!constraints.affordable()) {
      int[] cheapest =
          Indices.with(
              included, constraints.cheapest(included, constraints.others(included)).orElseThrow());
      double least =
          cheapest.length > 0
              ? constraints.cost(cheapest)
              : DoubleStream.of(costs).min().orElseThrow();
      throw DiscernException.input(
          Message.option("budget", plain(request.budget().orElseThrow())),
          " buys no panel: the cheapest "
              + (cheapest.length > 0 ? "that meets the other demands" : "feature")
              + " costs "
              + plain(least)
              + ". Raise the budget to that or more.");
    }
    return constraints;
  }

  private void requireConsistent(int size) {
    if (included.length > size) {
      throw DiscernException.input(
          Message.option("include"),
          " names " + included.length + " features, which is more than ",
          Message.option("size", size),
          ". The size counts the included ones: raise it to at least " + included.length + ".");
    }
    if (request.budget().isPresent() && request.costs().isEmpty()) {
      throw DiscernException.input(
          Message.option("budget"),
          " needs the cost of each feature. Give them with ",
          Message.option("costs", "FILE"),
          ".");
    }
    if (!request.score().isEmpty()
        && (included.length > 0 || request.budget().isPresent() || request.minPerClass() > 0)) {
      throw DiscernException.input(
          Message.option("score"),
          " takes a panel as it stands, so ",
          Message.option("include"),
          ", ",
          Message.option("budget"),
          " and ",
          Message.option("min-per-class"),
          " have nothing to decide. Leave them out.");
    }
    if (!request.score().isEmpty() && request.score().size() != size) {
      throw DiscernException.input(
          Message.option("score"),
          " names " + request.score().size() + " features, not ",
          Message.option("size", size),
          ". To add features to a list, give it to ",
          Message.option("include"),
          ".");
    }
  }

  private void requireMarkers(int size) {

    for (int c = 0; c < classes; c++) {
      int marked = c;
      long markers = IntStream.of(markerClasses).filter(each -> each == marked).count();
      if (markers < request.minPerClass()) {
        throw DiscernException.input(
            "the class "
                + candidates.samples().classNames().get(c)
                + " has "
                + markers
                + " allowed features that are highest in it, too few for ",
            Message.option("min-per-class", request.minPerClass()),
            ". Ask for fewer.");
      }
    }
    int needed = leastSize();
    if (needed > size) {
      throw DiscernException.input(
          Message.option("min-per-class", request.minPerClass()),
          " needs "
              + needed
              + " features for the "
              + classes
              + " classes"
              + (included.length > 0 ? " with the included ones" : "")
              + ", which is more than ",
          Message.option("size", size),
          ". Raise the size, or ask for fewer.");
    }
  }

  /**
   * The constraints for a part of the samples, in which fewer features may vary or mark a class: as
   * near those asked as can be met. Empty if there is no panel even so.
   */
  Optional<Constraints> nearest(int size) {
    return IntStream.iterate(request.minPerClass(), least -> least >= 0, least -> least - 1)
        .mapToObj(least -> of(Math.min(size, costs.length), least))
        .filter(Constraints::affordable)
        .findFirst();
  }

  private Constraints of(int size, int minPerClass) {
    return new Constraints(
        size,
        included,
        markerClasses,
        classes,
        minPerClass,
        costs,
        request.budget().orElse(Double.POSITIVE_INFINITY));
  }

  private static String plain(double number) {
    return new BigDecimal(number).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}

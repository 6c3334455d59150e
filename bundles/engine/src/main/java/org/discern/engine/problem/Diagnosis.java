package org.discern.engine.problem;

import static org.discern.engine.problem.NoAnswer.noSet;
import static org.discern.engine.problem.NoAnswer.plural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;

/** Says which samples keep all the features together from meeting the demands, and how to go on. */
final class Diagnosis {
  private static final int SAMPLES_BLAMED = 3;

  /** Beyond so many values of differences, discretizing them is too slow to try on a hunch. */
  private static final double MOST_DIFFERENCES_ADVISED = 1e9;

  private static final Message CAP_DEMAND =
      Message.of(
          Message.option("cap-demand"),
          " to give those pairs all the features that separate them.");

  private final Table table;
  private final SelectionRequest request;
  private final Batches batches;
  private final CoverageModel model;
  private final Message conditions;
  private final Budget budget;

  Diagnosis(
      Table table,
      SelectionRequest request,
      Batches batches,
      Problem.Instance instance,
      Budget budget) {
    this.table = table;
    this.request = request;
    this.batches = batches;
    model = instance.model();
    conditions = instance.conditions().onPairs().clause();
    this.budget = budget;
  }

  /** Refuses demands that all the features together cannot meet. */
  void requireReachable(Capacity capacity, int alpha) {
    if (capacity.widest() == 0 || (capacity.alpha() < alpha && !request.capDemand())) {
      Shortfall shortfall = shortfall(new Demand(alpha, 0, false));
      String cause =
          capacity.alpha() == 0
              ? "no feature separates "
              : "only "
                  + plural(capacity.alpha(), "feature")
                  + (capacity.alpha() == 1 ? " separates " : " separate ");
      throw noSet(
          cause
              + pair(shortfall.worst().get(0), " from ")
              + ", so no set can reach alpha "
              + alpha
              + " ",
          conditions,
          ".\n",
          blame(shortfall, alpha == 1 ? "clash" : "fall short"),
          alphaWayOn(capacity, alpha),
          excluded());
    }
    if (request.beta() > 0 && !batches.pairsAClass()) {
      throw DiscernException.input(
          Message.option("beta"),
          " has no meaning here: no class of "
              + table.origin().name()
              + " has two samples"
              + (request.batch().isPresent() ? " in one batch" : "")
              + ". Leave it out, or name another column with ",
          Message.option("class"),
          ".");
    }
    if (capacity.beta() < request.beta()) {
      Shortfall shortfall = shortfall(new Demand(0, request.beta(), false));
      throw noSet(
          pair(shortfall.worst().get(0), " and ")
              + (capacity.beta() == 0
                  ? " agree in no feature"
                  : " agree in only " + plural(capacity.beta(), "feature"))
              + ", so no set can reach beta "
              + request.beta()
              + " ",
          conditions,
          ".\n",
          blame(shortfall, "fall short"),
          capacity.beta() == 0
              ? Message.of("Leave out ", Message.option("beta"), ".")
              : passAtMost("beta", capacity.beta(), "."),
          excluded());
    }
  }

  private Message alphaWayOn(Capacity capacity, int alpha) {
    if (capacity.alpha() > 0) {
      return Message.of(
          passAtMost("alpha", capacity.alpha(), ", or add "), CAP_DEMAND, without(capacity, alpha));
    }
    if (capacity.widest() == 0) {
      return Message.of(
          "No pair at all is separated. Check the labels and the missing values.",
          moreCandidates());
    }
    return Message.of(
        "Check the labels of these samples, or ",
        alpha == 1
            ? Message.of(
                "pass ",
                Message.option("alpha", "1"),
                " ",
                Message.option("cap-demand"),
                " to go on without those pairs.")
            : Message.of("add ", CAP_DEMAND),
        without(capacity, alpha),
        moreCandidates());
  }

  /** Names a sample that alone keeps α out of reach. */
  private Message without(Capacity capacity, int alpha) {
    Bottleneck.Suspect first = capacity.bottleneck().suspects().get(0);
    int reached = first.alphaMaxWithout().orElse(0);
    return reached < alpha
        ? Message.of()
        : Message.of(
            "\nWithout "
                + table.samples().names().get(first.row())
                + ", the same cuts allow alpha "
                + reached
                + ": ",
            Message.option("drop-samples"),
            " leaves a sample out.");
  }

  private Message moreCandidates() {
    long numeric = table.features().stream().filter(feature -> !feature.nominal()).count();
    double differences = numeric * (numeric - 1.0) / 2 * table.samples().size();
    List<Message> options = new ArrayList<>();
    if (!request.differences() && numeric > 1 && differences <= MOST_DIFFERENCES_ADVISED) {
      options.add(Message.option("differences"));
    }
    if (numeric > 0 && request.discretizer().orElseThrow().startsWith("mdl")) {
      options.add(Message.option("discretizer", "median"));
    }
    if (options.isEmpty()) {
      return Message.of();
    }
    Message second = options.size() > 1 ? Message.of(" or ", options.get(1)) : Message.of();
    return Message.of("\nMore candidates may separate them: try ", options.get(0), second, ".");
  }

  private Message excluded() {
    return request.exclude().isEmpty()
        ? Message.of()
        : Message.of("\nThe features in ", Message.option("exclude"), " were not counted.");
  }

  private Message blame(Shortfall shortfall, String verb) {
    List<Integer> counts = shortfall.bySample();
    List<Integer> blamed =
        IntStream.range(0, counts.size())
            .filter(sample -> counts.get(sample) > 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(sample -> -counts.get(sample))
                    .thenComparingInt(model::row))
            .limit(SAMPLES_BLAMED)
            .toList();
    if (shortfall.pairs() == 1) {
      return Message.of("It is the only such pair.\n", missingValues(blamed));
    }
    return Message.of(
        shortfall.pairs()
            + " pairs "
            + verb
            + (shortfall.pairs() > shortfall.worst().size() ? ", among them:\n" : ":\n")
            + shortfall.worst().stream()
                .map(pair -> "  " + pair(pair, " and ") + "\n")
                .collect(Collectors.joining())
            + "Most at fault: "
            + blamed.stream()
                .map(sample -> sample(sample) + " is in " + counts.get(sample))
                .collect(Collectors.joining(", "))
            + " of them.\n",
        missingValues(blamed));
  }

  /** A sample with few known values falls short whatever its label. */
  private Message missingValues(List<Integer> samples) {
    List<String> gaps = new ArrayList<>();
    for (int sample : samples) {
      int row = model.row(sample);
      long missing =
          table.features().stream().filter(each -> Double.isNaN(each.value(row))).count();
      if (missing > 0) {
        gaps.add(table.samples().names().get(row) + " lacks " + missing);
      }
    }
    return gaps.isEmpty()
        ? Message.of()
        : Message.of(
            "A missing value counts for no pair, and "
                + String.join(", ", gaps)
                + " of the "
                + plural(table.features().size(), "value")
                + ". Consider leaving such samples out with ",
            Message.option("drop-samples"),
            ".\n");
  }

  private static Message passAtMost(String option, int value, String then) {
    return Message.of("Pass ", Message.option(option, value), value == 1 ? "" : " or less", then);
  }

  private Shortfall shortfall(Demand demand) {
    return model.shortfall(demand, budget).orElseThrow(() -> NoAnswer.outOfBudget(budget));
  }

  private String pair(SamplePair pair, String between) {
    boolean inOrder = model.row(pair.first()) < model.row(pair.second());
    return sample(inOrder ? pair.first() : pair.second())
        + between
        + sample(inOrder ? pair.second() : pair.first());
  }

  private String sample(int sample) {
    int row = model.row(sample);
    List<String> names = table.samples().names();
    String context =
        Collections.frequency(names, names.get(row)) > 1 ? ", sample " + (row + 1) : "";
    String batch = request.batch().isPresent() ? ", batch " + batches.ofSample.get(row) : "";
    return names.get(row) + " (" + table.samples().label(row) + batch + context + ")";
  }
}

package org.discern.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.search.Question;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;

/** Says why there is no answer, and how to go on. */
final class Diagnosis {
  private static final int SAMPLES_BLAMED = 3;

  /** Beyond so many values of differences, discretizing them is too slow to try on a hunch. */
  private static final double MOST_DIFFERENCES_ADVISED = 1e9;

  private static final String CAP_DEMAND =
      "--cap-demand to give those pairs all the features that separate them.";

  private final Table table;
  private final SelectionRequest request;
  private final Batches batches;
  private final CoverageModel model;
  private final Budget budget;

  Diagnosis(
      Table table, SelectionRequest request, Batches batches, CoverageModel model, Budget budget) {
    this.table = table;
    this.request = request;
    this.batches = batches;
    this.model = model;
    this.budget = budget;
  }

  static void requireClasses(Table table) {
    Samples samples = table.samples();
    for (int row = 0; row < samples.size(); row++) {
      if (samples.label(row) == null) {
        throw DiscernException.input(
            table.origin().name()
                + ": sample "
                + samples.names().get(row)
                + " has no class. Give it one, or leave it out with --drop-samples.");
      }
    }
    if (samples.classNames().size() < 2) {
      String found =
          samples.size() == 0
              ? "there are no samples"
              : "all "
                  + samples.size()
                  + " samples are of one class, "
                  + samples.classNames().get(0);
      throw DiscernException.input(
          table.origin().name()
              + ": "
              + found
              + ", so there is nothing to tell apart. If the classes are in another column, name it with --class.");
    }
  }

  static void requireCandidates(Table table, DiscreteTable candidates, SelectionRequest request) {
    if (candidates.features().isEmpty()) {
      String discretizer = request.discretizer().orElseThrow();
      String wayOn =
          discretizer.startsWith("mdl")
              ? "None of them tells the classes apart well enough alone. Check the labels, or keep every feature that varies with --discretizer median."
              : "A feature needs two levels or more. Check that the values vary, or try another --discretizer.";
      throw noSet(
          "the "
              + discretizer
              + " discretizer kept none of the "
              + table.features().size()
              + " features of "
              + table.origin().name()
              + ", so there is no set.\n"
              + wayOn);
    }
  }

  static DiscernException interrupted(Exception cause) {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "the job was interrupted before it had a result.", cause);
  }

  static DiscernException outOfBudget(Budget budget) {
    if (budget.cancelled()) {
      return new DiscernException(
          DiscernException.Kind.CANCELLED, "interrupted before any set was found.");
    }
    if (!budget.exhausted()) {
      return new DiscernException(
          DiscernException.Kind.LIMIT,
          "the method gave up before it found any set. There may be one: try --method auto with the default backends.");
    }
    String limit = budget.expired() ? "time" : "work";
    return new DiscernException(
        DiscernException.Kind.LIMIT,
        "the "
            + limit
            + " limit ran out before any set was found. There may be one: raise --"
            + limit
            + "-limit, or ask for less.");
  }

  /** It is proved that the weakest acceptable question has no answer, for want of room. */
  static DiscernException tooFewFeatures(Question least, OptionalInt needed) {
    String demands =
        "alpha " + least.alpha() + (least.beta() > 0 ? " and beta " + least.beta() : "");
    String lower =
        least.alpha() > 1 ? ", or lower --alpha" : least.beta() > 0 ? ", or lower --beta" : "";
    return noSet(
        "no set of at most "
            + plural(least.maxSize(), "feature")
            + " reaches "
            + demands
            + (needed.isPresent() ? ": that takes at least " + needed.getAsInt() : "")
            + ".\nRaise --max-features"
            + lower
            + ".");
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
              + ".\n"
              + blame(shortfall, alpha == 1 ? "clash" : "fall short")
              + alphaWayOn(capacity, alpha)
              + excluded());
    }
    if (request.beta() > 0 && !batches.pairsAClass()) {
      throw DiscernException.input(
          "--beta has no meaning here: no class of "
              + table.origin().name()
              + " has two samples"
              + (request.batch().isPresent() ? " in one batch" : "")
              + ". Leave it out, or name another column with --class.");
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
              + ".\n"
              + blame(shortfall, "fall short")
              + (capacity.beta() == 0
                  ? "Leave out --beta."
                  : "Pass --beta " + atMost(capacity.beta()) + ".")
              + excluded());
    }
  }

  private String alphaWayOn(Capacity capacity, int alpha) {
    if (capacity.alpha() > 0) {
      return "Pass --alpha "
          + atMost(capacity.alpha())
          + ", or add "
          + CAP_DEMAND
          + without(capacity, alpha);
    }
    String more = moreCandidates();
    if (capacity.widest() == 0) {
      return "No pair at all is separated. Check the labels and the missing values." + more;
    }
    return "Check the labels of these samples, or "
        + (alpha == 1
            ? "pass --alpha 1 --cap-demand to go on without those pairs."
            : "add " + CAP_DEMAND)
        + without(capacity, alpha)
        + more;
  }

  /** Names a sample that alone keeps α out of reach. */
  private String without(Capacity capacity, int alpha) {
    Bottleneck.Suspect first = capacity.bottleneck().suspects().get(0);
    int reached = first.alphaMaxWithout().orElse(0);
    return reached < alpha
        ? ""
        : "\nWithout "
            + table.samples().names().get(first.row())
            + ", the same cuts allow alpha "
            + reached
            + ": --drop-samples leaves a sample out.";
  }

  private String moreCandidates() {
    long numeric = table.features().stream().filter(feature -> !feature.nominal()).count();
    double differences = numeric * (numeric - 1.0) / 2 * table.samples().size();
    List<String> options = new ArrayList<>();
    if (!request.differences() && numeric > 1 && differences <= MOST_DIFFERENCES_ADVISED) {
      options.add("--differences");
    }
    if (numeric > 0 && request.discretizer().orElseThrow().startsWith("mdl")) {
      options.add("--discretizer median");
    }
    return options.isEmpty()
        ? ""
        : "\nMore candidates may separate them: try " + String.join(" or ", options) + ".";
  }

  private String excluded() {
    return request.exclude().isEmpty() ? "" : "\nThe features in --exclude were not counted.";
  }

  private String blame(Shortfall shortfall, String verb) {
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
      return "It is the only such pair.\n" + missingValues(blamed);
    }
    return shortfall.pairs()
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
        + " of them.\n"
        + missingValues(blamed);
  }

  /** A sample with few known values falls short whatever its label. */
  private String missingValues(List<Integer> samples) {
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
        ? ""
        : "A missing value counts for no pair, and "
            + String.join(", ", gaps)
            + " of the "
            + plural(table.features().size(), "value")
            + ". Consider leaving such samples out with --drop-samples.\n";
  }

  private static String atMost(int value) {
    return value == 1 ? "1" : value + " or less";
  }

  private Shortfall shortfall(Demand demand) {
    return model.shortfall(demand, budget).orElseThrow(() -> outOfBudget(budget));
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
    String place = Collections.frequency(names, names.get(row)) > 1 ? ", sample " + (row + 1) : "";
    String batch = request.batch().isPresent() ? ", batch " + batches.ofSample.get(row) : "";
    return names.get(row) + " (" + table.samples().label(row) + batch + place + ")";
  }

  private static String plural(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static DiscernException noSet(String message) {
    return new DiscernException(DiscernException.Kind.NO_SET, message);
  }
}

package org.discern.engine.problem;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.search.Question;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.engine.result.Conditions;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.coverage.CoverageModel;

/** The one place where a request's demands are read. Solving sees only the {@link Problem}. */
public final class ProblemBuilder {
  private final Table table;
  private final SelectionRequest request;
  private final Batches batches;

  /** Refuses a table whose classes or batches leave nothing to tell apart. */
  public ProblemBuilder(Table table, SelectionRequest request) {
    requireClasses(table);
    this.table = table;
    this.request = request;
    batches = new Batches(table, request.batch());
  }

  /** Refuses what the constructor would, before any work is queued. */
  public static void check(Table table, SelectionRequest request) {
    var unused = new ProblemBuilder(table, request);
  }

  /** What the user should know of the problem, each a full sentence. */
  public List<String> warnings() {
    return batches.warnings();
  }

  /** Builds the model and finds α*. Says why, if counting alone shows that there is no answer. */
  public Problem build(DiscreteTable candidates, Coverage coverage, Budget budget) {
    requireCandidates(candidates);
    ForcedFeatures forced = new ForcedFeatures(table, candidates, request);
    CoverageModel model =
        coverage.model(candidates, batches.ofSample, forced.excluded, request.threads().orElse(1));
    BitSet included = new BitSet();
    IntStream.range(0, model.features())
        .filter(j -> forced.included.get(model.column(j)))
        .forEach(included::set);
    Capacity capacity = model.capacity(budget).orElseThrow(() -> NoAnswer.outOfBudget(budget));
    Problem.Instance instance =
        new Problem.Instance(
            candidates,
            model,
            capacity,
            Conditions.of(request, candidates.features().size()),
            budget.spent());

    boolean sought = request.alpha().isEmpty() && request.maxFeatures().isPresent();
    int leastAlpha = request.alpha().orElse(sought ? 1 : Math.max(1, capacity.alpha()));
    int mostAlpha =
        !sought ? leastAlpha : request.capDemand() ? capacity.widest() : capacity.alpha();
    new Diagnosis(table, request, batches, instance, budget).requireReachable(capacity, leastAlpha);
    int maxSize = Math.min(model.features(), request.maxFeatures().orElse(Integer.MAX_VALUE));
    return new Problem(
        instance,
        included,
        new Question(leastAlpha, request.beta(), maxSize),
        mostAlpha,
        List.of());
  }

  /** Refuses a table with fewer than two classes, or with a sample that has none. */
  public static void requireClasses(Table table) {
    Samples samples = table.samples();
    for (int row = 0; row < samples.size(); row++) {
      if (samples.label(row) == null) {
        throw DiscernException.input(
            table.origin().name()
                + ": sample "
                + samples.names().get(row)
                + " has no class. Give it one, or leave it out with ",
            Message.option("drop-samples"),
            ".");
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
              + ", so there is nothing to tell apart. If the classes are in another column, name it with ",
          Message.option("class"),
          ".");
    }
  }

  private void requireCandidates(DiscreteTable candidates) {
    if (candidates.features().isEmpty()) {
      String discretizer = request.discretizer().orElseThrow();
      Message wayOn =
          discretizer.startsWith("mdl")
              ? Message.of(
                  "None of them tells the classes apart well enough alone. Check the labels, or keep every feature that varies with ",
                  Message.option("discretizer", "median"),
                  ".")
              : Message.of(
                  "A feature needs two levels or more. Check that the values vary, or try another ",
                  Message.option("discretizer"),
                  ".");
      throw NoAnswer.noSet(
          "the "
              + discretizer
              + " discretizer kept none of the "
              + table.features().size()
              + " features of "
              + table.origin().name()
              + ", so there is no set.\n",
          wayOn);
    }
  }
}

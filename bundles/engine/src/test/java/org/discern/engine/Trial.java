package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;

/** A small table and a request, both drawn from one seed, with their enumeration. */
record Trial(long seed, Table table, SelectionRequest request, Enumeration twin) {
  private static final Lab HONEST = new Lab();

  /** Each option comes independently, so that all their combinations occur. */
  static Trial of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Table table = Tables.small(random);
    SelectionRequest.Builder request =
        SelectionRequest.builder()
            .seed(seed)
            .threads(1)
            .discretizer(random.nextInt(5) == 0 ? "median" : "none");
    DiscreteTable candidates = HONEST.engine.discretize(table, request.build());
    if (random.nextInt(3) == 0) {
      request.alpha(random.nextInt(1, 5));
    }
    if (random.nextInt(4) == 0 && table.samples().classNames().size() < table.samples().size()) {
      request.beta(random.nextInt(1, 3));
    }
    if (random.nextInt(5) < 2) {
      request.maxFeatures(random.nextInt(1, 12));
    }
    request.capDemand(random.nextInt(3) == 0);
    List<String> names =
        new ArrayList<>(candidates.features().stream().map(f -> f.candidate().name()).toList());
    request.include(draw(names, random)).exclude(draw(names, random));
    return new Trial(seed, table, request.build(), new Enumeration(candidates, request.build()));
  }

  /** A table of noise, on which the LP alone seldom settles the matter. */
  static Trial noisy(long seed) {
    Table table = Tables.noise(seed, 14, 14);
    SelectionRequest.Builder request =
        SelectionRequest.builder().seed(seed).threads(1).capDemand(true);
    if (seed % 2 == 0) {
      request.alpha(1);
    }
    if (seed % 3 == 0) {
      request.maxFeatures(5);
    }
    return new Trial(
        seed,
        table,
        request.build(),
        new Enumeration(HONEST.engine.discretize(table, request.build()), request.build()));
  }

  /** This trial in up to three batches, one of which has two classes. */
  Trial batched() {
    SplittableRandom random = new SplittableRandom(seed);
    Table split =
        Tables.batched(
            table,
            IntStream.range(0, table.samples().size())
                .mapToObj(i -> "b" + (i < 2 ? 1 : random.nextInt(3)))
                .toList());
    SelectionRequest.Builder within = request.toBuilder().batch("run");
    if (!new Batches(split, within.build()).pairsAClass()) {
      within.beta(0);
    }
    return new Trial(
        seed,
        split,
        within.build(),
        new Enumeration(HONEST.engine.discretize(split, request), within.build()));
  }

  Trial with(UnaryOperator<SelectionRequest.Builder> change) {
    return new Trial(seed, table, change.apply(request.toBuilder()).build(), twin);
  }

  /** Runs the job, and asserts that whatever it claims is true. Empty if it gave no set. */
  Optional<Selection> run(Lab lab) {
    try {
      return checked(lab);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + ": " + e, e);
    }
  }

  /** Runs the job, and asserts that it proves the optimum, or that there is no set. */
  Optional<Selection> prove(Lab lab) {
    Optional<Selection> selection = run(lab);
    assertThat(selection.filter(Selection::optimal).map(Enumeration.Score::of))
        .as("seed %s", seed)
        .isEqualTo(twin.optimum());
    return selection;
  }

  private Optional<Selection> checked(Lab lab) {
    try {
      Selection selection = lab.select(table, request);
      twin.check(selection);
      return Optional.of(selection);
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.LIMIT || request.workLimit().isEmpty()) {
        assertThat(e.kind()).as(e.getMessage()).isEqualTo(DiscernException.Kind.NO_SET);
        assertThat(twin.optimum()).as(e.getMessage()).isEmpty();
      }
      return Optional.empty();
    }
  }

  private static List<String> draw(List<String> names, SplittableRandom random) {
    List<String> drawn = new ArrayList<>();
    while (!names.isEmpty() && random.nextInt(4) == 0) {
      drawn.add(names.remove(random.nextInt(names.size())));
    }
    return drawn;
  }
}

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
record RandomCase(long seed, Table table, SelectionRequest request, BruteForce bruteForce) {
  private static final EngineFixture PLAIN = new EngineFixture();

  /** Each option comes independently, so that all their combinations occur. */
  static RandomCase of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Table table = Tables.small(random);
    SelectionRequest.Builder request =
        SelectionRequest.builder()
            .seed(seed)
            .threads(1)
            .discretizer(random.nextInt(5) == 0 ? "median" : "none");
    DiscreteTable candidates = PLAIN.engine.discretize(table, request.build());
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
    return new RandomCase(
        seed, table, request.build(), new BruteForce(candidates, request.build()));
  }

  /** A table of noise, on which the LP alone seldom settles the matter. */
  static RandomCase noisy(long seed) {
    Table table = Tables.noise(seed, 14, 14);
    SelectionRequest.Builder request =
        SelectionRequest.builder().seed(seed).threads(1).capDemand(true);
    if (seed % 2 == 0) {
      request.alpha(1);
    }
    if (seed % 3 == 0) {
      request.maxFeatures(5);
    }
    return new RandomCase(
        seed,
        table,
        request.build(),
        new BruteForce(PLAIN.engine.discretize(table, request.build()), request.build()));
  }

  /** This problem in up to three batches, one of which has two classes. */
  RandomCase batched() {
    SplittableRandom random = new SplittableRandom(seed);
    Table split =
        Tables.batched(
            table,
            IntStream.range(0, table.samples().size())
                .mapToObj(i -> "b" + (i < 2 ? 1 : random.nextInt(3)))
                .toList());
    SelectionRequest.Builder within = request.toBuilder().batch("run");
    if (new ReferenceProblem(PLAIN.engine.discretize(split, request), within.build())
        .pairs.stream().noneMatch(ReferenceProblem.Pair::sameClass)) {
      within.beta(0);
    }
    return new RandomCase(
        seed,
        split,
        within.build(),
        new BruteForce(PLAIN.engine.discretize(split, request), within.build()));
  }

  RandomCase with(UnaryOperator<SelectionRequest.Builder> change) {
    return new RandomCase(seed, table, change.apply(request.toBuilder()).build(), bruteForce);
  }

  /** Runs the job, and asserts that whatever it claims is true. Empty if it gave no set. */
  Optional<Selection> run(EngineFixture fixture) {
    try {
      return checked(fixture);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + ": " + e, e);
    }
  }

  /** Runs the job, and asserts that it proves the optimum, or that there is no set. */
  Optional<Selection> prove(EngineFixture fixture) {
    Optional<Selection> selection = run(fixture);
    assertThat(selection.filter(Selection::optimal).map(BruteForce.Score::of))
        .as("seed %s", seed)
        .isEqualTo(bruteForce.optimum());
    return selection;
  }

  private Optional<Selection> checked(EngineFixture fixture) {
    try {
      Selection selection = fixture.select(table, request);
      bruteForce.check(selection);
      return Optional.of(selection);
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.LIMIT || request.workLimit().isEmpty()) {
        assertThat(e.kind()).as(e.getMessage()).isEqualTo(DiscernException.Kind.NO_SET);
        assertThat(bruteForce.optimum()).as(e.getMessage()).isEmpty();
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

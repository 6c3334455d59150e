package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.panel.result.PanelResult;
import org.junit.jupiter.api.Test;

/** Small random problems, against the loss of every subset. */
class EnumerationTest {
  private static final double ROUNDING = 1e-6;

  @Test
  void noBoundExceedsTheLeastLossAndAGapOfZeroFindsIt() {
    int branched = 0;
    int impossible = 0;
    int noisy = 0;
    int boundByBudget = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int classes = random.nextInt(2, 5);
      Table table =
          seed % 5 == 0
              ? counts(random, classes)
              : Tables.mixed(random, random.nextInt(10, 26), classes, random.nextInt(6, 12));
      PanelRequest request = request(random, table);
      PlainLoss plain =
          new PlainLoss(
              table,
              new AllowedFeatures(table, PanelRequest.builder(1).build(), Budget.unlimited())
                  .assayNoise());
      List<List<String>> allowed =
          subsets(table).filter(panel -> allows(request, plain, classes, panel)).toList();
      if (allowed.isEmpty()) {
        impossible++;
        assertThatThrownBy(() -> Tables.solve(table, request.toBuilder()))
            .as("seed %d", seed)
            .isInstanceOf(DiscernException.class);
        continue;
      }
      double least =
          allowed.stream()
              .mapToDouble(panel -> plain.of(panel, request.size()))
              .min()
              .orElseThrow();
      PanelResult proved = Tables.solve(table, request.toBuilder().gap(0));
      for (PanelResult result :
          List.of(
              proved,
              Tables.solve(table, request.toBuilder()),
              Tables.solve(table, request.toBuilder().gap(0).workLimit(random.nextInt(1, 300))))) {
        assertThat(allowed).as("seed %d", seed).contains(Tables.names(result));
        assertThat(result.loss())
            .as("seed %d", seed)
            .isCloseTo(plain.of(Tables.names(result), request.size()), within(ROUNDING));
        assertThat(result.lossLowerBound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(least + ROUNDING)
            .isGreaterThanOrEqualTo(result.bound().certified());
      }
      assertThat(proved.optimal()).as("seed %d", seed).isTrue();
      assertThat(proved.loss()).as("seed %d", seed).isCloseTo(least, within(ROUNDING));
      noisy += proved.input().assayNoise() > 0 ? 1 : 0;
      branched += proved.bound().nodes() > 0 ? 1 : 0;
      boundByBudget += proved.bound().budgetPrice() > 0 ? 1 : 0;
    }
    assertThat(List.of(branched, impossible, boundByBudget, noisy)).allMatch(count -> count >= 10);
  }

  /** Logarithms of counts, which have the assay's noise added. */
  private static Table counts(Random random, int classes) {
    return Tables.of(
        classes,
        IntStream.range(0, 9)
            .mapToObj(
                f ->
                    Tables.numeric(
                        "g" + f,
                        24,
                        i ->
                            i == f || (i != 23 && random.nextBoolean())
                                ? random.nextDouble(4, 6) + (i % classes == f % classes ? 1 : 0)
                                : 0))
            .toList());
  }

  private static PanelRequest request(Random random, Table table) {
    List<String> names = new ArrayList<>(table.features().stream().map(Feature::name).toList());
    Collections.shuffle(names, random);
    PanelRequest.Builder request = PanelRequest.builder(random.nextInt(1, 7)).threads(1);
    if (random.nextInt(3) == 0) {
      request
          .include(names.subList(0, random.nextInt(3)))
          .exclude(names.subList(3, random.nextInt(3, 6)));
    }
    if (random.nextInt(2) == 0) {
      request
          .costs(
              names.stream()
                  .collect(Collectors.toMap(name -> name, name -> random.nextInt(9) / 2.0)))
          .budget(random.nextInt(9));
    }
    return request.minPerClass(random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0).build();
  }

  private static Stream<List<String>> subsets(Table table) {
    List<String> names = table.features().stream().map(Feature::name).sorted().toList();
    return IntStream.range(1, 1 << names.size())
        .mapToObj(
            bits ->
                IntStream.range(0, names.size())
                    .filter(f -> (bits >> f & 1) == 1)
                    .mapToObj(names::get)
                    .toList());
  }

  private static boolean allows(
      PanelRequest request, PlainLoss plain, int classes, List<String> panel) {
    boolean fits =
        request.budget().isPresent()
            ? panel.size() <= request.size()
                && panel.stream().mapToDouble(request.costs()::get).sum()
                    <= request.budget().getAsDouble()
            : panel.size() == request.size();
    return fits
        && panel.containsAll(request.include())
        && Collections.disjoint(panel, request.exclude())
        && IntStream.range(0, classes)
            .allMatch(
                c ->
                    panel.stream().filter(name -> plain.markerClass(name) == c).count()
                        >= request.minPerClass());
  }
}

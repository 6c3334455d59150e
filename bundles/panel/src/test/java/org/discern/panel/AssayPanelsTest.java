package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.junit.jupiter.api.Test;

/**
 * What a panel for an assay is asked: a size, a hierarchy, limits on expression, and true markers.
 */
class AssayPanelsTest {
  /**
   * Logarithms of counts in four types. Gene m(t) marks the type t, and `high` is abundant in all
   * and a little more so in the first.
   */
  private static Table cells() {
    Random random = new Random(1);
    List<Feature> genes = new ArrayList<>();
    for (int type = 0; type < 4; type++) {
      int marked = type;
      genes.add(
          Tables.numeric(
              "m" + type,
              400,
              i -> random.nextInt(10) < (i % 4 == marked ? 7 : 1) ? 2 + random.nextDouble() : 0));
    }
    genes.add(
        Tables.numeric(
            "high", 400, i -> 5 + (i % 4 == 0 ? 0.3 : 0) + 0.05 * random.nextGaussian()));
    for (int gene = 0; gene < 20; gene++) {
      genes.add(
          Tables.numeric(
              "n" + gene, 400, i -> random.nextInt(10) == 0 ? 1 + random.nextDouble() : 0));
    }
    return Tables.of(4, genes);
  }

  @Test
  void aGeneThatAllTypesExpressIsPassedOverAndMarksNone() {
    assertThat(Tables.names(Tables.solve(cells(), PanelRequest.builder(4))))
        .containsExactly("m0", "m1", "m2", "m3");

    PanelResult forced =
        Tables.solve(cells(), PanelRequest.builder(5).include(List.of("high")).maxExpression(3));
    Map<String, ChosenFeature> byName =
        forced.features().stream().collect(Collectors.toMap(ChosenFeature::name, each -> each));
    assertThat(byName.get("high").highIn()).isEmpty();
    assertThat(byName.get("m2").highIn()).containsExactly("c2");
    assertThat(byName.get("high").profile().counts().get(1)).isCloseTo(Math.expm1(5), within(3.0));
  }

  @Test
  void limitsOnExpressionAreOnTheHighestClassMean() {
    assertThat(Tables.solve(cells(), PanelRequest.builder(2).maxExpression(5.2)).input().allowed())
        .isEqualTo(24);
    assertThat(Tables.solve(cells(), PanelRequest.builder(2).minExpression(1)).input().allowed())
        .isEqualTo(5);
  }

  @Test
  void aFeatureThatRepeatsAnotherCountsOnce() {
    Table table = Tables.planted(1, 600, 2, 10, 2, 1);
    Feature strong =
        Tables.numeric("strong", 600, i -> table.features().get(5).value(i) + 1.3 * (i % 2));
    Table withTwin =
        Tables.of(2, List.of(table.features().get(0), strong, strong.withName("twin")));
    PanelResult panel = Tables.solve(withTwin, PanelRequest.builder(2));

    assertThat(Tables.names(panel)).containsExactly("g0", "strong");
    assertThat(panel.checks().distances())
        .singleElement()
        .satisfies(pair -> assertThat(pair.distance()).isCloseTo(Math.hypot(1, 1.3), within(0.25)));
  }

  /** One feature splits the two subtypes of each lineage, and a weaker one the lineages. */
  private static Table lineages() {
    Random random = new Random(1);
    Table table =
        Tables.of(
            4,
            List.of(
                Tables.numeric("subtype", 800, i -> random.nextGaussian() + 3.0 * (i % 2)),
                Tables.numeric(
                    "lineage", 800, i -> random.nextGaussian() + (i % 4 < 2 ? 0 : 2.6))));
    return new Table(
        table
            .samples()
            .withAnnotation(
                "coarse",
                IntStream.range(0, 800).mapToObj(i -> i % 4 < 2 ? "left" : "right").toList()),
        table.features(),
        table.origin());
  }

  @Test
  void aHierarchyPutsLineagesFirstAndGivesThemWhereTheClassIsUnsure() {
    assertThat(Tables.names(Tables.solve(lineages(), PanelRequest.builder(1))))
        .containsExactly("subtype");
    PanelResult panel = Tables.solve(lineages(), PanelRequest.builder(1).hierarchy("coarse"));
    assertThat(Tables.names(panel)).containsExactly("lineage");
    Confusion fine = panel.checks().heldOut().orElseThrow().confusion();
    assertThat(fine.balancedAccuracy()).isLessThan(0.55);
    assertThat(fine.merged(panel.input().lineages()).balancedAccuracy()).isGreaterThan(0.85);

    PanelPredictions predictions = Tables.predict(panel, lineages(), Rescaling.NEVER);
    assertThat(
            IntStream.range(0, 800)
                .mapToObj(predictions::call)
                .flatMap(Optional::stream)
                .filter(Set.of("left", "right")::contains))
        .hasSizeGreaterThan(300);
  }

  @Test
  void aClassInTwoLineagesIsRefused() {
    Table table = lineages();
    Table mixed =
        new Table(
            table
                .samples()
                .withAnnotation(
                    "coarse",
                    IntStream.range(0, 800).mapToObj(i -> i < 400 ? "left" : "right").toList()),
            table.features(),
            table.origin());
    assertThatThrownBy(() -> Tables.solve(mixed, PanelRequest.builder(1).hierarchy("coarse")))
        .hasMessageContaining("the class c0 lies in left, but its sample s400 in right");
  }

  @Test
  void theSizeIsTheSmallestThatDoesAsWellAsAny() {
    PanelResult panel = Tables.solve(Tables.planted(1, 600, 5, 60, 5, 3), PanelRequest.builder());
    assertThat(Tables.names(panel)).containsExactly("g0", "g1", "g2", "g3", "g4");
    assertThat(panel.request().size()).isEqualTo(5);
    assertThat(panel.checks().heldOut().orElseThrow().sizes())
        .map(HeldOut.OfSize::size)
        .containsExactly(1, 2, 3, 5, 8, 12, 20, 30, 50);
  }

  @Test
  void theScoreOfAChosenSizeIsChanceOnNoiseThoughTheBestSizesIsNot() {
    double reported = 0;
    double best = 0;
    for (int seed = 0; seed < 20; seed++) {
      HeldOut score =
          Tables.solve(Tables.planted(seed, 40, 2, 80, 0, 0), PanelRequest.builder())
              .checks()
              .heldOut()
              .orElseThrow();
      reported += score.balancedAccuracy() / 20;
      best +=
          score.sizes().stream().mapToDouble(HeldOut.OfSize::balancedAccuracy).max().orElseThrow()
              / 20;
    }
    assertThat(reported).isBetween(0.44, 0.54);
    assertThat(best).isGreaterThan(reported + 0.04);
  }

  @Test
  void ofManyClassesEachIsPairedWithItsNearest() {
    PanelResult panel =
        Tables.solve(
            Tables.planted(1, 500, 100, 120, 100, 6), PanelRequest.builder(20).workLimit(200_000));
    assertThat(panel.checks().distances()).hasSizeBetween(2000, 4000);
    assertThat(Tables.names(panel)).allMatch(name -> Integer.parseInt(name.substring(1)) < 100);
  }

  @Test
  void theUnitsOfAFeatureDoNotMatter() {
    Table table = Tables.planted(1, 40, 2, 3, 1, 2);
    double loss = Tables.solve(table, PanelRequest.builder(2)).loss();
    for (double unit : new double[] {1e200, 1e-200}) {
      Table scaled =
          Tables.of(
              2,
              table.features().stream()
                  .map(feature -> Tables.numeric(feature.name(), 40, i -> unit * feature.value(i)))
                  .toList());
      assertThat(Tables.solve(scaled, PanelRequest.builder(2)).loss())
          .isCloseTo(loss, within(1e-6));
    }
  }
}

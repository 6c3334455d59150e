package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.discern.panel.Tables.names;
import static org.discern.panel.Tables.numeric;
import static org.discern.panel.Tables.planted;
import static org.discern.panel.Tables.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelJob;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelChecks.Separation;
import org.discern.panel.result.PanelChecks.Suspect;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelResult.Ending;
import org.junit.jupiter.api.Test;

class PanelServiceTest {
  private final Table table = planted(1, 60, 3, 400, 6, 3);

  @Test
  void findsPlantedMarkersAndSaysWhatEachDoes() {
    PanelResult panel = solve(table, PanelRequest.builder(3).gap(0));
    PlainLoss plain = new PlainLoss(table, 0);
    assertThat(panel.features())
        .flatExtracting(ChosenFeature::highIn)
        .containsExactlyInAnyOrder("c0", "c1", "c2");
    for (ChosenFeature feature : panel.features()) {
      int number = Integer.parseInt(feature.name().substring(1));
      List<String> others = new ArrayList<>(names(panel));
      others.remove(feature.name());
      assertThat(feature.highIn()).containsExactly("c" + number % 3);
      assertThat(feature.lossWithout()).isCloseTo(plain.of(others, 3), within(1e-6));
      others.add("g" + (number + 3) % 6);
      assertThat(feature.substitutes().get(0).name()).isEqualTo(others.get(2));
      assertThat(feature.substitutes().get(0).loss()).isCloseTo(plain.of(others, 3), within(1e-6));
    }
    assertThat(panel.chanceLoss()).isCloseTo(Math.log(3), within(1e-12));
    assertThat(panel.warnings()).isEmpty();
  }

  @Test
  void theAnswerDependsOnNeitherThreadsNorTheOrderOfRowsAndColumns() {
    Random random = new Random(2);
    Table mixed = Tables.mixed(random, 90, 4, 700);
    Table doubled =
        Tables.with(
            mixed,
            mixed.features().stream()
                .map(feature -> feature.withName("copy of " + feature.name()))
                .toArray(Feature[]::new));
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 90).boxed().toList());
    Collections.shuffle(rows, random);
    Table moved = doubled.select(rows.stream().mapToInt(row -> row).toArray());
    List<Feature> columns = new ArrayList<>(moved.features());
    Collections.shuffle(columns, random);

    PanelResult one = solve(doubled, PanelRequest.builder(7).threads(1));
    PanelResult other =
        solve(
            new Table(moved.samples(), columns, moved.origin()),
            PanelRequest.builder(7).threads(4));
    assertThat(other.features()).isEqualTo(one.features());
    assertThat(other.bound()).isEqualTo(one.bound());
    assertThat(other.checks()).isEqualTo(one.checks());
    assertThat(other.model()).isEqualTo(one.model());
    assertThat(other.checks().heldOut()).isEqualTo(one.checks().heldOut());
    assertThat(other.outcome().work()).isEqualTo(one.outcome().work());
  }

  @Test
  void warnsOfNoiseButNotOfAWeakSignal() {
    long warned =
        IntStream.range(0, 10)
            .filter(
                seed ->
                    solve(planted(seed, 30, 2, 200, 0, 0), PanelRequest.builder(5))
                        .warnings()
                        .toString()
                        .contains("may be noise"))
            .count();
    assertThat(warned).isGreaterThanOrEqualTo(9);
    PanelResult weak = solve(planted(1, 40, 2, 200, 20, 1.1), PanelRequest.builder(10));

    assertThat(weak.warnings()).isEmpty();
  }

  @Test
  void givesAPanelWhenSamplesClashAndAClassHasOneSample() {
    Table clashing =
        new Table(
            Samples.of(List.of("p", "q", "r", "s", "t"), List.of("a", "b", "a", "b", "rare")),
            List.of(
                Feature.numeric("x", new double[] {1, 1, 2, 3, 9}),
                Feature.numeric("y", new double[] {0, 0, Double.NaN, 1, Double.NaN}),
                Feature.nominal("z", Arrays.asList("u", "u", "v", null, "v")),
                Feature.numeric("flat", new double[5]),
                Feature.nominal("empty", Collections.nCopies(5, null))),
            Origin.named("clash"));
    PanelResult panel = solve(clashing, PanelRequest.builder(3));
    assertThat(names(panel)).containsExactly("x", "y", "z");
    assertThat(panel.checks().separation().alpha()).isZero();
    assertThat(panel.checks().separation().separated()).isLessThan(1);
    assertThat(
            solve(clashing, PanelRequest.builder(3).include(List.of("flat", "empty"))).warnings())
        .anyMatch(warning -> warning.contains("do not vary") && warning.contains("empty, flat"));
    assertThatThrownBy(() -> solve(clashing, PanelRequest.builder(4)))
        .hasMessageContaining("only 3 features vary");
  }

  @Test
  void keepsAMarkerThatIsInfiniteInOneClass() {
    PanelResult panel =
        solve(
            Tables.with(
                planted(1, 20, 2, 50, 0, 0),
                numeric("off", 20, i -> i % 2 == 0 ? Double.NEGATIVE_INFINITY : 4)),
            PanelRequest.builder(1));
    ChosenFeature off = panel.features().get(0);
    assertThat(off.name()).isEqualTo("off");
    assertThat(off.highIn()).containsExactly("c1");
    assertThat(off.profile().sharesAbove()).containsExactly(0.0, 1.0);
    assertThat(panel.checks().separation()).isEqualTo(new Separation(1, 1, 1, 20, true));
  }

  @Test
  void namesWrongLabelsFirst() {
    Table clean = planted(3, 60, 2, 5000, 40, 1.5);
    List<String> labels =
        IntStream.range(0, 60).mapToObj(i -> "c" + (i + (i % 25 == 4 ? 1 : 0)) % 2).toList();
    PanelResult panel =
        solve(
            new Table(
                Samples.of(clean.samples().names(), labels), clean.features(), clean.origin()),
            PanelRequest.builder(10));
    assertThat(panel.checks().suspects())
        .extracting(Suspect::sample)
        .containsExactlyInAnyOrder("s4", "s29", "s54");
  }

  @Test
  void aBatchHidesNoMarkerAndPassesForNone() {
    // The second site has mostly class c1, and reads two features higher.
    Random random = new Random(4);
    IntPredicate second = i -> i % 2 == 1 ? i % 10 != 1 : i % 10 == 0;
    Table plain =
        Tables.with(
            planted(4, 100, 2, 30, 0, 0),
            numeric("site", 100, i -> (second.test(i) ? 9 : 0) + random.nextGaussian()),
            numeric(
                "marker",
                100,
                i -> (second.test(i) ? -5 : 0) + 3 * (i % 2) + random.nextGaussian()));
    Table sites =
        new Table(
            plain
                .samples()
                .withAnnotation(
                    "site",
                    IntStream.range(0, 100).mapToObj(i -> second.test(i) ? "B" : "A").toList()),
            plain.features(),
            plain.origin());
    assertThat(names(solve(sites, PanelRequest.builder(1)))).containsExactly("site");
    PanelResult panel = solve(sites, PanelRequest.builder(1).batch("site"));
    assertThat(names(panel)).containsExactly("marker");
    assertThat(
            Tables.predict(panel, sites, Rescaling.CHECKED)
                .confusion()
                .orElseThrow()
                .balancedAccuracy())
        .isGreaterThan(0.85);
  }

  @Test
  void aDifferenceCancelsSharedNoise() {
    Random random = new Random(5);
    double[] shared = random.doubles(40, 0, 50).toArray();
    Table paired =
        Tables.with(
            planted(5, 40, 2, 10, 0, 0),
            numeric("z", 40, i -> shared[i] + i % 2),
            numeric("a", 40, i -> shared[i] + random.nextGaussian() / 10));
    assertThat(names(solve(paired, PanelRequest.builder(1).differences(true))))
        .containsExactly("a-z");
    assertThat(
            names(solve(paired, PanelRequest.builder(1).differences(true).exclude(List.of("z"))))
                .get(0))
        .doesNotContain("z");
    assertThat(
            solve(paired, PanelRequest.builder(2).differences(true).include(List.of("g2-g1")))
                .request()
                .include())
        .containsExactly("g1-g2");
  }

  @Test
  void scoresAListAgainstTheBestOfItsSize() {
    List<String> list = List.of("g0", "g100", "g200");
    PanelResult scored = solve(table, PanelRequest.builder(3).score(list).gap(0));
    assertThat(names(scored)).isEqualTo(list);
    assertThat(scored.loss()).isCloseTo(new PlainLoss(table, 0).of(list, 3), within(1e-6));
    assertThat(scored.lossLowerBound())
        .isCloseTo(solve(table, PanelRequest.builder(3).gap(0)).loss(), within(1e-9));
    assertThat(scored.optimal()).isFalse();
  }

  @Test
  void aPatternExcludesByNameOrSymbolButNotWhatIsIncluded() {
    List<Feature> features = new ArrayList<>(table.features());
    features.set(5, features.get(5).withAnnotations(Map.of("Gene symbol", "RPL5")));
    PanelResult panel =
        solve(
            Tables.of(3, features),
            PanelRequest.builder(4).excludePattern("^(g[0-3]$|RP[LS]\\d)").include(List.of("g0")));
    assertThat(names(panel)).contains("g0", "g4").doesNotContain("g1", "g2", "g3", "g5");
    assertThat(panel.input().allowed()).isEqualTo(396);
  }

  @Test
  void aLimitOrACancellationLeavesAPanelAndNoProof() throws InterruptedException {
    Table noise = planted(6, 60, 3, 1000, 0, 0);
    PanelResult limited = solve(noise, PanelRequest.builder(12).gap(0).workLimit(1));
    assertThat(limited.features()).hasSize(12);
    assertThat(limited.outcome().ending()).isEqualTo(Ending.WORK_LIMIT);
    assertThat(limited.optimal()).isFalse();

    PanelJob job =
        Tables.service()
            .submit(noise, PanelRequest.builder(12).gap(0).timeLimit(Duration.ofHours(1)).build());
    while (!job.progress().startsWith("Bounding")) {
      assertThat(job.await(Duration.ofMillis(1))).isFalse();
    }
    job.cancel();
    assertThat(job.result().features()).hasSize(12);
    assertThat(((PanelResult) job.result()).outcome().ending()).isEqualTo(Ending.CANCELLED);
  }

  @Test
  void theUsualTimeLimitGrowsWithTheTableAndCuttingTheSearchShortGetsAWarning() {
    Feature gene = planted(1, 1000, 2, 1, 1, 3).features().get(0);
    Table large =
        Tables.of(2, IntStream.range(0, 10_000).mapToObj(f -> gene.withName("g" + f)).toList());
    assertThat(solve(table, PanelRequest.builder(2)).request().timeLimit())
        .contains(Duration.ofSeconds(30));
    assertThat(solve(large, PanelRequest.builder(2).workLimit(1)).request().timeLimit())
        .contains(Duration.ofSeconds(60));

    assertThat(
            solve(table, PanelRequest.builder(12).gap(0).timeLimit(Duration.ofNanos(1))).warnings())
        .anyMatch(warning -> warning.startsWith("The time limit ran out"));
  }

  @Test
  void badRequestsNameTheirCauseAndTheWayOut() {
    Map<String, Supplier<PanelRequest.Builder>> faults =
        Map.of(
            "`size` must be at least 1, not 0", () -> PanelRequest.builder(0),
            "raise it to at least 2", () -> PanelRequest.builder(1).include(List.of("g1", "g2")),
            "the cheapest feature costs 2. Raise",
                () -> PanelRequest.builder(2).costs(Map.of("*", 5.0, "g7", 2.0)).budget(1.5),
            "g1 costs -1.0", () -> PanelRequest.builder(2).costs(Map.of("g1", -1.0)),
            "has no cost for g0", () -> PanelRequest.builder(2).costs(Map.of("g1", 1.0)),
            "needs the cost of each feature", () -> PanelRequest.builder(2).budget(3),
            "Did you mean g1?", () -> PanelRequest.builder(2).exclude(List.of("G1")),
            "both name g1",
                () -> PanelRequest.builder(2).include(List.of("g1")).exclude(List.of("g1")),
            "needs 6 features for the 3 classes", () -> PanelRequest.builder(5).minPerClass(2),
            "is no regular expression", () -> PanelRequest.builder(2).excludePattern("(MT-"));
    faults.forEach(
        (message, request) ->
            assertThatThrownBy(() -> solve(table, request.get()))
                .isInstanceOf(DiscernException.class)
                .hasMessageContaining(message));
  }
}

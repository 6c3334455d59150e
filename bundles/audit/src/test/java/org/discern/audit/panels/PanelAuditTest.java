package org.discern.audit.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.report.Findings;
import org.discern.internal.report.RunContext;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.PanelService;
import org.discern.panel.heuristics.GreedySwap;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelChecks.ClassDistance;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedPanel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit against the real solver's panels, as they are and with faults planted in them. */
class PanelAuditTest {
  private static final PanelService ENGINE =
      new PanelService(new BoundedJobQueue(Path.of("target", "jobs")));
  private static final Table TABLE = table(1);
  private static final Map<String, Double> COSTS =
      Map.of("*", 1.0, "G0", 2.5, "G1", 0.0, "G2", 1.75);

  private static final Map<String, Consumer<PanelRequest.Builder>> REQUESTS =
      Map.of(
          "plain",
          request -> {},
          "proof",
          request -> request.gap(0),
          "limits",
          request ->
              request
                  .minExpression(0.8)
                  .maxExpression(3)
                  .differences(true)
                  .include(List.of("outlier")),
          "batches",
          request -> request.batch("study"),
          "differences",
          request -> request.differences(true).exclude(List.of("G3")),
          "forced",
          request -> request.include(List.of("constant", "MT-1")).excludePattern("^(MT-|RPL)"),
          "markers",
          request -> request.minPerClass(1).include(List.of("sex")),
          "budget",
          request -> request.costs(COSTS).budget(3.2),
          "scored",
          request -> request.score(List.of("G5", "stage", "gaps", "infinite")),
          "all",
          request ->
              request
                  .batch("study")
                  .differences(true)
                  .costs(COSTS)
                  .budget(5)
                  .minPerClass(1)
                  .excludePattern("^RPL"));

  @BeforeAll
  static void addTheSearch() {
    ENGINE.addHeuristic(new GreedySwap(), Map.of());
  }

  static List<String> requests() {
    return REQUESTS.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("requests")
  void agreesWithTheSolver(String name) throws InterruptedException {
    for (int seed = 0; seed < 8; seed++) {
      Table table = table(seed);
      PanelRequest.Builder request = PanelRequest.builder(4);
      REQUESTS.getOrDefault(name, any -> {}).accept(request);
      PanelResult panel = ENGINE.start(table, request.build()).result();

      assertAgrees(panel, table);
    }
  }

  private static Findings assertAgrees(PanelResult panel, Table table) {
    Findings findings = audit(panel, table);
    assertThat(findings.faults()).isEmpty();
    assertThat(findings.checked()).anyMatch(claim -> claim.startsWith("By the certificate"));
    // The audit finds no more than the solver either, or the check of the bound would be idle.
    if (panel.bound().certified() > 0 && panel.bound().certified() < panel.loss() - 1e-3) {
      assertCaught(
          panel, table, forgery -> forgery.certified += 1e-4, "the certificate shows only");
    }
    return findings;
  }

  @ParameterizedTest
  @MethodSource("requests")
  void agreesOnSparseCountsWithLineages(String name) throws InterruptedException {
    Table table = cells(240, 4);
    PanelRequest.Builder request = PanelRequest.builder(5).hierarchy("lineage");
    switch (name) {
      case "forced" -> request.include(List.of("G29"));
      case "markers" -> request.minPerClass(1);
      case "scored" -> request.score(List.of("G0", "G1", "G20", "G28", "G29"));
      case "limits" -> request.minExpression(2).maxExpression(6.5);
      default -> REQUESTS.getOrDefault(name, any -> {}).accept(request);
    }
    PanelResult panel = ENGINE.start(table, request.build()).result();

    assertThat(assertAgrees(panel, table).checked())
        .anyMatch(claim -> claim.startsWith("The assay's noise"));
  }

  @ParameterizedTest
  @ValueSource(ints = {6000, 21_000})
  void agreesWhereTheSamplesAreThinned(int size) throws InterruptedException {
    Table table = cells(size, 3);
    PanelResult panel =
        ENGINE.start(table, PanelRequest.builder(4).batch("study").build()).result();

    assertAgrees(panel, table);
    assertThat(panel.checks().confusion().total()).isLessThanOrEqualTo(20_000);
  }

  @Test
  void takesThePairsOfManyClassesAsACondition() throws InterruptedException {
    Table table = cells(900, 75);
    PanelResult panel = ENGINE.start(table, PanelRequest.builder(4).build()).result();

    assertThat(assertAgrees(panel, table).notRechecked())
        .anyMatch(part -> part.contains("for those pairs alone"));
    assertCaught(
        panel, table, forgery -> forgery.distances.subList(0, 300).clear(), "leave out rivals");
  }

  @Test
  void catchesDistancesAndPairsThatAreWrong() throws InterruptedException {
    assertCaught(
        forgery ->
            forgery.distances.replaceAll(
                old -> new ClassDistance(old.first(), old.second(), old.distance() + 1e-3)),
        "These distances are not as stated");
    assertCaught(forgery -> forgery.distances.remove(0), "leave out rivals");
    assertCaught(forgery -> forgery.distances.add(forgery.distances.get(0)), "listed twice");
    assertCaught(
        forgery -> forgery.distances.add(new ClassDistance("c0", "c9", 1)), "not of two classes");
    assertCaught(forgery -> forgery.distances.clear(), "The loss is stated as");
  }

  @Test
  void catchesLineagesNoiseCountsAndMarkersThatAreWrong() throws InterruptedException {
    assertCaught(forgery -> forgery.noise = 0.3, "the saved depth makes it 0.");
    assertCaught(forgery -> forgery.lineages.put("c0", "T"), "no hierarchy was asked for");
    assertCaught(forgery -> forgery.request.hierarchy("lineage"), "not those of lineage");

    Table table = cells(240, 4);
    PanelResult panel =
        ENGINE
            .start(
                table, PanelRequest.builder(5).hierarchy("lineage").include(List.of("G29")).build())
            .result();
    assertCaught(panel, table, forgery -> forgery.lineages.put("c0", "L1"), "not those of lineage");
    assertCaught(panel, table, forgery -> forgery.noise *= 2, "The assay's noise is stated as");
    assertCaught(panel, table, forgery -> forgery.noise = 0, "The loss is stated as");
    assertCaught(
        panel,
        table,
        forgery ->
            forgery.changeProfile(
                old ->
                    new ChosenFeature.Profile(
                        old.highIn(),
                        old.cut(),
                        old.category(),
                        old.means(),
                        old.sharesAbove(),
                        old.means())),
        "The counts of");
    assertCaught(panel, table, forgery -> forgery.listAsHigh(List.of()), "but none is listed");
    // It is far higher in three of the four classes, which makes it a marker of none.
    assertCaught(
        panel,
        table,
        forgery -> forgery.listAsHigh(List.of("c1", "c2", "c3")),
        "G29 is not high in");
  }

  @Test
  void catchesLimitsOnExpressionThatAreNotMet() throws InterruptedException {
    assertCaught(forgery -> forgery.request.maxExpression(0.5), "beyond a limit on expression");
    assertCaught(forgery -> forgery.request.minExpression(5), "beyond a limit on expression");
  }

  @Test
  void aMeanOnALimitMayBeRoundedToEitherSide() throws InterruptedException {
    for (double limit : new double[] {3 - 1e-12, 3, 3 + 1e-12}) {
      List<Feature> features = new ArrayList<>(TABLE.features());
      features.add(
          Feature.numeric(
              "onLimit",
              IntStream.range(0, 45)
                  .mapToDouble(row -> TABLE.samples().classOf(row) == 0 ? 3 : row % 2)
                  .toArray()));
      Table table = new Table(TABLE.samples(), features, TABLE.origin());
      assertAgrees(
          ENGINE.start(table, PanelRequest.builder(4).maxExpression(limit).build()).result(),
          table);
    }
  }

  @Test
  void catchesLossesThatAreWrong() throws InterruptedException {
    assertCaught(forgery -> forgery.loss -= 1e-4, "The loss is stated as");
    assertCaught(forgery -> forgery.loss = Double.NaN, "The loss is stated as");
    assertCaught(forgery -> forgery.chance += 1e-3, "The loss of chance");
    assertCaught(forgery -> forgery.replaceFirst(forgery.first().name(), 1e-3), "The loss without");
  }

  @Test
  void catchesFeaturesThatWereSwapped() throws InterruptedException {
    assertCaught(forgery -> forgery.replaceFirst("G9", 0), "The loss is stated as");
    assertCaught(forgery -> forgery.replaceFirst("G99", 0), "the table lacks: G99");
    assertCaught(forgery -> forgery.replaceFirst("constant", 0), "do not vary: constant");
    assertCaught(forgery -> forgery.features.set(1, forgery.first()), "chosen twice");
    assertCaught(forgery -> forgery.features.remove(0), "3 features, but 4 were asked for");
  }

  @Test
  void catchesAClassifierThatIsNotTheTables() throws InterruptedException {
    assertCaught(forgery -> forgery.scaleWeights(-1), "are not those that fit the table");
    assertCaught(forgery -> forgery.scaleWeights(1.3), "are not those that fit the table");
    assertCaught(
        forgery ->
            forgery.changeTerms(
                term ->
                    new PanelClassifier.Term(
                        term.feature(),
                        term.subtracted(),
                        term.category(),
                        new PanelClassifier.Standardization(-9, 9, 1, 1),
                        term.batchOffsets(),
                        term.weights())),
        "does not standardise");
    assertCaught(
        forgery ->
            forgery.model =
                new PanelModel(
                    forgery.model.classifier(),
                    forgery.model.reference(),
                    new PanelModel.Calibration(
                        -1, OptionalDouble.empty(), Optional.empty(), Optional.empty())),
        "The temperature");
    PanelModel other = ENGINE.start(table(2), PanelRequest.builder(4).build()).result().model();
    assertCaught(
        forgery ->
            forgery.model =
                new PanelModel(forgery.model.classifier(), other.reference(), other.calibration()),
        "The histograms");
  }

  @Test
  void catchesCutsProfilesAndPairsThatAreWrong() throws InterruptedException {
    assertCaught(
        forgery ->
            forgery.changeProfile(
                old ->
                    new ChosenFeature.Profile(
                        old.highIn(),
                        OptionalDouble.of(-1e9),
                        old.category(),
                        old.means(),
                        old.sharesAbove(),
                        old.counts())),
        "leaves least entropy");
    assertCaught(
        forgery ->
            forgery.changeProfile(
                old ->
                    new ChosenFeature.Profile(
                        TABLE.samples().classNames().subList(0, 1),
                        old.cut(),
                        old.category(),
                        old.means(),
                        old.sharesAbove(),
                        old.counts())),
        "is not high in");
    assertCaught(
        forgery ->
            forgery.changeProfile(
                old ->
                    new ChosenFeature.Profile(
                        old.highIn(),
                        old.cut(),
                        old.category(),
                        old.sharesAbove(),
                        old.means(),
                        old.counts())),
        "The means or shares");
    assertCaught(forgery -> forgery.raisePairs(1, 0), "but the cuts give");
    assertCaught(forgery -> forgery.raisePairs(0, 1), "but the cuts give");
  }

  @Test
  void listsWhatItDoesNotRecheck() throws InterruptedException {
    assertThat(audit(solve(PanelRequest.builder(4)), TABLE).notRechecked())
        .anyMatch(part -> part.contains("held-out score"));
  }

  @Test
  void catchesAForgedCertificate() throws InterruptedException {
    assertCaught(forgery -> forgery.point = Map.of("G9", 1.0), "the certificate shows only");
    assertCaught(forgery -> forgery.point = Map.of("G0", 1e300), "The certificate is none");
    assertCaught(forgery -> forgery.price = -1, "The certificate is none");
    assertCaught(forgery -> forgery.value = forgery.loss + 0.01, "does not lie between");
  }

  @Test
  void theBoundMustHoldForEveryAllowedFeature() throws InterruptedException {
    List<String> best = solve(PanelRequest.builder(4)).model().classifier().features();
    Forgery forgery = new Forgery(solve(PanelRequest.builder(4).exclude(best)));
    forgery.request.exclude(List.of());

    assertThat(audit(forgery.panel(), TABLE).faults())
        .anyMatch(fault -> fault.contains("the certificate shows only"));
  }

  @Test
  void catchesDemandsThatAreNotMet() throws InterruptedException {
    assertCaught(forgery -> forgery.request.include(List.of("G9")), "must be included: G9");
    assertCaught(
        forgery -> forgery.request.exclude(List.of(forgery.first().name())), "are excluded");
    assertCaught(forgery -> forgery.request.excludePattern("."), "are excluded");
    assertCaught(forgery -> forgery.request.excludePattern("("), "no regular expression");
    assertCaught(
        forgery -> forgery.request.costs(Map.of("*", 1.0)).budget(3),
        "The panel costs 4, but the budget is 3.");
    assertCaught(forgery -> forgery.request.minPerClass(2), "too few markers");
    assertCaught(forgery -> forgery.request.score(List.of("G6", "G7", "G8", "G9")), "not the list");
    assertCaught(forgery -> forgery.request.batch("site"), "nothing of the batches site");
  }

  @Test
  void whatBranchingAddsIsTakenOnTrust() throws InterruptedException {
    Forgery forgery = new Forgery(solve(PanelRequest.builder(4).gap(0)));
    forgery.certified -= 0.01;
    Findings findings = audit(forgery.panel(), TABLE);

    assertThat(findings.faults()).isEmpty();
    assertThat(findings.restsOnSearch())
        .singleElement()
        .asString()
        .startsWith("By branch and bound");
  }

  @Test
  void catchesAnotherTableAndAFileThatMisstatesItsPanel() throws InterruptedException {
    PanelResult panel = solve(PanelRequest.builder(4).gap(0));
    Table other =
        new Table(
            TABLE.samples(),
            TABLE.features().subList(1, 9),
            new Origin("t.csv", "ab", "", Map.of(), List.of()));
    SavedPanel edited =
        new SavedPanel(run(panel), TABLE.samples().size(), 5, 0.5, "feasible", false);

    assertThat(String.join("\n", audit(panel, other).faults()))
        .contains("SHA-256", "the table has 8 features");
    assertThat(String.join("\n", new PanelAuditor().audit(edited, TABLE).faults()))
        .contains("checksum", "k = 5", "The status is feasible", "The gap");
  }

  private static void assertCaught(Consumer<Forgery> edit, String fault)
      throws InterruptedException {
    PanelResult panel = solve(PanelRequest.builder(4));
    assertThat(audit(panel, TABLE).faults()).isEmpty();
    assertCaught(panel, TABLE, edit, fault);
  }

  private static void assertCaught(
      PanelResult panel, Table table, Consumer<Forgery> edit, String fault) {
    Forgery forgery = new Forgery(panel);
    edit.accept(forgery);
    assertThat(audit(forgery.panel(), table).faults()).anyMatch(found -> found.contains(fault));
  }

  private static PanelResult solve(PanelRequest.Builder request) throws InterruptedException {
    return ENGINE.start(TABLE, request.build()).result();
  }

  /** Of a file whose checksum was computed again after any edit. */
  private static Findings audit(PanelResult panel, Table table) {
    SavedPanel saved =
        new SavedPanel(
            run(panel),
            panel.input().samples(),
            panel.features().size(),
            panel.gap(),
            SavedPanel.statusOf(panel),
            true);
    return new PanelAuditor().audit(saved, table);
  }

  private static PanelRun run(PanelResult panel) {
    return new PanelRun(
        panel,
        new RunContext(ReadOptions.NONE, Duration.ZERO, Map.of()),
        Duration.ZERO,
        Optional.empty());
  }

  /**
   * Two or three unequal classes, and features of every awkward kind. Of the three studies, one has
   * a single class, and with three classes another lacks one.
   */
  private static Table table(int seed) {
    Random random = new Random(seed);
    int size = 45;
    int classes = 2 + seed % 2;
    List<String> labels = new ArrayList<>();
    List<String> studies = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      labels.add("c" + (row < 4 ? 0 : row < 16 ? row % 2 : row % (classes + 1) % classes));
      studies.add(row < 4 ? "lone" : row < 16 ? "small" : "large");
    }
    Samples samples =
        Samples.of(IntStream.range(0, size).mapToObj(row -> "S" + row).toList(), labels)
            .withAnnotation("study", studies);

    Map<String, IntToDoubleFunction> numeric = new TreeMap<>();
    for (int j = 0; j < 10; j++) {
      int high = j < 6 ? j % classes : -1;
      numeric.put(
          "G" + j,
          row ->
              random.nextGaussian()
                  + (samples.classOf(row) == high ? 1.2 : 0)
                  + (row < 16 ? 1 : 0));
    }
    IntToDoubleFunction telling = row -> random.nextGaussian() + samples.classOf(row);
    numeric.put("MT-1", telling);
    numeric.put("probe", telling);
    numeric.put("constant", row -> row % 5 == 0 ? Double.NaN : 7);
    numeric.put("empty", row -> Double.NaN);
    numeric.put("onlyInLone", row -> row == 0 ? 1 : 0);
    numeric.put("gaps", row -> random.nextInt(4) == 0 ? Double.NaN : telling.applyAsDouble(row));
    numeric.put("outlier", row -> row == 20 ? 1e6 : telling.applyAsDouble(row));
    numeric.put("infinite", row -> row % 7 == 0 ? (row % 2 - 0.5) / 0 : telling.applyAsDouble(row));
    numeric.put("neverFinite", row -> (telling.applyAsDouble(row) - 0.5) / 0);
    numeric.put("oneFinite", row -> telling.applyAsDouble(row) > 0 ? 3 : Double.NEGATIVE_INFINITY);
    List<Feature> features = new ArrayList<>();
    numeric.forEach(
        (name, value) ->
            features.add(
                Feature.numeric(name, IntStream.range(0, size).mapToDouble(value).toArray())
                    .withAnnotations(
                        name.equals("probe") ? Map.of("Gene symbol", "RPL3") : Map.of())));
    features.add(
        Feature.nominal(
            "sex",
            IntStream.range(0, size)
                .mapToObj(row -> telling.applyAsDouble(row) > 0.5 ? "f" : "m")
                .toList()));
    features.add(
        Feature.nominal(
            "stage",
            IntStream.range(0, size)
                .mapToObj(
                    row ->
                        row % 9 == 0
                            ? null
                            : row == 1 ? "rare" : "s" + Math.round(telling.applyAsDouble(row) / 2))
                .toList()));
    return new Table(samples, features, Origin.named("t.csv"));
  }

  /** Sparse logarithms of counts per 10,000, in two studies. The first class is the largest. */
  private static Table cells(int size, int classes) {
    Random random = new Random(size);
    int[] classOf = IntStream.range(0, size).map(row -> row % (classes + 1) % classes).toArray();
    double[][] counts = new double[30][size];
    double[] totals = new double[size];
    for (int row = 0; row < size; row++) {
      double shared = 0.5 + random.nextDouble();
      for (int g = 0; g < counts.length; g++) {
        double level =
            g == 29
                ? (classOf[row] == 0 ? 1 : 40)
                : g < 20 && (g % classes == classOf[row] || g == classOf[row] / 3 + 10) ? 3 : 0.8;
        counts[g][row] =
            g == 28
                ? 100
                : Math.floor(-level * (g % 2 == 0 ? shared : 1) * Math.log(random.nextDouble()));
        totals[row] += counts[g][row];
      }
    }
    List<Feature> features = new ArrayList<>();
    for (double[] gene : counts) {
      int[] rows = IntStream.range(0, size).filter(row -> gene[row] > 0).toArray();
      features.add(
          Feature.sparse(
              "G" + features.size(),
              size,
              rows,
              IntStream.of(rows)
                  .mapToDouble(row -> Math.log1p(1e4 * gene[row] / totals[row]))
                  .toArray(),
              0,
              rows.length));
    }
    Samples samples =
        Samples.of(
                IntStream.range(0, size).mapToObj(row -> "S" + row).toList(),
                IntStream.of(classOf).mapToObj(c -> "c" + c).toList())
            .withAnnotation(
                "study",
                IntStream.range(0, size)
                    .mapToObj(row -> row < size / 10 ? "small" : "large")
                    .toList())
            .withAnnotation("lineage", IntStream.of(classOf).mapToObj(c -> "L" + c / 2).toList());
    return new Table(samples, features, Origin.named("cells.csv"));
  }

  /** A panel whose parts can be edited. */
  private static final class Forgery {
    final PanelResult original;
    final PanelRequest.Builder request;
    final List<ChosenFeature> features;
    double loss;
    double chance;
    double value;
    double certified;
    double price;
    Map<String, Double> point;
    PanelChecks.Separation separation;
    PanelModel model;
    double noise;
    final List<ClassDistance> distances;
    final Map<String, String> lineages;

    Forgery(PanelResult original) {
      separation = original.checks().separation();
      distances = new ArrayList<>(original.checks().distances());
      lineages = new TreeMap<>(original.input().lineages());
      noise = original.input().assayNoise();
      model = original.model();
      this.original = original;
      request = original.request().toBuilder();
      features = new ArrayList<>(original.features());
      loss = original.loss();
      chance = original.chanceLoss();
      value = original.lossLowerBound();
      certified = original.bound().certified();
      price = original.bound().budgetPrice();
      point = original.bound().point();
    }

    ChosenFeature first() {
      return features.get(0);
    }

    void scaleWeights(double factor) {
      PanelClassifier old = model.classifier();
      changeTerms(
          term ->
              new PanelClassifier.Term(
                  term.feature(),
                  term.subtracted(),
                  term.category(),
                  term.standardization(),
                  term.batchOffsets(),
                  term.weights().stream().map(weight -> factor * weight).toList()));
      assertThat(model.classifier()).isNotEqualTo(old);
    }

    void changeTerms(UnaryOperator<PanelClassifier.Term> change) {
      PanelClassifier old = model.classifier();
      model =
          new PanelModel(
              new PanelClassifier(
                  old.classes(),
                  old.features(),
                  old.intercepts(),
                  old.terms().stream().map(change).toList(),
                  old.batch()),
              model.reference(),
              model.calibration());
    }

    void changeProfile(UnaryOperator<ChosenFeature.Profile> change) {
      features.replaceAll(
          old ->
              new ChosenFeature(
                  old.name(),
                  old.annotations(),
                  old.included(),
                  old.cost(),
                  change.apply(old.profile()),
                  old.lossWithout(),
                  old.substitutes()));
    }

    /** With the class of the highest mean first. */
    void listAsHigh(List<String> classes) {
      List<String> names = List.copyOf(original.input().classSizes().keySet());
      changeProfile(
          old ->
              new ChosenFeature.Profile(
                  classes.stream()
                      .sorted(
                          Comparator.comparingDouble(name -> -old.means().get(names.indexOf(name))))
                      .toList(),
                  old.cut(),
                  old.category(),
                  old.means(),
                  old.sharesAbove(),
                  old.counts()));
    }

    void raisePairs(int alpha, int beta) {
      PanelChecks.Separation old = separation;
      separation =
          new PanelChecks.Separation(
              old.alpha() + alpha, old.beta() + beta, old.separated(), old.samples(), true);
    }

    void replaceFirst(String name, double moreLossWithout) {
      ChosenFeature old = first();
      features.set(
          0,
          new ChosenFeature(
              name,
              Map.of(),
              false,
              old.cost(),
              old.profile(),
              old.lossWithout() + moreLossWithout,
              old.substitutes()));
    }

    PanelResult panel() {
      LossBound bound = new LossBound(loss, chance, value, certified, point, price, 0);
      PanelResult.Input input = original.input();
      PanelChecks checks = original.checks();
      return new PanelResult(
          request.build(),
          new PanelResult.Input(
              input.origin(),
              input.classSizes(),
              input.featuresRead(),
              input.allowed(),
              input.differencesAmong(),
              noise,
              lineages),
          features,
          bound,
          new PanelChecks(
              checks.heldOut(),
              checks.confusion(),
              checks.suspects(),
              separation,
              distances,
              checks.noise()),
          model,
          original.targeted(),
          original.outcome());
    }
  }
}

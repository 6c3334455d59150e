package org.discern.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit against the real solver's panels, as they are and with faults planted in them. */
class PanelAuditTest {
  private static final PanelService ENGINE =
      new PanelService(new BoundedJobQueue(Path.of("target", "jobs")));
  private static final Table TABLE = table(1);
  private static final Map<String, Double> COSTS =
      Map.of("*", 1.0, "G0", 2.5, "G1", 0.0, "G2", 1.75);

  private static final Map<String, Consumer<PanelRequest.Builder>> REQUESTS =
      Map.of(
          "plain", request -> {},
          "proof", request -> request.gap(0),
          "batches", request -> request.batch("study"),
          "differences", request -> request.differences(true).exclude(List.of("G3")),
          "forced",
              request -> request.include(List.of("constant", "MT-1")).excludePattern("^(MT-|RPL)"),
          "markers", request -> request.minPerClass(1).include(List.of("sex")),
          "budget", request -> request.costs(COSTS).budget(3.2),
          "scored", request -> request.score(List.of("G5", "stage", "gaps", "infinite")),
          "all",
              request ->
                  request
                      .batch("study")
                      .differences(true)
                      .costs(COSTS)
                      .budget(5)
                      .minPerClass(1)
                      .excludePattern("^RPL"));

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

      Findings findings = audit(panel, table);

      assertThat(findings.faults()).as("seed " + seed).isEmpty();
      assertThat(findings.checked()).anyMatch(claim -> claim.startsWith("By the certificate"));
      // The audit finds no more than the solver either, or the check of the bound would be idle.
      if (panel.bound().certified() < panel.loss() - 1e-3) {
        Forgery raised = new Forgery(panel);
        raised.certified += 1e-4;
        assertThat(audit(raised.panel(), table).faults())
            .as("seed " + seed)
            .anyMatch(fault -> fault.contains("the certificate shows only"));
      }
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
                    new PanelModel.Calibration(-1, OptionalDouble.empty(), Optional.empty())),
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
                        old.sharesAbove())),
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
                        old.sharesAbove())),
        "is not high in");
    assertCaught(
        forgery ->
            forgery.changeProfile(
                old ->
                    new ChosenFeature.Profile(
                        old.highIn(), old.cut(), old.category(), old.sharesAbove(), old.means())),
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
    Forgery forgery = new Forgery(solve(PanelRequest.builder(4)));
    assertThat(audit(forgery.panel(), TABLE).faults()).isEmpty();
    edit.accept(forgery);
    assertThat(audit(forgery.panel(), TABLE).faults()).anyMatch(found -> found.contains(fault));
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
    PanelChecks checks;
    PanelModel model;

    Forgery(PanelResult original) {
      checks = original.checks();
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

    void raisePairs(int alpha, int beta) {
      PanelChecks.Separation old = checks.separation();
      checks =
          new PanelChecks(
              checks.heldOut(),
              checks.confusion(),
              checks.suspects(),
              new PanelChecks.Separation(
                  old.alpha() + alpha, old.beta() + beta, old.separated(), old.samples(), true),
              checks.noise());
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
      return new PanelResult(
          request.build(),
          original.input(),
          features,
          bound,
          checks,
          model,
          original.targeted(),
          original.outcome());
    }
  }
}

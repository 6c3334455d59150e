package org.discern.panel.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Scale;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.junit.jupiter.api.Test;

class PanelReportTest {
  private static final List<String> CLASSES = List.of("<ill>", "well");
  private static final Confusion ONE_WRONG =
      new Confusion(CLASSES, List.of(List.of(9, 1), List.of(0, 10)), List.of(0, 0));

  private Optional<HeldOut> heldOut =
      Optional.of(
          new HeldOut(
              ONE_WRONG,
              0.8,
              0.99,
              5,
              Optional.empty(),
              Optional.empty(),
              Map.of("p1", 4),
              List.of(),
              List.of()));
  private List<PanelChecks.Suspect> suspects = List.of();

  @Test
  void theTextAndThePageGiveTheSameScoresAndBound() throws IOException {
    String standing =
        "The panel has at least 80.0% of the greatest possible fall in loss, for panels of 1 feature among the ";

    assertThat(text())
        .containsSubsequence(
            "Panel      1 feature, at a cost of 2.5\n",
            "Held out   balanced accuracy 0.950 (95% interval 0.800 to 0.990); chance is 0.500\n",
            "Confused   <ill> as well (1 of 10)\n",
            "Labels     none looks wrong\n",
            "alpha = 1 and beta = 0",
            "Loss       0.5000, down from 1.0000 with no features; the bound is 0.3750\n",
            standing + "1200 allowed",
            "p1       CD3E    <ill>    4 of 5  1.0000        2.5   p2 (0.6250)\n");
    assertThat(html())
        .contains(
            "<title>t.csv – Discern panel</title>",
            "95% interval 80.0% to 99.0%; chance is 50.0%.",
            "&lt;ill&gt; as well (1 of 10)",
            standing + "1,200 allowed",
            "<td>CD3E</td>",
            "p2 (0.6250)",
            "data-name=\"dot-plot\"",
            "Look.",
            "Beware.")
        .doesNotContain("<ill>");
  }

  @Test
  void aPanelThatWasNotTestedClaimsNothingOfNewSamples() throws IOException {
    heldOut = Optional.empty();

    assertThat(List.of(text(), html()))
        .allSatisfy(
            report ->
                assertThat(report)
                    .contains("No samples were held out", "not judged")
                    .doesNotContain("95% interval"));
    assertThat(html()).contains("Balanced accuracy on its own samples");
  }

  @Test
  void aScoreThatChanceCouldGiveIsSaidToBeOne() throws IOException {
    heldOut =
        Optional.of(
            new HeldOut(
                ONE_WRONG,
                0.4,
                0.99,
                5,
                Optional.empty(),
                Optional.empty(),
                Map.of("p1", 1),
                List.of(),
                List.of()));

    assertThat(text()).contains("no better than chance");
    assertThat(html()).contains("doubtful\">no better than chance<");
  }

  @Test
  void onlyATerminalGetsFewerThanAllSuspects() throws IOException {
    suspects =
        IntStream.range(0, 8)
            .mapToObj(row -> new PanelChecks.Suspect("s" + row, "<ill>", "well", 0.9))
            .toList();
    StringWriter terminal = new StringWriter();
    report().text(terminal, new PageSize(80, 40));

    assertThat(terminal.toString())
        .contains("s4 is labelled", "... and 3 more")
        .doesNotContain("s5 is");
    assertThat(text()).contains("s7 is labelled <ill> but looks like well (probability 0.900)");
    assertThat(html()).contains("<td>s7</td>");
  }

  @Test
  void theCsvHasExactNumbersAndTheAnnotations() throws IOException {
    StringWriter out = new StringWriter();
    report().csv(out);

    assertThat(out.toString().lines())
        .containsExactly(
            "name,highIn,cut,category,lossWithout,included,cost,substitutes,substituteLosses,folds,symbol,id,coefficient,clipLow,clipHigh,ifMissing,intercept,scoreOf",
            "p1,<ill>,0.30000000000000004,,1,0,2.5,p2,0.625,4,CD3E,,0,0,0,0,0,well");
  }

  @Test
  void predictionsNoteWhatIsUnlikeMislabelledOrMissing() throws IOException {
    PanelPredictions predictions =
        new PanelPredictions(
            CLASSES,
            Map.of(),
            new Origin("new.csv", "cd34", "delimited", Map.of(), List.of()),
            Samples.of(List.of("a", "b"), CLASSES),
            3,
            new Scale(Scale.Method.AS_IS, "as it is"),
            OptionalDouble.of(0.95),
            OptionalDouble.of(0.01),
            List.of(
                new PanelPredictions.Row(Optional.of("well"), List.of(0.25, 0.75), 2, true),
                new PanelPredictions.Row(Optional.empty(), List.of(), 0, false)),
            List.of(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty());
    StringWriter out = new StringWriter();
    PanelReports.predictions(predictions, 2).text(out, PageSize.UNLIMITED);

    assertThat(out.toString().replaceAll("  +", "|"))
        .contains(
            "Predicted|well (1)\n",
            "1 of 2 samples marked as unlike every training class. By chance, 1 in 100",
            "a|well|0.750|unlike every class; labelled <ill>\n",
            "b|-|-|labelled well; 2 of 2 missing\n");
  }

  private Report.Illustrated report() {
    ChosenFeature feature =
        new ChosenFeature(
            "p1",
            Map.of("symbol", "CD3E"),
            false,
            OptionalDouble.of(2.5),
            new ChosenFeature.Profile(
                List.of("<ill>"),
                OptionalDouble.of(0.1 + 0.2),
                Optional.empty(),
                List.of(1.0, 0.0),
                List.of(0.9, 0.0),
                List.of()),
            1,
            List.of(new ChosenFeature.Substitute("p2", Map.of(), 0.625)));
    PanelResult panel =
        new PanelResult(
            PanelRequest.builder(1).build(),
            new PanelResult.Input(
                new Origin("data/t.csv", "ab12", "delimited", Map.of(), List.of("Look.")),
                new TreeMap<>(Map.of("<ill>", 10, "well", 10)),
                1200,
                1200,
                List.of(),
                0,
                Map.of()),
            List.of(feature),
            new LossBound(0.5, 1, 0.375, 0.375, Map.of(), 0, 0),
            new PanelChecks(
                heldOut,
                ONE_WRONG,
                suspects,
                new PanelChecks.Separation(1, 0, 1, 20, true),
                List.of(new PanelChecks.ClassDistance("ill", "well", 2.5)),
                Optional.empty()),
            new PanelModel(
                new PanelClassifier(
                    CLASSES, List.of("p1"), List.of(0.0, 0.0), List.of(), Optional.empty()),
                TrainingReference.ofHistograms(
                    List.of(), List.of(10, 10), Optional.empty(), Optional.empty()),
                PanelModel.Calibration.NONE),
            Optional.empty(),
            new PanelResult.Outcome(
                PanelResult.Ending.EFFORT,
                Duration.ofSeconds(1),
                1,
                List.of(),
                List.of("Beware.")));
    return PanelReports.panel(
        new PanelRun(
            panel,
            new RunContext(ReadOptions.NONE, Duration.ofSeconds(2), Map.of("discern", "0.2.0")),
            Duration.ZERO,
            Optional.empty()));
  }

  private String text() throws IOException {
    StringWriter out = new StringWriter();
    report().text(out, PageSize.UNLIMITED);
    return out.toString();
  }

  private String html() throws IOException {
    StringWriter out = new StringWriter();
    report().html(out);
    return out.toString();
  }
}

package org.discern.panel.report.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Depth;
import org.discern.evaluation.transfer.Marginal;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.report.RunContext;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.Threshold;
import org.discern.report.json.Json;
import org.discern.report.json.SavedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedPanelTest {
  private static final List<String> CLASSES = List.of("ill", "well");
  private static final Map<String, String> SYMBOL = Map.of("symbol", "TP53");

  @TempDir Path folder;

  @Test
  void everyPartComesBackExactly() throws IOException {
    SavedPanel saved = read(json());
    assertThat(saved.checksumHolds()).isTrue();
    assertThat(saved.run())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(run());
  }

  @Test
  void aDamagedPanelIsAFailureThatNamesThePlace() throws IOException {
    assertRefused("\"temperature\": 0.8,", "", "targeted.temperature is missing");
    assertRefused("[0.5, -0.5]", "[0.5]", "classifier.terms[0].weights is not a list with");
    assertRefused("[1.5, null]", "[1.5]", "features[0].means is not a list with");
    assertRefused("\"folds\": 4,", "", "features[0].folds is missing");
    assertRefused("[0.6, 0.9]", "[0.6]", "heldOut.interval is not two numbers");
    assertRefused("[1, 3]", "[1]", "heldOut.confusion.counts[1] is not a list with");
  }

  private void assertRefused(String right, String wrong, String words) throws IOException {
    String damaged = json().replace(right, wrong);
    assertThatThrownBy(() -> read(damaged))
        .isInstanceOf(DiscernException.class)
        .hasMessageContaining("is not as panel saved it: " + words);
  }

  private SavedPanel read(String json) throws IOException {
    return PanelReader.read(SavedFile.read(Files.writeString(folder.resolve("panel.json"), json)));
  }

  private static String json() throws IOException {
    StringWriter out = new StringWriter();
    Json.write(PanelWriter.document(run()), out);
    return out.toString();
  }

  private static PanelRun run() {
    Confusion confusion =
        new Confusion(CLASSES, List.of(List.of(4, 0), List.of(1, 3)), List.of(0, 0));
    ChosenFeature feature =
        new ChosenFeature(
            "g",
            SYMBOL,
            true,
            OptionalDouble.of(2),
            new ChosenFeature.Profile(
                List.of("ill"),
                OptionalDouble.of(1),
                Optional.empty(),
                List.of(1.5, Double.NaN),
                List.of(1.0, 0.25),
                List.of(2.5, 0.0)),
            0.7,
            List.of(new ChosenFeature.Substitute("h", Map.of(), 0.4)));
    PanelChecks checks =
        new PanelChecks(
            Optional.of(
                new HeldOut(
                    confusion,
                    0.6,
                    0.9,
                    5,
                    Optional.of("donor"),
                    Optional.empty(),
                    Map.of("g", 4),
                    List.of(new HeldOut.OfSize(1, 0.875, 0.1)),
                    List.of())),
            confusion,
            List.of(new PanelChecks.Suspect("s5", "well", "ill", 0.9)),
            new PanelChecks.Separation(0, 1, 0.75, 8, true),
            List.of(new PanelChecks.ClassDistance("ill", "well", 2.5)),
            Optional.empty());
    PanelResult panel =
        new PanelResult(
            PanelRequest.builder(1).build(),
            new PanelResult.Input(
                Origin.named("t.csv"),
                new TreeMap<>(Map.of("ill", 4, "well", 4)),
                9,
                7,
                List.of("g", "h"),
                0.3,
                Map.of("ill", "a", "well", "b")),
            List.of(feature),
            new LossBound(0.3, 0.7, 0.2, 0.1, Map.of("g", 1.0), 0.05, 12),
            checks,
            model(),
            Optional.of(model()),
            new PanelResult.Outcome(
                PanelResult.Ending.TIME_LIMIT,
                Duration.ofMillis(250),
                99,
                List.of(),
                List.of("Few samples.")));
    RunContext context =
        new RunContext(
            new ReadOptions(Map.of("class", "state")), Duration.ofSeconds(2), Map.of("java", "17"));
    return new PanelRun(panel, context, Duration.ofSeconds(1), Optional.empty());
  }

  private static PanelModel model() {
    PanelClassifier.Term term =
        new PanelClassifier.Term(
            "g",
            Optional.of("h"),
            Optional.empty(),
            new PanelClassifier.Standardization(0, 3, 1, 2),
            Map.of("r1", 0.1),
            List.of(0.5, -0.5));
    Marginal marginal =
        new Marginal(
            "g",
            SYMBOL,
            List.of(),
            List.of(1.0),
            List.of(0.0, 2.0),
            List.of(List.of(0, 4), List.of(3, 1)),
            Optional.of(new Marginal.Spread(0, 3, 0.5, 1, 2)));
    return new PanelModel(
        new PanelClassifier(
            CLASSES, List.of("g"), List.of(0.1, -0.1), List.of(term), Optional.of("run")),
        TrainingReference.ofHistograms(
            List.of(marginal),
            List.of(4, 4),
            Optional.empty(),
            Optional.of(new Depth(2, 100, 90, 110, 9))),
        new PanelModel.Calibration(
            0.8,
            OptionalDouble.of(0.875),
            Optional.of(new PanelModel.Alarm(3, 0.01)),
            Optional.of(new Threshold("b", 0.7, 0.8, 0.9))));
  }
}

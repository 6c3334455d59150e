package org.discern.panel.report.saved;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.ReadOptions;
import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.RunContext;
import org.discern.internal.saved.Key;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPredictions;
import org.discern.panel.result.SavedRegression;
import org.discern.report.json.Checksum;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.MalformedResultException;
import org.discern.report.json.Provenance;
import org.discern.report.json.SavedFile;

/** The saved form of a panel for a number or for survival, and its predictions. */
public final class RegressionJson {
  private RegressionJson() {}

  /** Key by key. */
  public record Document(
      int format,
      String kind,
      @Key.Inline RegressionPanel panel,
      Seconds seconds,
      PanelDocument.Making provenance) {}

  public record Seconds(Duration total) {}

  public static JsonObject document(SavedRegression saved) {
    return Checksum.appendedTo(
        new Document(
            PanelDocument.FORMAT,
            saved.kind(),
            saved.panel(),
            new Seconds(saved.context().totalTime()),
            new PanelDocument.Making(
                Provenance.of(
                    saved.origin(),
                    saved.context(),
                    saved.options().recorded(PanelOptions.RECORDED),
                    saved.request().seed()),
                saved.request().costs())));
  }

  public static SavedRegression read(SavedFile file) {
    return file.open(
        PanelDocument.FORMAT,
        root -> {
          Document saved = root.as(Document.class);
          Provenance provenance = saved.provenance().common();
          MalformedResultException.require(
              saved.panel().model().terms().stream().allMatch(term -> term.weights().size() == 1),
              "model.terms",
              "a list of terms with one weight each");
          OptionValues options =
              provenance.values(PanelOptions.RECORDED).with(RequestOptions.SEED, provenance.seed());
          return new SavedRegression(
              saved.panel(),
              PanelReader.request(options, saved.provenance().costs()),
              options.find(PanelOptions.COSTS),
              provenance.input().origin(),
              new RunContext(
                  new ReadOptions(provenance.readOptions()),
                  saved.seconds().total(),
                  provenance.versions()),
              file.checksumHolds());
        });
  }

  public static JsonObject predictions(RegressionPredictions predictions) {
    return Json.object()
        .with("samples", predictions.scores().size())
        .with("k", predictions.panel().k())
        .with("absent", predictions.absent())
        .withAll(ValidationJson.scale(predictions.scale()))
        .with("figures", predictions.figures())
        .with("predictions", rows(predictions))
        .with("warnings", predictions.warnings())
        .with("input", Provenance.Input.of(predictions.table().origin()));
  }

  /** One for each sample, as the CSV has them too. */
  public static List<JsonObject> rows(RegressionPredictions predictions) {
    return IntStream.range(0, predictions.scores().size())
        .mapToObj(
            row ->
                Json.object()
                    .with("sample", predictions.table().samples().names().get(row))
                    .with("prediction", predictions.scores().get(row))
                    .with("risk", predictions.risk(row)))
        .toList();
  }
}

package org.discern.engine.report.saved;

import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Table;
import org.discern.engine.result.Projection;
import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/** A table: as it was discretized, and on the features of a saved result. */
public final class TableJson {
  private TableJson() {}

  public static JsonObject discretization(
      Table table, DiscreteTable candidates, String discretizer) {
    return Json.object()
        .with("discretizer", discretizer)
        .with("featuresRead", table.features().size())
        .with("candidates", candidates.features().size())
        .withEach("features", candidates.features(), feature -> Rule.of(feature.candidate()));
  }

  public static JsonObject projection(Projection projection) {
    return Json.object()
        .with("featuresRead", projection.featuresRead())
        .with("samples", projection.levels().samples().names())
        .withEach(
            "features",
            projection.levels().features(),
            feature ->
                Json.object()
                    .withAll(Rule.of(feature.candidate()))
                    .with("levels", LevelString.of(feature)))
        .with("absent", projection.absent())
        .withAll(ValidationJson.scale(projection.scale()))
        .with("warnings", projection.warnings())
        .with("input", Provenance.Input.of(projection.origin()));
  }
}

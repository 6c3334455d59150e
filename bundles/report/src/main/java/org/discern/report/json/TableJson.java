package org.discern.report.json;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Projection;

/** A table: as it was read, as it was discretized, and on the features of a saved result. */
public final class TableJson {
  private TableJson() {}

  public static JsonObject inspection(Table table) {
    Samples samples = table.samples();
    return Json.object()
        .with("samples", samples.size())
        .with("features", table.features().size())
        .with("missing", table.missing())
        .with("classes", samples.classSizes())
        .with(
            "unlabelled",
            IntStream.range(0, samples.size()).filter(row -> samples.label(row) == null).count())
        .with("nominal", table.features().stream().filter(Feature::nominal).count())
        .with("input", ProvenanceJson.input(table.origin()));
  }

  public static JsonObject discretization(
      Table table, DiscreteTable candidates, String discretizer) {
    return Json.object()
        .with("discretizer", discretizer)
        .with("featuresRead", table.features().size())
        .with("candidates", candidates.features().size())
        .withEach("features", candidates.features(), feature -> candidate(feature.candidate()));
  }

  public static JsonObject projection(Projection projection) {
    return Json.object()
        .with("featuresRead", projection.featuresRead())
        .with("samples", projection.levels().samples().names())
        .withEach(
            "features",
            projection.levels().features(),
            feature -> candidate(feature.candidate()).with("levels", LevelString.of(feature)))
        .with("absent", projection.absent())
        .withAll(PredictionsJson.scale(projection.scale()))
        .with("warnings", projection.warnings())
        .with("input", ProvenanceJson.input(projection.origin()));
  }

  /** The keys with which the document of a result begins. */
  static JsonObject shape(Samples samples, int featuresRead) {
    return Json.object()
        .with("samples", samples.size())
        .with("classes", samples.classSizes())
        .with("featuresRead", featuresRead);
  }

  /** A candidate's rule. What does not apply to it is left out. */
  static JsonObject candidate(Candidate candidate) {
    return Json.object()
        .with("name", candidate.name())
        .with("cuts", candidate.cuts())
        .withIf(
            candidate.subtracted() != null,
            "difference",
            Arrays.asList(candidate.feature(), candidate.subtracted()))
        .withIf(candidate.nominal(), "categories", candidate.categories())
        .withIf(
            !candidate.annotations().isEmpty(),
            "annotations",
            new TreeMap<>(candidate.annotations()));
  }
}

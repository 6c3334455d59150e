package org.discern.report.json;

import java.util.TreeMap;
import org.discern.internal.transfer.Correlations;
import org.discern.internal.transfer.Depth;
import org.discern.internal.transfer.Marginal;
import org.discern.internal.transfer.TrainingReference;

/** What a result keeps of its training samples, to and from JSON. */
final class ReferenceJson {
  private ReferenceJson() {}

  static JsonObject of(TrainingReference reference) {
    return Json.object()
        .with("sizes", reference.sizes())
        .with("independent", reference.independent())
        .with("clustering", reference.clustering())
        .withEach(
            "summaries",
            reference.summaries(),
            range -> Json.object().with("low", range.low()).with("high", range.high()))
        .with(
            "correlations",
            reference
                .correlations()
                .map(
                    each ->
                        Json.object()
                            .with("overall", each.overall())
                            .with("withinClasses", each.withinClasses())))
        .with("depth", reference.depth().map(ReferenceJson::of))
        .withEach("features", reference.features(), ReferenceJson::of)
        .withEach("controls", reference.controls(), ReferenceJson::of);
  }

  private static JsonObject of(Depth depth) {
    return Json.object()
        .with("base", depth.base())
        .with("total", depth.total())
        .with("leastTotal", depth.leastTotal())
        .with("greatestTotal", depth.greatestTotal())
        .with("features", depth.features());
  }

  private static JsonObject of(Marginal feature) {
    return Json.object()
        .with("name", feature.name())
        .withIf(
            !feature.annotations().isEmpty(), "annotations", new TreeMap<>(feature.annotations()))
        .withIf(feature.nominal(), "categories", feature.categories())
        .with("cuts", feature.cuts())
        .with("values", feature.values())
        .with("counts", feature.counts())
        .with("spread", feature.spread().map(ReferenceJson::of));
  }

  private static JsonObject of(Marginal.Spread spread) {
    return Json.object()
        .with("low", spread.low())
        .with("high", spread.high())
        .with("leastAboveZero", spread.leastAboveZero())
        .with("mean", spread.mean())
        .with("deviation", spread.deviation());
  }

  static TrainingReference read(JsonValue json) {
    return new TrainingReference(
        json.get("features").list(ReferenceJson::marginal),
        json.get("controls").list(ReferenceJson::marginal),
        json.get("sizes").list(JsonValue::integer),
        json.get("independent").list(JsonValue::number),
        json.get("clustering").number(),
        json.get("summaries")
            .list(
                range ->
                    new TrainingReference.Range(
                        range.get("low").number(), range.get("high").number())),
        json.get("correlations")
            .optional()
            .map(
                each ->
                    new Correlations(
                        each.get("overall").list(JsonValue::number),
                        each.get("withinClasses").list(JsonValue::number))),
        json.get("depth")
            .optional()
            .map(
                each ->
                    new Depth(
                        each.get("base").number(),
                        each.get("total").number(),
                        each.get("leastTotal").number(),
                        each.get("greatestTotal").number(),
                        each.get("features").integer())));
  }

  private static Marginal marginal(JsonValue json) {
    return new Marginal(
        json.get("name").text(),
        json.get("annotations").mapIfAny(JsonValue::text),
        json.get("categories").listIfAny(JsonValue::text),
        json.get("cuts").list(JsonValue::number),
        json.get("values").list(JsonValue::number),
        json.get("counts").list(row -> row.list(JsonValue::integer)),
        json.get("spread")
            .optional()
            .map(
                each ->
                    new Marginal.Spread(
                        each.get("low").number(),
                        each.get("high").number(),
                        each.get("leastAboveZero").number(),
                        each.get("mean").number(),
                        each.get("deviation").number())));
  }
}

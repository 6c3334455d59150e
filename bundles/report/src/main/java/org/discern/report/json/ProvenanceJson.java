package org.discern.report.json;

import java.util.Map;
import org.discern.api.selection.Service;
import org.discern.api.table.Origin;
import org.discern.internal.report.RunContext;
import org.discern.internal.result.Conditions;

/** How a result was made, and under which conditions its bounds hold. */
final class ProvenanceJson {
  private ProvenanceJson() {}

  static JsonObject of(Origin origin, RunContext context, Map<String, ?> options, long seed) {
    return Json.object()
        .with("input", input(origin))
        .with("readOptions", context.readOptions().values())
        .with("options", options)
        .with("seed", seed)
        .with("versions", context.versions());
  }

  static JsonObject input(Origin origin) {
    return Json.object()
        .with("name", origin.name())
        .with("sha256", origin.sha256())
        .withIf(!origin.labelsSha256().isEmpty(), "labelsSha256", origin.labelsSha256())
        .with("reader", origin.reader())
        .with("assumptions", origin.assumptions())
        .with("warnings", origin.warnings());
  }

  static JsonObject service(Service service) {
    return Json.object()
        .with("kind", service.kind())
        .with("id", service.id())
        .with("bundle", service.bundle());
  }

  /** For a document that states a bound and has no provenance. */
  static JsonObject conditions(Conditions conditions) {
    return Json.object()
        .with("candidates", conditions.candidates())
        .with("include", conditions.include())
        .with("exclude", conditions.exclude())
        .with("batch", conditions.batch())
        .with("beta", conditions.beta())
        .with("capDemand", conditions.capDemand())
        .with("maxFeatures", conditions.maxFeatures());
  }
}

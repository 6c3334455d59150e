package org.discern.engine.report.saved;

import java.util.List;
import java.util.Map;
import org.discern.api.search.Question;
import org.discern.api.selection.Selection;
import org.discern.api.table.Origin;
import org.discern.engine.report.wording.Occurrences;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.Formulation;
import org.discern.engine.result.Sweep;
import org.discern.engine.result.SweepOptions;
import org.discern.internal.config.Setting;
import org.discern.internal.report.RunContext;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;
import org.discern.report.json.Shape;

/** A selection's alternatives, a sweep, an integer program, and the defaults of a request. */
public final class SelectionJson {
  private SelectionJson() {}

  public static JsonObject alternatives(Alternatives alternatives) {
    Selection selection = alternatives.selection();
    return Json.object()
        .with("alpha", selection.alpha())
        .with("alphaUpperBound", selection.alphaUpperBound().value())
        .with("k", selection.k())
        .with("kLowerBound", selection.kLowerBound().value())
        .withEach("sets", alternatives.sets(), Alternatives.Entry::features)
        .withEach("betas", alternatives.sets(), Alternatives.Entry::beta)
        .with("common", alternatives.common())
        .with("essential", alternatives.essential())
        .with("occurrences", Occurrences.inSome(alternatives))
        .with("complete", alternatives.complete())
        .with("unlistedBetaUpperBound", alternatives.unlistedBeta())
        .with("searchedBy", alternatives.searchedBy())
        .with("conditions", Conditions.of(selection))
        .with("ending", alternatives.ending())
        .with("warnings", selection.warnings())
        .with("input", Provenance.Input.of(selection.origin()));
  }

  public static JsonObject sweep(Sweep sweep, RunContext context) {
    JsonObject options = Json.object();
    options.putAll(ResultWriter.options(sweep.request()));
    // The request's alpha is that of the first point, and no option that was given.
    options.remove("alpha");
    options.putAll(SweepOptions.values(sweep.range()).recorded(SweepOptions.ALL));
    return Json.object()
        .withAll(Shape.of(sweep.samples(), sweep.featuresRead()))
        .with("candidates", sweep.candidates())
        .with("alphaMax", sweep.alphaMax())
        .withEach(
            "points", sweep.points(), point -> point(point).with("features", point.features()))
        .withEach(
            "gaps",
            sweep.gaps(),
            gap -> Json.object().with("alpha", gap.alpha()).with("proved", gap.proved()))
        .with("ending", sweep.ending())
        .with("warnings", sweep.warnings())
        .with(
            "seconds",
            Json.object().with("solve", sweep.solveTime()).with("total", context.totalTime()))
        .with(
            "provenance",
            new ResultDocument.Making(
                Provenance.of(sweep.origin(), context, options, sweep.request().seed()),
                sweep.services()));
  }

  /** The figures of a point, which are a row of the CSV too. */
  public static JsonObject point(Sweep.Point point) {
    return Json.object()
        .with("alpha", point.alpha())
        .with("k", point.k())
        .with("kLowerBound", point.kLowerBound())
        .with("beta", point.beta())
        .with("betaUpperBound", point.betaUpperBound())
        .with("status", point.optimal() ? "optimal" : "feasible");
  }

  public static JsonObject program(Origin origin, Formulation program) {
    Question question = program.question();
    JsonObject variables = Json.object();
    program.variables().forEach(variable -> variables.put(variable.name(), variable.feature()));
    return Json.object()
        .with("objective", program.seeksBeta() ? "beta" : "k")
        .with("alpha", question.alpha())
        .with("beta", question.beta())
        .with("maxFeatures", question.maxSize())
        .with("conditions", program.conditions())
        .with("variables", variables)
        .with("input", Provenance.Input.of(origin));
  }

  public static JsonObject defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    return Json.object()
        .withEach(
            "defaults",
            shown,
            setting ->
                Json.object()
                    .with("key", setting.key())
                    .with("value", inForce.get(setting))
                    .with("configured", configured.get(setting)));
  }
}

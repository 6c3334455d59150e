package org.discern.report.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.SelectionResult;
import org.discern.internal.transfer.TrainingReference;
import org.discern.report.selection.wording.Contrast;

/** A run as the document of a saved result. {@link ResultReader} is its inverse. */
public final class ResultWriter {
  static final int FORMAT = 1;

  private ResultWriter() {}

  public static JsonObject document(Run run) {
    Selection selection = run.selection();
    Samples samples = selection.chosen().samples();
    Optional<TrainingReference> reference = ((SelectionResult) selection).input().reference();
    JsonObject document =
        Json.object()
            .with("format", FORMAT)
            .withAll(TableJson.shape(samples, selection.featuresRead()))
            .with("candidates", selection.candidates())
            .with("alphaMax", selection.alphaMax())
            .with("alpha", selection.alpha())
            .with("alphaUpperBound", selection.alphaUpperBound().value())
            .with("k", selection.k())
            .with("kLowerBound", selection.kLowerBound().value())
            .with("beta", selection.beta())
            .with("betaUpperBound", selection.betaUpperBound().value())
            .with("status", SavedResult.statusOf(selection))
            .with("ending", selection.ending())
            .with("warnings", selection.warnings())
            .withIf(
                selection.bottleneck().isPresent(),
                "bottleneck",
                selection.bottleneck().map(found -> bottleneck(found, samples)))
            .with("swapOptimal", selection.swapOptimal())
            .withEach(
                "features", selection.chosen().features(), feature -> chosen(feature, selection))
            .with("training", training(samples))
            .withIf(reference.isPresent(), "reference", reference.map(ReferenceJson::of))
            .with("seconds", times(run))
            .with("work", selection.work())
            .withIf(!selection.figures().isEmpty(), "figures", figures(selection.figures()))
            .with("provenance", provenance(run))
            .with("proofs", proofs(selection))
            .withEach("history", selection.history(), ResultWriter::moment);
    return document.with(Checksum.KEY, Checksum.of(document));
  }

  private static JsonObject bottleneck(Bottleneck bottleneck, Samples samples) {
    return Json.object()
        .with("pairs", bottleneck.pairs())
        .with("separatedBy", bottleneck.separatedBy())
        .withEach(
            "samples",
            bottleneck.suspects(),
            suspect ->
                Json.object()
                    .with("name", samples.names().get(suspect.row()))
                    .with("row", suspect.row())
                    .with("pairs", suspect.pairs())
                    .with("alphaMaxWithout", suspect.alphaMaxWithout()));
  }

  private static JsonObject chosen(DiscreteFeature feature, Selection selection) {
    Candidate candidate = feature.candidate();
    Optional<JsonObject> substitutes =
        Optional.ofNullable(selection.substitutes().get(candidate.name()))
            .map(found -> Json.object().with("count", found.count()).with("names", found.names()));
    return TableJson.candidate(candidate)
        .withIf(
            !candidate.nominal(),
            "highIn",
            Contrast.of(feature, selection.chosen().samples()).highIn())
        .with("levels", LevelString.of(feature))
        .with("substitutes", substitutes);
  }

  private static JsonObject training(Samples samples) {
    return Json.object()
        .with("samples", samples.names())
        .with("classes", IntStream.range(0, samples.size()).mapToObj(samples::label).toList())
        .withIf(!samples.annotations().isEmpty(), "annotations", samples.annotations());
  }

  private static JsonObject times(Run run) {
    return Json.object()
        .with("read", run.readTime())
        .with("discretize", run.selection().discretizeTime())
        .with("solve", run.selection().solveTime())
        .with("total", run.totalTime());
  }

  private static JsonObject figures(Map<String, Double> figures) {
    JsonObject object = Json.object();
    figures.forEach(
        (name, value) ->
            object.put(
                name, Checksum.whole(value) ? Long.valueOf(value.longValue()) : (Object) value));
    return object;
  }

  private static JsonObject provenance(Run run) {
    Selection selection = run.selection();

    return ProvenanceJson.of(
            selection.origin(),
            run.context(),
            RequestJson.options(selection.request()),
            selection.request().seed())
        .withEach("services", selection.services(), ProvenanceJson::service);
  }

  private static JsonObject proofs(Selection selection) {
    return Json.object()
        .with("alpha", proof(selection.alphaUpperBound()))
        .with("k", proof(selection.kLowerBound()))
        .with("beta", proof(selection.betaUpperBound()));
  }

  private static JsonObject proof(Bound bound) {
    return Json.object()
        .with("certified", bound.certified())
        .with("searchedBy", bound.searchedBy())
        .with(
            "certificate", Optional.ofNullable(bound.certificate()).map(ResultWriter::certificate));
  }

  private static JsonObject certificate(Certificate certificate) {
    return Json.object()
        .with("alpha", certificate.alpha())
        .with("beta", certificate.beta())
        .withEach(
            "duals",
            certificate.duals(),
            dual -> List.<Number>of(dual.first(), dual.second(), dual.weight()));
  }

  private static JsonObject moment(Progress progress) {
    return Json.object()
        .with("phase", progress.phase())
        .with("best", progress.best())
        .with("bound", progress.bound())
        .with("seconds", progress.elapsed());
  }
}

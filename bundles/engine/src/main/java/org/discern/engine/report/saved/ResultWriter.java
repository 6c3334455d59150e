package org.discern.engine.report.saved;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.engine.report.saved.ResultDocument.Chosen;
import org.discern.engine.report.saved.ResultDocument.Duals;
import org.discern.engine.report.saved.ResultDocument.HardPairs;
import org.discern.engine.report.saved.ResultDocument.Making;
import org.discern.engine.report.saved.ResultDocument.Moment;
import org.discern.engine.report.saved.ResultDocument.Proof;
import org.discern.engine.report.saved.ResultDocument.Proofs;
import org.discern.engine.report.saved.ResultDocument.Seconds;
import org.discern.engine.report.saved.ResultDocument.Suspect;
import org.discern.engine.report.saved.ResultDocument.Training;
import org.discern.engine.report.wording.Contrast;
import org.discern.engine.result.Run;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SearchProof;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.result.SelectionResult;
import org.discern.report.json.Checksum;
import org.discern.report.json.JsonObject;
import org.discern.report.json.JsonValue;
import org.discern.report.json.Provenance;
import org.discern.report.json.Shape;
import org.jspecify.annotations.Nullable;

/** A run as a {@link ResultDocument}. {@link ResultReader} is its inverse. */
public final class ResultWriter {
  private ResultWriter() {}

  public static JsonObject document(Run run) {
    Selection set = run.selection();
    SelectionResult.Bounds bounds = ((SelectionResult) set).bounds();
    Samples samples = set.chosen().samples();
    List<String> classes = IntStream.range(0, samples.size()).mapToObj(samples::label).toList();
    Provenance provenance =
        Provenance.of(set.origin(), run.context(), options(set.request()), set.request().seed());
    Map<String, Number> figures = new LinkedHashMap<>();
    set.figures()
        .forEach(
            (name, value) ->
                figures.put(name, Checksum.whole(value) ? (Number) value.longValue() : value));
    return Checksum.appendedTo(
        new ResultDocument(
            ResultDocument.FORMAT,
            Shape.of(samples, set.featuresRead()),
            set.candidates(),
            set.alphaMax(),
            set.alpha(),
            set.alphaUpperBound().value(),
            set.k(),
            set.kLowerBound().value(),
            set.beta(),
            set.betaUpperBound().value(),
            SavedResult.statusOf(set),
            set.ending(),
            set.warnings(),
            set.bottleneck().map(found -> hardPairs(found, samples.names())),
            set.swapOptimal(),
            set.chosen().features().stream().map(feature -> chosen(feature, set)).toList(),
            new Training(samples.names(), classes, samples.annotations()),
            ((SelectionResult) set).input().reference(),
            new Seconds(run.readTime(), set.discretizeTime(), set.solveTime(), run.totalTime()),
            set.work(),
            figures,
            new Making(provenance, set.services()),
            new Proofs(
                proof(bounds.alpha(), bounds.proof(Phase.ALPHA)),
                proof(bounds.k(), bounds.proof(Phase.SIZE)),
                proof(bounds.beta(), bounds.proof(Phase.BETA))),
            set.history().stream()
                .map(at -> new Moment(at.phase(), at.best(), at.bound(), at.elapsed()))
                .toList()));
  }

  static Map<String, @Nullable Object> options(SelectionRequest request) {
    return SelectionOptions.values(request).recorded(SelectionOptions.RECORDED);
  }

  private static HardPairs hardPairs(Bottleneck found, List<String> names) {
    return new HardPairs(
        found.pairs(),
        found.separatedBy(),
        found.suspects().stream()
            .map(it -> new Suspect(names.get(it.row()), it.row(), it.pairs(), it.alphaMaxWithout()))
            .toList());
  }

  private static Chosen chosen(DiscreteFeature feature, Selection set) {
    Candidate candidate = feature.candidate();
    return new Chosen(
        Rule.of(candidate),
        candidate.nominal()
            ? Optional.empty()
            : Optional.of(Contrast.of(feature, set.chosen().samples()).highIn()),
        LevelString.of(feature),
        Optional.ofNullable(set.substitutes().get(candidate.name())));
  }

  private static Proof proof(Bound bound, SearchProof search) {
    return new Proof(
        bound.certified(),
        Optional.ofNullable(bound.searchedBy()),
        Optional.ofNullable(bound.certificate()).map(ResultWriter::duals),
        search.file(),
        search.steps());
  }

  private static Duals duals(Certificate certificate) {
    return new Duals(
        certificate.alpha(),
        certificate.beta(),
        certificate.duals().stream()
            .map(dual -> JsonValue.of(List.<Number>of(dual.first(), dual.second(), dual.weight())))
            .toList());
  }
}

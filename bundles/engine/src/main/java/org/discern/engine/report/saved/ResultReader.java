package org.discern.engine.report.saved;

import static org.discern.report.json.MalformedResultException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.engine.report.saved.ResultDocument.Chosen;
import org.discern.engine.report.saved.ResultDocument.Duals;
import org.discern.engine.report.saved.ResultDocument.HardPairs;
import org.discern.engine.report.saved.ResultDocument.Proof;
import org.discern.engine.report.saved.ResultDocument.Suspect;
import org.discern.engine.report.saved.ResultDocument.Training;
import org.discern.engine.result.Run;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SearchProof;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.result.SelectionResult;
import org.discern.internal.option.RequestOptions;
import org.discern.report.json.JsonValue;
import org.discern.report.json.Provenance;
import org.discern.report.json.SavedFile;

/** A {@link ResultDocument} as a run. Keys that it does not know count only in the checksum. */
public final class ResultReader {
  private ResultReader() {}

  public static SavedResult read(SavedFile file) {
    return file.open(
        ResultDocument.FORMAT, root -> result(root.as(ResultDocument.class), file.checksumHolds()));
  }

  private static SavedResult result(ResultDocument saved, boolean checksumHolds) {
    Provenance provenance = saved.provenance().common();
    Run run =
        new Run(
            selection(saved),
            new ReadOptions(provenance.readOptions()),
            saved.seconds().read(),
            saved.seconds().total(),
            provenance.versions());
    return new SavedResult(
        run,
        saved.shape().samples(),
        saved.shape().classes(),
        saved.k(),
        saved.status(),
        checksumHolds);
  }

  private static Selection selection(ResultDocument saved) {
    Provenance provenance = saved.provenance().common();
    Samples samples = samples(saved.training());
    Map<String, Double> figures = new LinkedHashMap<>();
    saved.figures().forEach((name, value) -> figures.put(name, value.doubleValue()));
    return new SelectionResult(
        SelectionOptions.request(
            provenance
                .values(SelectionOptions.RECORDED)
                .with(RequestOptions.SEED, provenance.seed())),
        new SelectionResult.Input(
            provenance.input().origin(),
            saved.shape().featuresRead(),
            saved.candidates(),
            saved.alphaMax(),
            saved.bottleneck().map(found -> bottleneck(found, samples.names())),
            saved.reference()),
        solution(saved, samples),
        new SelectionResult.Bounds(
            bound(saved.alphaUpperBound(), saved.proofs().alpha()),
            bound(saved.kLowerBound(), saved.proofs().k()),
            bound(saved.betaUpperBound(), saved.proofs().beta()),
            Map.of(
                Phase.ALPHA,
                search(saved.proofs().alpha()),
                Phase.SIZE,
                search(saved.proofs().k()),
                Phase.BETA,
                search(saved.proofs().beta()))),
        new SelectionResult.Statistics(
            saved.seconds().discretize(),
            saved.seconds().solve(),
            saved.work(),
            figures,
            saved.history().stream()
                .map(at -> new Progress(at.phase(), at.best(), at.bound(), at.seconds()))
                .toList()),
        new SelectionResult.Outcome(
            saved.ending(), saved.provenance().services(), saved.warnings()));
  }

  private static Samples samples(Training training) {
    int size = training.samples().size();
    require(training.classes().size() == size, "training.classes", "one class for each sample");
    Samples samples = Samples.of(training.samples(), training.classes());
    for (var column : training.annotations().entrySet()) {
      require(
          column.getValue().size() == size,
          "training.annotations." + column.getKey(),
          "one value for each sample");
      samples = samples.withAnnotation(column.getKey(), column.getValue());
    }
    return samples;
  }

  private static SelectionResult.Solution solution(ResultDocument saved, Samples samples) {
    List<DiscreteFeature> features = new ArrayList<>();
    Map<String, Substitutes> substitutes = new HashMap<>();
    for (Chosen chosen : saved.features()) {
      String path = "features[" + features.size() + "]";
      JsonValue levels = new JsonValue(path + ".levels", chosen.levels());
      features.add(LevelString.parse(levels, chosen.rule().candidate(path), samples.size()));
      chosen.substitutes().ifPresent(found -> substitutes.put(chosen.rule().name(), found));
    }
    return new SelectionResult.Solution(
        new DiscreteTable(samples, List.copyOf(features)),
        saved.alpha(),
        saved.beta(),
        Map.copyOf(substitutes),
        saved.swapOptimal());
  }

  private static Bottleneck bottleneck(HardPairs found, List<String> names) {
    List<Bottleneck.Suspect> suspects = new ArrayList<>();
    for (Suspect sample : found.samples()) {
      int row = sample.row();
      require(
          row >= 0 && row < names.size() && names.get(row).equals(sample.name()),
          "bottleneck.samples[" + suspects.size() + "].row",
          "the row of " + sample.name());
      suspects.add(new Bottleneck.Suspect(row, sample.pairs(), sample.alphaMaxWithout()));
    }
    return new Bottleneck(found.pairs(), found.separatedBy(), suspects);
  }

  private static Bound bound(int value, Proof proof) {
    return new Bound(
        value,
        proof.certified(),
        proof.certificate().map(ResultReader::certificate).orElse(null),
        proof.searchedBy().orElse(null));
  }

  private static SearchProof search(Proof proof) {
    return new SearchProof(proof.steps(), proof.proofFile());
  }

  private static Certificate certificate(Duals saved) {
    return new Certificate(
        saved.alpha(), saved.beta(), saved.duals().stream().map(ResultReader::dual).toList());
  }

  private static Certificate.Dual dual(JsonValue dual) {
    List<JsonValue> parts = dual.list(Function.identity());
    if (parts.size() != 3) {
      throw dual.expected("two rows and a weight");
    }
    return new Certificate.Dual(
        parts.get(0).integer(), parts.get(1).integer(), parts.get(2).number());
  }
}

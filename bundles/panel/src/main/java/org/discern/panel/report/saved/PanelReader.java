package org.discern.panel.report.saved;

import static org.discern.report.json.MalformedResultException.require;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.evaluation.report.saved.Scores;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.RunContext;
import org.discern.panel.report.saved.PanelDocument.Chosen;
import org.discern.panel.report.saved.PanelDocument.HeldOutScore;
import org.discern.panel.report.saved.PanelDocument.Paired;
import org.discern.panel.report.saved.PanelDocument.Proof;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedPanel;
import org.discern.report.json.JsonValue;
import org.discern.report.json.MalformedResultException;
import org.discern.report.json.Provenance;
import org.discern.report.json.SavedFile;

/** A {@link PanelDocument} as a run. Keys that it does not know count only in the checksum. */
public final class PanelReader {
  private PanelReader() {}

  public static SavedPanel read(SavedFile file) {
    return file.open(
        PanelDocument.FORMAT, root -> panel(root.as(PanelDocument.class), file.checksumHolds()));
  }

  private static SavedPanel panel(PanelDocument saved, boolean checksumHolds) {
    Provenance provenance = saved.provenance().common();
    OptionValues options =
        provenance.values(PanelOptions.RECORDED).with(RequestOptions.SEED, provenance.seed());
    ReadOptions reading = new ReadOptions(provenance.readOptions());
    PanelResult.Input input =
        new PanelResult.Input(
            provenance.input().origin(),
            new TreeMap<>(saved.shape().classes()),
            saved.shape().featuresRead(),
            saved.allowed(),
            saved.differencesAmong(),
            saved.assayNoise().orElse(0),
            saved.lineages());
    require(
        saved.lineages().isEmpty() || saved.lineages().keySet().equals(input.classSizes().keySet()),
        "lineages",
        "an entry for each class");
    List<ChosenFeature> features =
        IntStream.range(0, saved.features().size())
            .mapToObj(
                i ->
                    feature(
                        saved.features().get(i), input.classSizes().size(), "features[" + i + "]"))
            .toList();
    boolean old = saved.format() <= PanelFormat2.FORMAT;
    Proof proof = saved.proof();
    PanelResult panel =
        new PanelResult(
            request(options, saved.provenance().costs()),
            input,
            features,
            new LossBound(
                saved.loss(),
                saved.chanceLoss(),
                saved.lossLowerBound(),
                proof.certified(),
                proof.point(),
                proof.budgetPrice(),
                proof.nodes()),
            checks(saved),
            old
                ? PanelFormat2.model(saved, features, input, reading)
                : saved.classifier().as(PanelModel.class),
            saved.targeted(),
            new PanelResult.Outcome(
                saved.ending(),
                saved.seconds().solve(),
                saved.work(),
                saved.heuristics(),
                saved.warnings()));
    check(panel.model().classifier(), "classifier");
    panel.targeted().ifPresent(model -> check(model.classifier(), "targeted"));
    RunContext context =
        new RunContext(
            old ? PanelFormat2.readOptions(reading) : reading,
            saved.seconds().total(),
            provenance.versions());
    PanelRun run =
        new PanelRun(panel, context, saved.seconds().read(), options.find(PanelOptions.COSTS));
    return new SavedPanel(
        run, saved.shape().samples(), saved.k(), saved.gap(), saved.status(), checksumHolds);
  }

  static PanelRequest request(OptionValues options, Map<String, Double> costs) {
    try {
      return PanelOptions.request(options, costs);
    } catch (DiscernException e) {
      throw new MalformedResultException(Message.of("in provenance, ", e.text()));
    }
  }

  private static ChosenFeature feature(Chosen saved, int classes, String path) {
    requireByClass(saved.means(), classes, path + ".means");
    requireByClass(saved.sharesAbove(), classes, path + ".sharesAbove");
    if (!saved.counts().isEmpty()) {
      requireByClass(saved.counts(), classes, path + ".counts");
    }
    return new ChosenFeature(
        saved.named().name(),
        saved.named().annotations(),
        saved.included(),
        saved.cost(),
        new ChosenFeature.Profile(
            saved.highIn(),
            saved.cut(),
            saved.category(),
            orNan(saved.means()),
            orNan(saved.sharesAbove()),
            saved.counts()),
        saved.lossWithout(),
        saved.substitutes().stream()
            .map(
                it ->
                    new ChosenFeature.Substitute(
                        it.named().name(), it.named().annotations(), it.loss()))
            .toList());
  }

  private static List<Double> orNan(List<OptionalDouble> values) {
    return values.stream().map(value -> value.orElse(Double.NaN)).toList();
  }

  private static PanelChecks checks(PanelDocument saved) {
    Paired paired = saved.paired();
    return new PanelChecks(
        saved.heldOut().map(score -> heldOut(score, saved.features())),
        confusion(saved.training(), "training"),
        saved.suspects(),
        new PanelChecks.Separation(
            saved.alpha(), saved.beta(), saved.separated(), paired.samples(), paired.exact()),
        saved.distances(),
        saved.noise());
  }

  private static HeldOut heldOut(HeldOutScore score, List<Chosen> features) {
    Map<String, Integer> chosenIn = new TreeMap<>();
    for (int i = 0; i < features.size(); i++) {
      JsonValue folds =
          new JsonValue("features[" + i + "].folds", features.get(i).folds().orElse(null));
      chosenIn.put(features.get(i).named().name(), folds.integer());
    }
    List<Double> interval = score.interval();
    require(interval.size() == 2, "heldOut.interval", "two numbers");
    return new HeldOut(
        confusion(score.scores(), "heldOut"),
        interval.get(0),
        interval.get(1),
        score.folds(),
        score.group(),
        score.caveat(),
        chosenIn,
        score.sizes(),
        score.figures());
  }

  private static Confusion confusion(Scores scores, String path) {
    Confusion confusion = scores.confusion();
    int classes = confusion.classes().size();
    requireByClass(confusion.counts(), classes, path + ".confusion.counts");
    for (int i = 0; i < classes; i++) {
      requireByClass(confusion.counts().get(i), classes, path + ".confusion.counts[" + i + "]");
    }
    requireByClass(confusion.unclassified(), classes, path + ".confusion.unclassified");
    return confusion;
  }

  private static void check(PanelClassifier classifier, String path) {
    int classes = classifier.classes().size();
    requireByClass(classifier.intercepts(), classes, path + ".intercepts");
    for (int i = 0; i < classifier.terms().size(); i++) {
      requireByClass(
          classifier.terms().get(i).weights(), classes, path + ".terms[" + i + "].weights");
    }
  }

  private static void requireByClass(List<?> list, int classes, String path) {
    require(list.size() == classes, path, "a list with an entry for each class");
  }
}

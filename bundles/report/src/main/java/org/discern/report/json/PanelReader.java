package org.discern.report.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.HeldOut;
import org.discern.internal.panel.LossBound;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelModel;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.FirstRelease;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.SavedPanel;

/** Reads what {@link PanelWriter} wrote. Keys that it does not know count only in the checksum. */
final class PanelReader {
  private PanelReader() {}

  static SavedPanel read(JsonValue root, boolean checksumHolds) {
    JsonValue provenance = root.get("provenance");
    JsonValue seconds = root.get("seconds");
    OptionValues options =
        RequestJson.values(provenance.get("options"), PanelOptions.RECORDED)
            .with(RequestOptions.SEED, provenance.get("seed").wholeNumber());
    PanelResult.Input input = input(root);
    ReadOptions reading = new ReadOptions(provenance.get("readOptions").map(JsonValue::text));
    List<ChosenFeature> features =
        root.get("features").list(feature -> feature(feature, input.classSizes().size()));
    boolean first = root.get("format").integer() < PanelWriter.FORMAT;
    PanelChecks checks = checks(root);
    PanelResult panel =
        new PanelResult(
            request(options, provenance.get("costs").mapIfAny(JsonValue::number)),
            input,
            features,
            bound(root),
            checks,
            first
                ? firstModel(root.get("classifier"), features, checks, input, reading)
                : model(root.get("classifier")),
            root.get("targeted").optional().map(PanelReader::model),
            new PanelResult.Outcome(
                root.get("ending").constant(PanelResult.Ending.class),
                seconds.get("solve").seconds(),
                root.get("work").wholeNumber(),
                root.get("warnings").list(JsonValue::text)));
    RunContext context =
        new RunContext(
            first ? FirstRelease.readOptions(reading) : reading,
            seconds.get("total").seconds(),
            provenance.get("versions").map(JsonValue::text));
    return new SavedPanel(
        new PanelRun(
            panel, context, seconds.get("read").seconds(), options.find(PanelOptions.COSTS)),
        root.get("samples").integer(),
        root.get("k").integer(),
        root.get("gap").number(),
        root.get("status").text(),
        checksumHolds);
  }

  private static PanelRequest request(OptionValues options, Map<String, Double> costs) {
    try {
      return PanelOptions.request(options, costs);
    } catch (DiscernException e) {
      throw new MalformedResultException(Message.of("in provenance, ", e.text()));
    }
  }

  private static PanelResult.Input input(JsonValue root) {
    return new PanelResult.Input(
        ResultReader.origin(root.get("provenance").get("input")),
        new TreeMap<>(root.get("classes").map(JsonValue::integer)),
        root.get("featuresRead").integer(),
        root.get("allowed").integer(),
        root.get("differencesAmong").listIfAny(JsonValue::text));
  }

  private static ChosenFeature feature(JsonValue feature, int classes) {
    return new ChosenFeature(
        feature.get("name").text(),
        feature.get("annotations").mapIfAny(JsonValue::text),
        feature.get("included").flag(),
        optionalNumber(feature.get("cost")),
        new ChosenFeature.Profile(
            feature.get("highIn").list(JsonValue::text),
            optionalNumber(feature.get("cut")),
            optionalText(feature.get("category")),
            byClass(feature.get("means"), classes, PanelReader::numberOrNan),
            byClass(feature.get("sharesAbove"), classes, PanelReader::numberOrNan)),
        feature.get("lossWithout").number(),
        feature
            .get("substitutes")
            .list(
                other ->
                    new ChosenFeature.Substitute(
                        other.get("name").text(),
                        other.get("annotations").mapIfAny(JsonValue::text),
                        other.get("loss").number())));
  }

  private static LossBound bound(JsonValue root) {
    JsonValue proof = root.get("proof");
    return new LossBound(
        root.get("loss").number(),
        root.get("chanceLoss").number(),
        root.get("lossLowerBound").number(),
        proof.get("certified").number(),
        proof.get("point").map(JsonValue::number),
        proof.get("budgetPrice").number(),
        proof.get("nodes").wholeNumber());
  }

  private static PanelChecks checks(JsonValue root) {
    return new PanelChecks(
        root.get("heldOut").optional().map(score -> heldOut(score, root.get("features"))),
        confusion(root.get("training").get("confusion")),
        root.get("suspects")
            .list(
                suspect ->
                    new PanelChecks.Suspect(
                        suspect.get("name").text(),
                        suspect.get("class").text(),
                        suspect.get("looksLike").text(),
                        suspect.get("probability").number())),
        new PanelChecks.Separation(
            root.get("alpha").integer(),
            root.get("beta").integer(),
            root.get("separated").number(),
            root.get("paired").get("samples").integer(),
            root.get("paired").get("exact").flag()),
        root.get("noise")
            .optional()
            .map(
                noise ->
                    new PanelChecks.Noise(
                        noise.get("shuffles").integer(),
                        noise.get("leastLoss").number(),
                        noise.get("matched").flag())));
  }

  private static HeldOut heldOut(JsonValue score, JsonValue features) {
    Map<String, Integer> chosenIn = new TreeMap<>();
    features
        .list(feature -> feature)
        .forEach(
            feature -> chosenIn.put(feature.get("name").text(), feature.get("folds").integer()));
    List<Double> interval = score.get("interval").list(JsonValue::number);
    if (interval.size() != 2) {
      throw score.get("interval").expected("two numbers");
    }
    return new HeldOut(
        confusion(score.get("confusion")),
        interval.get(0),
        interval.get(1),
        score.get("folds").integer(),
        optionalText(score.get("group")),
        optionalText(score.get("caveat")),
        chosenIn);
  }

  private static PanelModel model(JsonValue json) {
    return new PanelModel(
        classifier(json),
        ReferenceJson.read(json.get("reference")),
        new PanelModel.Calibration(
            json.get("temperature").number(),
            optionalNumber(json.get("heldOutAccuracy")),
            json.get("alarm")
                .optional()
                .map(
                    alarm ->
                        new PanelModel.Alarm(
                            alarm.get("above").number(), alarm.get("falseAlarms").number()))));
  }

  /** Of format 2. All that it knows of its accuracy is whether shuffled classes did as well. */
  private static PanelModel firstModel(
      JsonValue json,
      List<ChosenFeature> features,
      PanelChecks checks,
      PanelResult.Input input,
      ReadOptions reading) {
    Map<String, FirstRelease.TermScale> scales = new HashMap<>();
    for (JsonValue term : json.get("terms").list(each -> each)) {
      JsonValue scale = term.get("scale");
      if (term.get("subtracted").value() == null && term.get("category").value() == null) {
        scales.put(
            term.get("feature").text(),
            new FirstRelease.TermScale(
                numberOrNan(scale.get("mean")),
                numberOrNan(scale.get("deviation")),
                numberOrNan(scale.get("lowestClassMean")),
                numberOrNan(scale.get("highestClassMean"))));
      }
    }
    PanelClassifier classifier = classifier(json);
    boolean noise = checks.noise().filter(PanelChecks.Noise::matched).isPresent();
    return new PanelModel(
        classifier,
        FirstRelease.reference(classifier, features, scales, input, reading),
        new PanelModel.Calibration(
            noise ? PanelModel.Calibration.LEAST_TEMPERATURE : 1,
            OptionalDouble.empty(),
            Optional.empty()));
  }

  private static Confusion confusion(JsonValue matrix) {
    List<String> classes = matrix.get("classes").list(JsonValue::text);
    Function<JsonValue, List<Integer>> row =
        counts -> byClass(counts, classes.size(), JsonValue::integer);
    return new Confusion(
        classes,
        byClass(matrix.get("counts"), classes.size(), row),
        row.apply(matrix.get("unclassified")));
  }

  private static PanelClassifier classifier(JsonValue classifier) {
    List<String> classes = classifier.get("classes").list(JsonValue::text);
    return new PanelClassifier(
        classes,
        classifier.get("features").list(JsonValue::text),
        byClass(classifier.get("intercepts"), classes.size(), JsonValue::number),
        classifier.get("terms").list(term -> term(term, classes.size())),
        optionalText(classifier.get("batch")));
  }

  private static PanelClassifier.Term term(JsonValue term, int classes) {
    return new PanelClassifier.Term(
        term.get("feature").text(),
        optionalText(term.get("subtracted")),
        optionalText(term.get("category")),
        new PanelClassifier.Standardization(
            term.get("low").number(),
            term.get("high").number(),
            term.get("mean").number(),
            term.get("deviation").number()),
        term.get("batchOffsets").mapIfAny(JsonValue::number),
        byClass(term.get("weights"), classes, JsonValue::number));
  }

  private static <T> List<T> byClass(JsonValue list, int classes, Function<JsonValue, T> reader) {
    List<T> items = list.list(reader);
    if (items.size() != classes) {
      throw list.expected("a list with an entry for each class");
    }
    return items;
  }

  private static Optional<String> optionalText(JsonValue text) {
    return text.optional().map(JsonValue::text);
  }

  private static OptionalDouble optionalNumber(JsonValue number) {
    return number.value() == null ? OptionalDouble.empty() : OptionalDouble.of(number.number());
  }

  private static double numberOrNan(JsonValue number) {
    return optionalNumber(number).orElse(Double.NaN);
  }
}

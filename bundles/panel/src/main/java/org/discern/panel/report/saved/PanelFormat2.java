package org.discern.panel.report.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.table.ReadOptions;
import org.discern.evaluation.transfer.FirstRelease;
import org.discern.evaluation.transfer.Marginal;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.report.json.JsonValue;

/** The panels of version 0.1, whose classifier has no reference and no calibration. */
public final class PanelFormat2 {
  static final int FORMAT = 2;

  /** Few values lie so many deviations beyond the means of all classes. */
  private static final double REACH = 1.5;

  private PanelFormat2() {}

  /** What a numeric term says of its training values. */
  public record TermScale(
      OptionalDouble mean,
      OptionalDouble deviation,
      OptionalDouble lowestClassMean,
      OptionalDouble highestClassMean) {}

  static ReadOptions readOptions(ReadOptions saved) {
    return FirstRelease.readOptions(saved);
  }

  /** All that it knows of its accuracy is whether shuffled classes did as well. */
  static PanelModel model(
      PanelDocument saved,
      List<ChosenFeature> features,
      PanelResult.Input input,
      ReadOptions reading) {
    PanelClassifier classifier = saved.classifier().as(PanelClassifier.class);
    Map<String, TermScale> scales = new HashMap<>();
    for (JsonValue term : saved.classifier().get("terms").list(each -> each)) {
      if (term.get("subtracted").value() == null && term.get("category").value() == null) {
        scales.put(term.get("feature").text(), term.get("scale").as(TermScale.class));
      }
    }
    boolean noise = saved.noise().filter(PanelChecks.Noise::matched).isPresent();
    return new PanelModel(
        classifier,
        reference(classifier, features, scales, input, reading),
        new PanelModel.Calibration(
            noise ? PanelModel.Calibration.LEAST_TEMPERATURE : 1,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty()));
  }

  /**
   * A panel has each class's share above one cut, and the range of the classes' means. The shares
   * are of all batches together, and so say nothing of one.
   *
   * @param scales of the numeric features, by name
   */
  private static TrainingReference reference(
      PanelClassifier classifier,
      List<ChosenFeature> chosen,
      Map<String, TermScale> scales,
      PanelResult.Input input,
      ReadOptions reading) {
    List<Integer> sizes = List.copyOf(input.classSizes().values());
    List<Marginal> features = new ArrayList<>();
    for (String name : classifier.inputs()) {
      Optional<ChosenFeature> feature =
          chosen.stream().filter(each -> each.name().equals(name)).findAny();
      Map<String, String> annotations = feature.map(ChosenFeature::annotations).orElse(Map.of());
      Optional<Marginal.Spread> spread =
          Optional.ofNullable(scales.get(name))
              .filter(scale -> scale.deviation().orElse(0) > 0)
              .map(PanelFormat2::spread);
      List<String> categories =
          classifier.terms().stream()
              .filter(term -> term.feature().equals(name))
              .flatMap(term -> term.category().stream())
              .toList();
      features.add(
          feature
              .map(ChosenFeature::profile)
              .filter(profile -> profile.cut().isPresent() && classifier.batch().isEmpty())
              .map(profile -> twoBins(name, annotations, profile, sizes, spread))
              .orElse(FirstRelease.oneBin(name, annotations, categories, sizes, spread)));
    }
    return TrainingReference.ofHistograms(
        List.copyOf(features),
        sizes,
        Optional.empty(),
        FirstRelease.depth(reading, input.featuresRead()));
  }

  private static Marginal.Spread spread(TermScale scale) {
    double reach = REACH * scale.deviation().orElse(Double.NaN);
    return new Marginal.Spread(
        scale.lowestClassMean().orElse(Double.NaN) - reach,
        scale.highestClassMean().orElse(Double.NaN) + reach,
        0,
        scale.mean().orElse(Double.NaN),
        scale.deviation().orElse(Double.NaN));
  }

  private static Marginal twoBins(
      String name,
      Map<String, String> annotations,
      ChosenFeature.Profile profile,
      List<Integer> sizes,
      Optional<Marginal.Spread> spread) {
    List<List<Integer>> counts = new ArrayList<>();
    for (int c = 0; c < sizes.size(); c++) {
      double share = profile.sharesAbove().get(c);
      int above = (int) Math.round(share * sizes.get(c));
      counts.add(List.of(Double.isNaN(share) ? 0 : sizes.get(c) - above, above));
    }
    List<Double> cuts = List.of(profile.cut().orElseThrow());
    return new Marginal(
        name, annotations, List.of(), cuts, FirstRelease.within(cuts), List.copyOf(counts), spread);
  }
}

package org.discern.report.panel.saved;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.table.ReadOptions;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelModel;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.FirstRelease;
import org.discern.report.json.JsonValue;

/** The panels of version 0.1, whose classifier has no reference and no calibration. */
public final class PanelFormat2 {
  static final int FORMAT = 2;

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
    Map<String, FirstRelease.TermScale> scales = new HashMap<>();
    for (JsonValue term : saved.classifier().get("terms").list(each -> each)) {
      if (term.get("subtracted").value() == null && term.get("category").value() == null) {
        TermScale scale = term.get("scale").as(TermScale.class);
        scales.put(
            term.get("feature").text(),
            new FirstRelease.TermScale(
                scale.mean().orElse(Double.NaN),
                scale.deviation().orElse(Double.NaN),
                scale.lowestClassMean().orElse(Double.NaN),
                scale.highestClassMean().orElse(Double.NaN)));
      }
    }
    boolean noise = saved.noise().filter(PanelChecks.Noise::matched).isPresent();
    return new PanelModel(
        classifier,
        FirstRelease.reference(classifier, features, scales, input, reading),
        new PanelModel.Calibration(
            noise ? PanelModel.Calibration.LEAST_TEMPERATURE : 1,
            OptionalDouble.empty(),
            Optional.empty()));
  }
}

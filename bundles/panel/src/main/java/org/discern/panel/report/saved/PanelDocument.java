package org.discern.panel.report.saved;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.selection.Service;
import org.discern.evaluation.report.saved.Scores;
import org.discern.evaluation.result.ClassFigures;
import org.discern.internal.saved.Key;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.report.json.JsonValue;
import org.discern.report.json.Provenance;
import org.discern.report.json.Shape;

/**
 * The format of a saved panel, key by key. A model, its reference and a suspect are saved as the
 * records that they are.
 *
 * @param classifier a {@link PanelModel}, or less in {@link PanelFormat2}
 */
public record PanelDocument(
    int format,
    String kind,
    Optional<HeldOutScore> heldOut,
    @Key.Inline Shape shape,
    int allowed,
    @Key.OmitEmpty List<String> differencesAmong,
    @Key.OmitEmpty OptionalDouble assayNoise,
    @Key.OmitEmpty @Key.Sorted Map<String, String> lineages,
    int k,
    double loss,
    double lossLowerBound,
    double chanceLoss,
    double gap,
    String status,
    PanelResult.Ending ending,
    List<String> warnings,
    List<Chosen> features,
    @Key.OmitEmpty List<PanelChecks.ClassDistance> distances,
    int alpha,
    int beta,
    double separated,
    Paired paired,
    Scores training,
    List<Mistake> confused,
    List<PanelChecks.Suspect> suspects,
    @Key.OmitEmpty Optional<PanelChecks.Noise> noise,
    JsonValue classifier,
    Optional<PanelModel> targeted,
    Seconds seconds,
    long work,
    @Key.OmitEmpty List<Service> heuristics,
    Making provenance,
    Proof proof) {
  static final int FORMAT = 3;

  /** The balanced accuracy is among the scores too, and is declared here to come first. */
  public record HeldOutScore(
      double balancedAccuracy,
      List<Double> interval,
      double chance,
      boolean beatsChance,
      int samples,
      int folds,
      Optional<String> group,
      Optional<String> caveat,
      @Key.OmitEmpty OptionalDouble coarseBalancedAccuracy,
      @Key.OmitEmpty List<HeldOut.OfSize> sizes,
      @Key.Inline Scores scores,
      @Key.OmitEmpty List<ClassFigures> figures) {}

  public record Named(
      String name,
      @Key.OmitEmpty Optional<String> symbol,
      @Key.OmitEmpty @Key.Sorted Map<String, String> annotations) {}

  public record Chosen(
      @Key.Inline Named named,
      List<String> highIn,
      Optional<Integer> folds,
      double lossWithout,
      boolean included,
      @Key.OmitEmpty OptionalDouble cost,
      OptionalDouble cut,
      @Key.OmitEmpty Optional<String> category,
      List<OptionalDouble> means,
      List<OptionalDouble> sharesAbove,
      @Key.OmitEmpty List<Double> counts,
      List<Substitute> substitutes) {}

  public record Substitute(@Key.Inline Named named, double loss) {}

  public record Paired(int samples, boolean exact) {}

  public record Mistake(@Key("class") String actual, String takenFor, int samples) {}

  public record Seconds(Duration read, Duration solve, Duration total) {}

  public record Making(
      @Key.Inline Provenance common, @Key.OmitEmpty @Key.Sorted Map<String, Double> costs) {}

  public record Proof(
      double certified, long nodes, double budgetPrice, @Key.Sorted Map<String, Double> point) {}
}

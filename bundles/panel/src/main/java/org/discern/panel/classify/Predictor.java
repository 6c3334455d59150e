package org.discern.panel.classify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.Prediction;
import org.discern.evaluation.transfer.FeatureMatch;
import org.discern.evaluation.transfer.Rescaler;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.evaluation.transfer.Scale;
import org.discern.evaluation.transfer.Target;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelModel.Alarm;
import org.discern.panel.result.PanelModel.Calibration;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelPredictions.Row;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.Threshold;

/** Classifies new samples: finds the panel's features, sees to their scale, and scores them. */
public record Predictor(PanelResult panel, Table table) {
  /** A panel that has come less of the way from chance to perfect is weak. */
  private static final double WEAK = 0.35;

  private record Guess(int row, Optional<String> predicted) implements Prediction {}

  public PanelPredictions predict(Rescaling rescaling) {
    PanelClassifier classifier = panel.model().classifier();
    FeatureMatch match = FeatureMatch.of(panel.model().reference(), table, weights(classifier));
    Target main = target(panel.model());
    Function<Target, PanelModel> modelOf =
        target ->
            target.classify().equals(main.classify())
                ? panel.model()
                : panel.targeted().orElseThrow();
    Rescaler rescaler =
        new Rescaler(match, rescaling, main, panel.targeted().map(Predictor::target));
    List<String> batches = ClassScores.batches(classifier, table.samples());
    Row[] rows = new Row[batches.size()];
    List<Rescaler.Rescaled> parts = new ArrayList<>();
    IntStream.range(0, rows.length)
        .boxed()
        .collect(Collectors.groupingBy(batches::get, TreeMap::new, Collectors.toList()))
        .forEach(
            (batch, members) -> {
              int[] own = members.stream().mapToInt(row -> row).toArray();
              Rescaler.Rescaled part =
                  rescale(
                      () -> rescaler.rescale(own, target -> shifts(modelOf.apply(target), batch)),
                      batch);
              classify(modelOf.apply(part.target()), part, own, rows);
              parts.add(part);
            });
    Rescaler.Rescaled most =
        Collections.max(parts, Comparator.comparing(part -> part.scale().method()));
    Calibration calibration = modelOf.apply(most.target()).calibration();
    List<String> warnings = new ArrayList<>(match.notes());
    parts.stream()
        .map(Rescaler.Rescaled::scale)
        .filter(Scale::rescaled)
        .map(Scale::note)
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(warnings(calibration, List.of(rows)));
    return new PanelPredictions(
        classifier.classes(),
        panel.input().lineages(),
        table.origin(),
        table.samples(),
        table.features().size(),
        most.scale(),
        calibration.balancedAccuracy(),
        calibration.alarm().stream().mapToDouble(Alarm::falseAlarms).findAny(),
        List.of(rows),
        match.absent(),
        Optional.of(
                Confusion.of(
                    classifier.classes(),
                    table.samples(),
                    IntStream.range(0, rows.length)
                        .mapToObj(i -> new Guess(i, rows[i].predicted()))
                        .toList()))
            .filter(confusion -> confusion.total() > 0),
        warnings,
        calibration.threshold(),
        Optional.empty());
  }

  /** Adds to a refusal which batch it is about. */
  private Rescaler.Rescaled rescale(Supplier<Rescaler.Rescaled> rescaling, String batch) {
    try {
      return rescaling.get();
    } catch (DiscernException e) {
      Optional<String> column = panel.model().classifier().batch();
      Message more =
          batch.isEmpty()
              ? Message.of(
                  "\nIf the samples are of several batches, name their column with ",
                  Message.option("batch"),
                  ".")
              : Message.of("\nThis is about the samples of the batch " + batch + ".");
      throw column.isEmpty() ? e : new DiscernException(e.kind(), Message.of(e.text(), more), e);
    }
  }

  /** A panel of version 0.1 describes its training values with their shifts left in. */
  private static Map<String, Double> shifts(PanelModel model, String batch) {
    return model.reference().correlations().isEmpty()
        ? Map.of()
        : ClassScores.shifts(model.classifier(), batch);
  }

  private static void classify(PanelModel model, Rescaler.Rescaled part, int[] own, Row[] rows) {
    ClassScores scores =
        part.scale().rescaled()
            ? ClassScores.unshifted(model.classifier(), part.table())
            : ClassScores.of(model.classifier(), part.table());
    Optional<Alarm> alarm = model.calibration().alarm();
    double[] surprises = alarm.isPresent() ? scores.surprises(model.reference()) : new double[0];
    for (int i = 0; i < own.length; i++) {
      rows[own[i]] =
          scores.row(
              i,
              model.calibration().temperature(),
              alarm.isPresent() && surprises[i] > alarm.get().above());
      Row likeliest = rows[own[i]];
      rows[own[i]] =
          model
              .calibration()
              .threshold()
              .map(threshold -> threshold.call(likeliest, model.classifier().classes()))
              .orElse(likeliest);
    }
  }

  private static Target target(PanelModel model) {
    int classes = model.classifier().classes().size();
    return new Target(
        model.reference(),
        table -> ClassScores.unshifted(model.classifier(), table).classes(),
        HeldOut.skill(model.calibration().balancedAccuracy().orElse(1), classes) < WEAK);
  }

  /** For each class, the squared weight of each input. */
  static List<double[]> weights(PanelClassifier classifier) {
    List<String> inputs = classifier.inputs();
    double[][] weights = new double[classifier.classes().size()][inputs.size()];
    for (PanelClassifier.Term term : classifier.terms()) {
      for (String input :
          Stream.concat(Stream.of(term.feature()), term.subtracted().stream()).toList()) {
        int at = inputs.indexOf(input);
        for (int c = 0; c < weights.length; c++) {
          weights[c][at] += Math.pow(term.weights().get(c), 2);
        }
      }
    }
    return List.of(weights);
  }

  private List<String> warnings(Calibration calibration, List<Row> rows) {
    List<String> warnings = new ArrayList<>();
    if (calibration.balancedAccuracy().isEmpty()) {
      warnings.add(
          "No sample was held out when this panel was made, so its probabilities are likely too confident. Make it again to have them calibrated.");
    }
    if (Threshold.asked(panel.request()) && calibration.threshold().isEmpty()) {
      warnings.add(
          "Too few samples were held out to fix this panel's threshold, so each sample gets its likeliest class. Make the panel again.");
    }
    long blank = rows.stream().filter(row -> row.known() == 0).count();
    if (blank > 0) {
      warnings.add(
          blank
              + (blank == 1 ? " sample has" : " samples have")
              + " no value for any feature of the panel, and so no class.");
    }
    long unlike = rows.stream().filter(Row::unlike).count();
    double expected = rows.size() * calibration.alarm().map(Alarm::falseAlarms).orElse(0.0);
    if (unlike > 2 * expected + 3 * Math.sqrt(expected)) {
      warnings.add(
          "%d of the %d samples are unlike every training class, where about %d would be by chance. They are marked, and may be of a class that the panel does not know."
              .formatted(unlike, rows.size(), Math.round(expected)));
    }
    List<String> classes = panel.model().classifier().classes();
    List<String> strange =
        table.samples().classNames().stream().filter(name -> !classes.contains(name)).toList();
    if (!strange.isEmpty()) {
      warnings.add(
          "The panel knows no class "
              + String.join(" or ", strange)
              + ", so those samples are not scored.");
    }
    return warnings;
  }
}

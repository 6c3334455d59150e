package org.discern.audit.panels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.audit.ReferenceAudit;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Depth;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;

/** Checks that the classifiers which {@code apply} uses are the regressions of this table. */
record ClassifierAudit(PanelResult panel, Table table, PanelSamples samples, AuditLog log) {
  /** Since version 0.2, a classifier is fitted to at most so many. */
  static final int MOST_SAMPLES = 20_000;

  private static final double TOLERANCE = 1e-4;

  /** The solver stops when a step would gain under 10⁻⁶, which leaves slopes up to about this. */
  private static final double SLOPE = 3e-3;

  private static final double PANEL_TOTAL = 1000;

  void check() {
    Map<String, Feature> features = new HashMap<>();
    table.features().forEach(feature -> features.put(feature.name(), feature));
    PanelModel model = panel.model();
    fitted("classifier", model, features).ifPresent(this::checkMistakes);
    panel
        .targeted()
        .ifPresent(
            targeted ->
                fitted("classifier for the panel's genes alone", targeted, withinPanel(features)));
    // A panel of version 0.1 has no reference of its own.
    if (model.reference().correlations().isPresent()) {
      ReferenceAudit.check(model.reference(), table, panel.request().batch().isPresent(), log);
    }
    if (panel.checks().heldOut().isPresent()) {
      log.notRechecked(
          "The held-out score with its interval and the folds' choices, and what was fitted to them: the temperature of the probabilities, and the threshold for unlike samples.");
    }
    if (model.calibration().threshold().isPresent()) {
      log.notRechecked(
          "The threshold for the positive class, which was fixed on held-out samples.");
    }
    log.notRechecked("The labels that look wrong, and that no better substitutes exist.");
  }

  /** Returns the training samples' scores, if the classifier is right. */
  private Optional<double[][]> fitted(
      String what, PanelModel model, Map<String, Feature> features) {
    PanelClassifier classifier = model.classifier();
    TermAudit terms = new TermAudit(table, features, samples, panel.request().batch(), log);
    double temperature = model.calibration().temperature();
    if (!log.require(
            classifier.classes().equals(samples.classes)
                && terms.areOf(
                    panel.features().stream().map(ChosenFeature::name).toList(), classifier),
            "The %s is not of the panel's features and classes.".formatted(what))
        || !log.require(
            temperature > 0 && temperature <= 1,
            "The temperature of the %s is not above 0 and at most 1.".formatted(what))) {
      return Optional.empty();
    }
    List<double[]> columns = terms.standardised(what, classifier.terms()).orElse(null);
    if (columns == null) {
      return Optional.empty();
    }
    double[][] scores = new Softmax(samples).noScores();
    for (int i = 0; i < scores.length; i++) {
      for (int c = 0; c < scores[i].length; c++) {
        scores[i][c] = classifier.intercepts().get(c);
        for (int t = 0; t < columns.size(); t++) {
          scores[i][c] += classifier.terms().get(t).weights().get(c) * columns.get(t)[i];
        }
      }
    }
    boolean optimal =
        steepestSlope(classifier, columns, new Softmax(samples).descent(scores)) <= SLOPE;
    log.check(
        optimal,
        "The %s is the ridge logistic regression of these samples.".formatted(what),
        "The weights of the %s are not those that fit the table.".formatted(what));
    return Optional.of(scores).filter(any -> optimal);
  }

  /** The objective is convex, so it is least where no weight has a slope. */
  private static double steepestSlope(
      PanelClassifier classifier, List<double[]> columns, double[][] descent) {
    double steepest = 0;
    for (int t = 0; t <= columns.size(); t++) {
      for (int c = 0; c < descent[0].length; c++) {
        double slope =
            t < columns.size() ? classifier.terms().get(t).weights().get(c) / descent.length : 0;
        for (int i = 0; i < descent.length; i++) {
          slope -= descent[i][c] * (t < columns.size() ? columns.get(t)[i] : 1);
        }
        steepest = Math.max(steepest, Math.abs(slope));
      }
    }
    return steepest;
  }

  /** A sample whose two best classes all but tie may count for either. */
  private void checkMistakes(double[][] scores) {
    int[][] possible = new int[samples.classes.size()][samples.classes.size()];
    for (int i = 0; i < scores.length; i++) {
      double[] own = scores[i];
      double top = IntStream.of(samples.rivals(i)).mapToDouble(c -> own[c]).max().orElseThrow();
      for (int c : samples.rivals(i)) {
        possible[samples.classOf(i)][c] += own[c] >= top - TOLERANCE ? 1 : 0;
      }
    }
    Confusion stated = panel.checks().confusion();
    log.check(
        stated.classes().equals(samples.classes)
            && stated.total() == scores.length
            && IntStream.range(0, possible.length)
                .allMatch(
                    truth ->
                        IntStream.range(0, possible.length)
                            .allMatch(
                                c -> stated.counts().get(truth).get(c) <= possible[truth][c])),
        "It gets %s of the training samples right, as stated.".formatted(stated.correct()),
        "The classifier's mistakes on the training samples are not as stated.");
  }

  /** The panel's features, with each sample's counts scaled to one total over those alone. */
  private Map<String, Feature> withinPanel(Map<String, Feature> features) {
    double base = panel.model().reference().depth().map(Depth::base).orElse(Math.E);
    List<Feature> inputs =
        panel.model().classifier().inputs().stream()
            .map(features::get)
            .filter(each -> each != null && !each.nominal())
            .toList();
    double[] totals = new double[table.samples().size()];
    inputs.stream()
        .map(Feature::values)
        .forEach(
            logs ->
                Arrays.setAll(
                    totals,
                    row -> totals[row] + (logs[row] > 0 ? Math.pow(base, logs[row]) - 1 : 0)));
    Map<String, Feature> scaled = new HashMap<>(features);
    for (Feature feature : inputs) {
      double[] logs = feature.values();
      Arrays.setAll(
          logs,
          row ->
              logs[row] > 0
                  ? Math.log(1 + PANEL_TOTAL * (Math.pow(base, logs[row]) - 1) / totals[row])
                  : logs[row]);
      scaled.put(feature.name(), Feature.numeric(feature.name(), logs));
    }
    return scaled;
  }
}

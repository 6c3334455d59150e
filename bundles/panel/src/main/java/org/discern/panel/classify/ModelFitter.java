package org.discern.panel.classify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Depth;
import org.discern.evaluation.transfer.ReferenceBuilder;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelModel;

/** Fits what classifies new samples by a panel, on some samples of a table. */
public record ModelFitter(Table table, SampleSet samples, Optional<String> batch, Workers workers) {
  /** A classifier, and the table of its inputs that it was fitted in. */
  public record Fitted(PanelClassifier classifier, Table inputs, TrainingReference reference) {
    public PanelModel with(PanelModel.Calibration calibration) {
      return new PanelModel(classifier, reference, calibration);
    }
  }

  /**
   * The classifier with its reference. Batches shift the controls by unknown amounts, so with
   * batches there are none.
   *
   * @param whole whether the reference is to check a table's scale, and not only single samples
   */
  public Fitted fitted(PanelClassifier classifier, boolean whole, Optional<Depth> depth) {
    Table inputs = inputs(classifier.inputs());
    List<Feature> features =
        ClassScores.unshiftedInputs(
            classifier, inputs, ClassScores.batches(classifier, table.samples()));
    ReferenceBuilder builder = new ReferenceBuilder(table, samples.rows());
    return new Fitted(
        classifier,
        inputs,
        whole && batch.isEmpty() ? builder.whole(features, depth) : builder.only(features, depth));
  }

  private Table inputs(List<String> wanted) {
    Set<String> names = Set.copyOf(wanted);
    return new Table(
        table.samples(),
        table.features().stream().filter(feature -> names.contains(feature.name())).toList(),
        table.origin());
  }

  public LogisticRegression regression(List<Variable> panel, Budget budget) {
    return new LogisticRegression(
        samples.thinned(LogisticRegression.MOST_SAMPLES), panel, workers, budget);
  }

  /** The same panel for counts of its own genes alone, which are divided by their own total. */
  public Fitted targeted(List<Variable> panel, Depth depth, Budget budget) {
    Table within =
        new Table(
            table.samples(),
            depth.withinPanel(
                inputs(
                        panel.stream()
                            .flatMap(
                                each ->
                                    Stream.concat(
                                        Stream.of(each.feature()),
                                        Stream.ofNullable(each.subtracted())))
                            .map(Feature::name)
                            .toList())
                    .features()),
            table.origin());
    Map<String, Feature> byName =
        within.features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
    List<Variable> scaled = panel.stream().map(each -> each.in(byName)).toList();
    return new ModelFitter(within, samples, batch, workers)
        .fitted(regression(scaled, budget).classifier(batch), false, Optional.empty());
  }
}

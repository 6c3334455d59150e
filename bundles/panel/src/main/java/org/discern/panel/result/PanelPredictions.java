package org.discern.panel.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.api.panel.Predictions;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Scale;

/**
 * What a classifier made of a table.
 *
 * @param scale what was done about the table's scale; of several batches, the most
 * @param heldOutAccuracy the balanced one, of the model that was used
 * @param falseAlarms the share of ordinary samples that are marked as unlike; empty if none can be
 * @param rows one for each sample, in the table's order
 * @param absent the features that the panel needs and the table lacks
 * @param confusion of the samples that have one of the panel's classes, if any do
 */
public record PanelPredictions(
    List<String> classes,
    Map<String, String> lineages,
    Origin origin,
    Samples samples,
    int featuresRead,
    Scale scale,
    OptionalDouble heldOutAccuracy,
    OptionalDouble falseAlarms,
    List<Row> rows,
    List<String> absent,
    Optional<Confusion> confusion,
    List<String> warnings,
    Optional<Threshold> threshold,
    Optional<Prevalence> prevalence)
    implements Predictions {
  /**
   * One sample.
   *
   * @param known how many of the panel's features have a value in it
   * @param unlike whether it is unlike every training class
   */
  public record Row(
      Optional<String> predicted, List<Double> probabilities, int known, boolean unlike) {}

  /**
   * The likeliest coarse class, with the sum of its classes' probabilities. Empty without a
   * hierarchy, or a prediction.
   */
  public Optional<Map.Entry<String, Double>> lineage(int sample) {
    Map<String, Double> sums = new TreeMap<>();
    for (int c = 0;
        c < classes.size() && !lineages.isEmpty() && predicted(sample).isPresent();
        c++) {
      sums.merge(lineages.getOrDefault(classes.get(c), ""), probabilities(sample)[c], Double::sum);
    }
    return sums.entrySet().stream().max(Map.Entry.comparingByValue());
  }

  /**
   * The class if it is likelier than all others together; else the coarse class if that is; else
   * nothing.
   */
  public Optional<String> call(int sample) {
    return predicted(sample)
        .filter(any -> probability(sample).orElse(0.0) > 0.5)
        .or(() -> lineage(sample).filter(coarse -> coarse.getValue() > 0.5).map(Map.Entry::getKey));
  }

  @Override
  public Optional<String> predicted(int sample) {
    return rows.get(sample).predicted();
  }

  @Override
  public boolean unlike(int sample) {
    return rows.get(sample).unlike();
  }

  @Override
  public double[] probabilities(int sample) {
    double[] even = rows.get(sample).probabilities().stream().mapToDouble(each -> each).toArray();
    return prevalence.map(it -> it.adjust(even, classes)).orElse(even);
  }

  /** That of the predicted class. */
  public Optional<Double> probability(int sample) {
    return predicted(sample).map(name -> probabilities(sample)[classes.indexOf(name)]);
  }

  /** The same calls, with probabilities for this prevalence. */
  public PanelPredictions at(Prevalence given) {
    return new PanelPredictions(
        classes,
        lineages,
        origin,
        samples,
        featuresRead,
        scale,
        heldOutAccuracy,
        falseAlarms,
        rows,
        absent,
        confusion,
        warnings,
        threshold,
        Optional.of(given));
  }

  /** Of the samples that have one of the panel's classes. */
  public List<ClassFigures> figures() {
    return ClassFigures.of(
        classes,
        samples,
        IntStream.range(0, rows.size())
            .mapToObj(i -> new ClassFigures.Scored(i, predicted(i), rows.get(i).probabilities()))
            .toList(),
        1);
  }
}

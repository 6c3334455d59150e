package org.discern.audit.panels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Samples;
import org.discern.audit.AuditLog;
import org.discern.internal.table.Names;
import org.discern.panel.result.PanelChecks.ClassDistance;
import org.discern.panel.result.PanelResult;

/** Checks what a panel states of its loss's pairs, lineages and noise, and then its distances. */
record DistanceAudit(PanelResult panel, Samples labels, PanelSamples samples, AuditLog log) {
  /** The variance of counting, in natural logarithms. */
  private static final double COUNTING_NOISE = 0.3;

  /** Samples that were normalised to so many counts have none. */
  private static final double BULK_DEPTH = 100_000;

  /** A class has so many rivals over the number of classes. Of up to 45, that is all. */
  private static final int MOST_RIVALS = 4000;

  private static final int FEWEST_RIVALS = 4;

  /** Distances are saved with four places. */
  private static final double TOLERANCE = 1e-4;

  /** Empty if what the panel states defines no loss. */
  Optional<PanelLoss> check(PanelCandidates candidates, Map<String, Double> chosen) {
    if (!checkPairs() || !checkLineages() || !checkNoise()) {
      return Optional.empty();
    }
    DistanceLoss loss = new DistanceLoss(panel, samples, candidates);
    List<ClassDistance> stated = panel.checks().distances();
    double[] actual = loss.distances(chosen);
    List<String> wrong =
        IntStream.range(0, actual.length)
            .filter(
                p ->
                    !(Math.abs(stated.get(p).distance() - actual[p])
                        <= TOLERANCE * Math.max(1, actual[p])))
            .mapToObj(p -> stated.get(p).first() + " from " + stated.get(p).second())
            .toList();
    log.check(
        wrong.isEmpty(),
        "The distances between the classes are as stated.",
        "These distances are not as stated: %s.".formatted(Names.some(wrong)));
    return Optional.of(loss);
  }

  private boolean checkPairs() {
    int classes = samples.classes.size();
    BitSet[] met = Stream.generate(BitSet::new).limit(classes).toArray(BitSet[]::new);
    BitSet[] paired = Stream.generate(BitSet::new).limit(classes).toArray(BitSet[]::new);
    for (PanelSamples.Cell cell : samples.cells) {
      IntStream.of(cell.rivals()).filter(c -> c != cell.label()).forEach(met[cell.label()]::set);
    }
    for (ClassDistance pair : panel.checks().distances()) {
      int a = samples.classes.indexOf(pair.first());
      int b = samples.classes.indexOf(pair.second());
      if (a < 0 || b < 0 || !met[a].get(b) || paired[a].get(b)) {
        log.fault(
            "The pair of %s and %s is listed twice, or is not of two classes that share a batch."
                .formatted(pair.first(), pair.second()));
        return false;
      }
      paired[a].set(b);
      paired[b].set(a);
    }
    int rivals = Math.max(FEWEST_RIVALS, MOST_RIVALS / classes);
    List<String> wanting =
        IntStream.range(0, classes)
            .filter(c -> paired[c].cardinality() < Math.min(rivals, met[c].cardinality()))
            .mapToObj(samples.classes::get)
            .toList();
    boolean all = Arrays.equals(met, paired);
    if (!all && wanting.isEmpty()) {
      log.notRechecked(
          "That the listed pairs of classes are the nearest. The losses and the bound are for those pairs alone.");
    }
    return log.check(
        wanting.isEmpty(),
        all
            ? "The loss counts every two classes that can be compared."
            : "The loss pairs each class with at least %s others, or with all that share a batch with it."
                .formatted(rivals),
        "The listed pairs leave out rivals of these classes: %s.".formatted(Names.some(wanting)));
  }

  private boolean checkLineages() {
    Map<String, String> stated = panel.input().lineages();
    if (panel.request().hierarchy().isEmpty()) {
      return log.require(
          stated.isEmpty(), "The result states coarse classes, but no hierarchy was asked for.");
    }
    String column = panel.request().hierarchy().orElseThrow();
    List<String> values = labels.annotations().getOrDefault(column, List.of());
    Set<Map.Entry<String, String>> actual = new HashSet<>();
    for (int row = 0; row < values.size(); row++) {
      if (!values.get(row).isEmpty()) {
        actual.add(Map.entry(String.valueOf(labels.label(row)), values.get(row)));
      }
    }
    return log.check(
        actual.equals(stated.entrySet()) && stated.keySet().containsAll(samples.classes),
        "The coarse classes are those of %s in the table.".formatted(column),
        "The coarse classes are not those of %s in the table.".formatted(column));
  }

  private boolean checkNoise() {
    double stated = panel.input().assayNoise();
    double counting =
        panel
            .model()
            .reference()
            .depth()
            .filter(depth -> depth.total() < BULK_DEPTH)
            .map(depth -> COUNTING_NOISE / Math.pow(Math.log(depth.base()), 2))
            .orElse(0.0);
    return stated == 0
        || log.check(
            Math.abs(stated - counting) <= TOLERANCE * counting,
            "The assay's noise, a variance of %s, is that of counts at the saved depth."
                .formatted(PanelAudit.shown(stated)),
            "The assay's noise is stated as %s, but the saved depth makes it %s."
                .formatted(PanelAudit.shown(stated), PanelAudit.shown(counting)));
  }
}

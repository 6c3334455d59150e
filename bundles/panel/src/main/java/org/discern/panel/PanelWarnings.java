package org.discern.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.panel.PanelRequest;
import org.discern.panel.result.PanelResult.Ending;

/** What the user should know of a panel, each a full sentence. */
final class PanelWarnings {
  private final AllowedFeatures allowed;
  private final Candidates candidates;
  private final PanelRequest request;
  private final List<String> warnings = new ArrayList<>();

  PanelWarnings(AllowedFeatures allowed, Candidates candidates) {
    this.allowed = allowed;
    this.candidates = candidates;
    request = allowed.request;
  }

  void ofLimits(Ending ofUsualSearch, boolean untested, boolean roughFit) {
    if (ofUsualSearch == Ending.WORK_LIMIT) {
      warnings.add(
          "The work limit ran out before the usual search was done, so a better panel is likely. Raise the limit.");
    } else if (ofUsualSearch == Ending.TIME_LIMIT) {
      warnings.add(
          "The time limit ran out before the usual search was done, so a better panel is likely, and a faster machine would give another. Raise the limit.");
    }
    if (untested) {
      warnings.add(
          "The time limit ran out before the panel was tested on held-out samples, so its accuracy on new samples is unknown. Raise the limit.");
    }
    if (roughFit) {
      warnings.add(
          "The time limit ran out while the classifier was fitted, so its weights are approximate. Raise the limit.");
    }
  }

  void ofScore(boolean beatsChance, Optional<String> caveat) {
    if (!beatsChance) {
      warnings.add(
          "On held-out samples the panel does no better than chance could, so it may be noise.");
    }
    caveat.ifPresent(warnings::add);
  }

  /** The last argument is what a sample needs in order to take part. */
  void ofPanel(int[] panel, int size, String needed) {
    int unused = allowed.table.samples().size() - candidates.samples().size();
    if (unused > 0) {
      warnings.add(
          unused
              + (unused == 1 ? " sample takes" : " samples take")
              + " no part, for want of "
              + needed
              + ".");
    }
    List<String> constant =
        IntStream.of(panel)
            .mapToObj(candidates.features()::get)
            .filter(feature -> !feature.varies())
            .map(feature -> feature.variable().name())
            .toList();
    if (!constant.isEmpty()) {
      warnings.add(
          "The panel has features that do not vary in this table, and so add nothing here: "
              + FeatureNames.few(constant)
              + ".");
    }
    if (panel.length < size) {
      warnings.add(
          "The panel has "
              + panel.length
              + " features, not "
              + size
              + ", since none more that the budget allows was found to lower the loss.");
    }
    if (!candidates.differencesAmong().isEmpty()) {
      warnings.add(
          "Differences were formed only among the "
              + candidates.differencesAmong().size()
              + " features that tell the classes apart best alone.");
    }
    if (request.excludePattern().isPresent() && allowed.matched.isEmpty()) {
      warnings.add(
          "The pattern "
              + request.excludePattern().orElseThrow()
              + " matches no feature's name or gene symbol, so it excludes none. Letter case counts.");
    }
  }

  List<String> and(List<String> others) {
    return Stream.concat(warnings.stream(), others.stream()).toList();
  }
}

package org.discern.api.panel;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Features that are on their way to a panel. A step costs far less than computing a loss anew. For
 * one thread.
 */
@ProviderType
public interface PanelDraft {
  /** A feature, and the loss once it is added. */
  record Addition(int feature, double loss) {}

  /** Ascending. */
  int[] features();

  double loss();

  /** Adds a feature of the shortlist that it lacks. */
  void add(int feature);

  /** Removes a feature that it has. */
  void remove(int feature);

  /**
   * The best features to add, the best first: at most so many, with a loss below the cutoff, after
   * which the demands can still be met.
   */
  List<Addition> bestAdditions(int count, double cutoff);

  /** An allowed panel with these features, found at once, if there is one. */
  Optional<int[]> completed();
}

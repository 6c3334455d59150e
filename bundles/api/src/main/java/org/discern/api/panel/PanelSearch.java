package org.discern.api.panel;

import org.discern.api.Budget;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One turn of a {@link PanelHeuristic}. Features are numbers from 0, in the order of their names,
 * and a panel is an array of them. For one thread.
 */
@ProviderType
public interface PanelSearch {
  /** Losses and drafts count their own work in it. */
  Budget budget();

  long seed();

  /** The size of a panel; if costs are limited, the greatest. */
  int size();

  /** The number of features that a panel may take. */
  int features();

  String name(int feature);

  /** Those that every panel has. */
  int[] included();

  /** The included features, and those that look most useful. A draft can take only these. */
  int[] shortlist();

  /** The best panel so far. There is always one. */
  int[] best();

  /** Whether the features meet every demand: size, included features, markers and cost. */
  boolean allows(int[] panel);

  double loss(int[] features);

  /** A draft that has the included features. */
  PanelDraft draft();

  /** Offers a panel. A heuristic that offers one which is not allowed is set aside. */
  void propose(int[] panel);
}

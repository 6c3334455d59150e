package org.discern.api.panel;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A panel, and how good it is. Its loss measures how far the classes fall short of being set apart
 * from one another; less is better. Immutable. Later releases add to it.
 */
@ProviderType
public interface Panel {
  /** The request, with the size and the configured limits filled in. */
  PanelRequest request();

  /** The chosen features, beginning with the one that would be missed most. */
  List<? extends PanelFeature> features();

  /**
   * The balanced accuracy on held-out samples, with the features chosen anew without them. Empty if
   * the job was cancelled first, or the samples are too few.
   */
  OptionalDouble heldOutAccuracy();

  double loss();

  /** No panel that the request allows has a smaller loss. */
  double lossLowerBound();

  /** The loss of guessing, which is that of a panel with no features. */
  double chanceLoss();

  /**
   * The most that the panel may lack of the greatest possible fall in loss, from 0 to 1: (loss -
   * bound) / (chance - bound).
   */
  default double gap() {
    return optimal()
        ? 0
        : loss() >= chanceLoss()
            ? 1
            : (loss() - lossLowerBound()) / (chanceLoss() - lossLowerBound());
  }

  /** Whether the bound meets the loss. */
  default boolean optimal() {
    return lossLowerBound() >= loss();
  }

  /** What the user should know, each a full sentence. */
  List<String> warnings();
}

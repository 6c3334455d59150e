package org.discern.api.panel;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A chosen feature, and why it was chosen. Immutable. */
@ProviderType
public interface PanelFeature {
  /** Its name in the table, or {@code A-B} for a difference. */
  String name();

  /**
   * The classes in which it is high, the highest first. It tells these from the others. Empty if it
   * marks none. For a nominal feature, those in which its most telling category is frequent.
   */
  List<String> highIn();

  /** The panel's loss without this feature. */
  double lossWithout();
}

package org.discern.api.panel;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The classes that a panel gives to a table's samples, by their rows. Immutable. */
@ProviderType
public interface Predictions {
  /** The classes that the panel knows, sorted by name. */
  List<String> classes();

  /** The likeliest class; empty if the sample has no value for any feature of the panel. */
  Optional<String> predicted(int sample);

  /** The probability of each of {@link #classes}, if all were equally common. */
  double[] probabilities(int sample);

  /** Whether the sample is unlike every training class, so that its class is not to be trusted. */
  boolean unlike(int sample);

  /** What the user should know, each a full sentence. */
  List<String> warnings();
}

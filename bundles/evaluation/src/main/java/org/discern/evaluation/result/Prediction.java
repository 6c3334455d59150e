package org.discern.evaluation.result;

import java.util.Optional;

/** The class that a classifier of any kind gave to one sample. */
public interface Prediction {
  /** The sample's row in its table, from 0. */
  int row();

  /** Empty if nothing speaks for one class over another. */
  Optional<String> predicted();
}

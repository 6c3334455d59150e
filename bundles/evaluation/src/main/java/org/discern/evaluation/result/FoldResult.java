package org.discern.evaluation.result;

import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;

/** One split: what was chosen without the held-out samples, and what it made of them. */
public interface FoldResult {
  /** What choosing from the fold's training samples would tell the user. */
  record Failure(DiscernException.Kind kind, Message reason) {}

  /** From 1. */
  int repeat();

  /** From 1, within the repeat. */
  int number();

  /** None if the fold has no answer. */
  List<String> features();

  /** Why it has no answer. */
  Optional<Failure> failure();

  /** One for each held-out sample, with no class if the fold has no answer. */
  List<? extends Prediction> predictions();
}

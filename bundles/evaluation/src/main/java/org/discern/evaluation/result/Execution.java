package org.discern.evaluation.result;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;

/**
 * How the tasks of a cross-validation are run, which does not change its result.
 *
 * @param notices takes, on any thread, what the user should hear before the end
 */
public record Execution(Optional<Checkpoint> checkpoint, Consumer<Message> notices) {
  /** Nothing is saved, and nobody is told. */
  public static final Execution PLAIN = new Execution(Optional.empty(), notice -> {});

  /**
   * Where each task that has ended is saved. Tasks are taken from there only if the table was read
   * in the same way, by the same version.
   */
  public record Checkpoint(Path folder, ReadOptions reading, String version) {}

  /** One of several equal shares of the tasks, numbered from 1. */
  public record Part(int number, int parts) {
    public boolean has(int task) {
      return task % parts == number - 1;
    }
  }

  /**
   * How far a part has come.
   *
   * @param done those of its tasks that are saved, by this run or an earlier one
   */
  public record PartOutcome(Part part, int tasks, int done) {}
}

package org.discern.evaluation.folds;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.discern.api.Message;

/** Counts the folds that end, and says once how long a long run will take. Thread-safe. */
final class TimeEstimate {
  /** Before this, the JIT is still at work and the pace says little. */
  private static final Duration FIRST_LOOK = Duration.ofSeconds(8);

  private static final Duration LONG = Duration.ofMinutes(2);

  private final long total;
  private final LongSupplier nanos;
  private final Consumer<Message> notices;
  private final boolean provided;
  private final long start;
  private long done;
  private boolean told;

  /**
   * Starts the clock.
   *
   * @param provided whether the run is saved or shared already, so that it needs no advice
   */
  TimeEstimate(long folds, LongSupplier nanos, Consumer<Message> notices, boolean provided) {
    total = folds;
    this.nanos = nanos;
    this.notices = notices;
    this.provided = provided;
    start = nanos.getAsLong();
  }

  /** Notes that so many more have ended, and returns the stage to show. */
  synchronized String advance(int folds) {
    done += folds;
    Duration elapsed = Duration.ofNanos(nanos.getAsLong() - start);
    if (!told && done > 1 && elapsed.compareTo(FIRST_LOOK) >= 0) {
      Duration left = elapsed.dividedBy(done).multipliedBy(total - done);
      told = left.compareTo(LONG) >= 0;
      if (told) {
        notices.accept(notice(left));
      }
    }
    return "Fold " + Math.min(total, done + 1) + " of " + total;
  }

  private Message notice(Duration left) {
    Message estimate =
        Message.of(
            "at the pace of the first " + done + " folds, the other " + (total - done),
            " will take about " + words(left) + ".");
    return provided
        ? estimate
        : Message.of(
            estimate,
            "\nWith ",
            Message.option("checkpoint", "DIR"),
            " a run that is stopped goes on where it was. With ",
            Message.option("part", "I/N"),
            " too, N machines share the work, as they do on Spark.");
  }

  private static String words(Duration time) {
    if (time.toHours() >= 48) {
      return time.toDays() + " days";
    }
    return time.toHours() >= 2 ? time.toHours() + " hours" : time.toMinutes() + " minutes";
  }
}

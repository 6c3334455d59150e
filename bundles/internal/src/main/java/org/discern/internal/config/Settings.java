package org.discern.internal.config;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The configuration at one moment. Immutable, so a job keeps the one that it was submitted under.
 *
 * @param values all valid. Only the ids of plug-ins and the work limit may be absent.
 */
public record Settings(Map<Setting, String> values) {
  public Settings {
    values = Map.copyOf(values);
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  /** The value of a setting that is a whole number. */
  public int number(Setting setting) {
    return Integer.parseInt(get(setting).orElseThrow());
  }

  /** The limits that were asked for, and the configured ones for those that were not. */
  public Limits limits(Optional<Duration> time, OptionalLong work, OptionalInt threads) {
    double seconds = Double.parseDouble(get(Setting.TIME_LIMIT).orElseThrow());
    return new Limits(
        time.orElse(Duration.ofNanos(Math.round(seconds * 1e9))),
        work.isPresent()
            ? work
            : get(Setting.WORK_LIMIT).stream().mapToLong(Long::parseLong).findAny(),
        threads.orElse(number(Setting.THREADS)));
  }
}

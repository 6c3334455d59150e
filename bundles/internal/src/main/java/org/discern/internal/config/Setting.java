package org.discern.internal.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The keys of the configuration. Each is promised for ever. */
public enum Setting {
  DISCRETIZER("discretizer"),
  METHOD("method"),
  LP("lp"),
  MIP("mip"),
  /** In seconds. */
  TIME_LIMIT("timeLimit"),
  WORK_LIMIT("workLimit"),
  /** For each job. */
  THREADS("threads"),
  RUNNING_JOBS("runningJobs"),
  QUEUED_JOBS("queuedJobs"),
  LISTED_JOBS("listedJobs"),
  JOB_FOLDER("jobFolder");

  /** The configuration's name in Configuration Admin. */
  public static final String PID = "org.discern";

  private final String key;

  Setting(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  /** What is wrong with a value, whatever is installed. */
  public Optional<String> fault(String value) {
    Optional<String> wanted =
        switch (this) {
          case DISCRETIZER, METHOD, LP, MIP -> Optional.empty();
          case TIME_LIMIT ->
              unless(
                  value.matches("\\d{1,9}(\\.\\d{1,9})?") && Double.parseDouble(value) > 0,
                  "a number of seconds above 0");
          case WORK_LIMIT ->
              unless(
                  value.matches("\\d{1,18}") && Long.parseLong(value) > 0, "a whole number from 1");
          case THREADS, RUNNING_JOBS -> between(1, 1000, value);
          case QUEUED_JOBS, LISTED_JOBS -> between(0, 100_000, value);
          case JOB_FOLDER -> unless(absolutePath(value), "an absolute path");
        };
    return wanted.map(kind -> key + " must be " + kind + ", not " + value);
  }

  private static Optional<String> between(int least, int most, String value) {
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    return unless(
        least <= number && number <= most, "a whole number from " + least + " to " + most);
  }

  private static boolean absolutePath(String value) {
    try {
      return Path.of(value).isAbsolute();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<String> unless(boolean valid, String wanted) {
    return valid ? Optional.empty() : Optional.of(wanted);
  }
}

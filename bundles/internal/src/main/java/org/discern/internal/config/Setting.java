package org.discern.internal.config;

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
}

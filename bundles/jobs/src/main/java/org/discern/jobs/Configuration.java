package org.discern.jobs;

import org.discern.internal.config.Setting;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The metatype of the configuration, for consoles and editors. {@link SettingsReader} reads the
 * values itself, so that one bad value spoils no other.
 */
@ObjectClassDefinition(
    id = Setting.PID,
    name = "Discern",
    description = "The defaults of a request, and the bounds on jobs. A change needs no restart.")
@interface Configuration {
  @AttributeDefinition(
      name = "Discretizer",
      required = false,
      description = "The id of the default discretizer; else the best ranked.")
  String discretizer();

  @AttributeDefinition(
      name = "Method",
      required = false,
      description = "The id of the default method or heuristic.")
  String method() default "auto";

  @AttributeDefinition(
      name = "LP backend",
      required = false,
      description = "The id of the default LP backend; else the best ranked.")
  String lp();

  @AttributeDefinition(
      name = "MIP backend",
      required = false,
      description = "The id of the default MIP backend; else the best ranked.")
  String mip();

  @AttributeDefinition(
      name = "Time limit",
      required = false,
      description = "The seconds that a job may spend on solving.")
  double timeLimit() default SettingsReader.TIME_LIMIT_SECONDS;

  @AttributeDefinition(
      name = "Work limit",
      required = false,
      min = "1",
      description = "A limit in counted work, for repeatable runs; else none.")
  long workLimit();

  @AttributeDefinition(
      name = "Threads",
      required = false,
      min = "1",
      max = "1000",
      description = "The threads of each job; else one for each core.")
  int threads();

  @AttributeDefinition(
      name = "Running jobs",
      required = false,
      min = "1",
      max = "1000",
      description = "The most jobs that run at once.")
  int runningJobs() default SettingsReader.RUNNING_JOBS;

  @AttributeDefinition(
      name = "Queued jobs",
      required = false,
      min = "0",
      max = "100000",
      description = "The most jobs that wait. Each holds its table in memory.")
  int queuedJobs() default SettingsReader.QUEUED_JOBS;

  @AttributeDefinition(
      name = "Listed jobs",
      required = false,
      min = "0",
      max = "100000",
      description = "The most ended jobs that are listed. Older ones stay on disk.")
  int listedJobs() default SettingsReader.LISTED_JOBS;

  @AttributeDefinition(
      name = "Job folder",
      required = false,
      description = "Where background jobs are saved; else discern/jobs in Karaf's data folder.")
  String jobFolder();
}

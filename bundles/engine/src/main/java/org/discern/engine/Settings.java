package org.discern.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.config.Setting;

/**
 * The configuration in force. Immutable, so a job keeps the one that it was submitted under.
 *
 * @param values the configured values, all valid
 * @param complaints a full sentence for each entry that was refused
 */
record Settings(Map<Setting, String> values, List<String> complaints) {
  static final Settings NONE = new Settings(Map.of(), List.of());
  static final int TIME_LIMIT_SECONDS = 30;
  static final int RUNNING_JOBS = 4;
  static final int QUEUED_JOBS = 32;
  static final int LISTED_JOBS = 100;

  /**
   * The settings after a change. A key that is absent or blank goes back to its default, and one
   * with a bad value stays as it was.
   */
  Settings changedTo(Map<String, ?> properties) {
    Map<Setting, String> next = new HashMap<>();
    List<String> refused = new ArrayList<>();
    new TreeMap<String, Object>(properties)
        .forEach(
            (key, given) -> {
              String value = given.toString().strip();
              Optional<Setting> setting =
                  Stream.of(Setting.values()).filter(s -> s.key().equalsIgnoreCase(key)).findAny();
              if (setting.isEmpty() && !ofTheContainer(key)) {
                refused.add(complaint("there is no key " + key + ". The keys are " + keys()));
              } else if (setting.isPresent() && !value.isEmpty()) {
                Optional<String> fault = fault(setting.get(), value);
                fault.map(Settings::complaint).ifPresent(refused::add);
                (fault.isEmpty() ? Optional.of(value) : get(setting.get()))
                    .ifPresent(kept -> next.put(setting.get(), kept));
              }
            });
    return new Settings(Map.copyOf(next), List.copyOf(refused));
  }

  /** What is wrong with a value, whatever is installed. */
  static Optional<String> fault(Setting setting, String value) {
    Optional<String> wanted =
        switch (setting) {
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
    return wanted.map(kind -> setting.key() + " must be " + kind + ", not " + value);
  }

  Optional<String> get(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  int runningJobs() {
    return number(Setting.RUNNING_JOBS, RUNNING_JOBS);
  }

  int queuedJobs() {
    return number(Setting.QUEUED_JOBS, QUEUED_JOBS);
  }

  int listedJobs() {
    return number(Setting.LISTED_JOBS, LISTED_JOBS);
  }

  /** The request with its limits filled in. */
  SelectionRequest limited(SelectionRequest request) {
    SelectionRequest.Builder filled = request.toBuilder();
    if (request.timeLimit().isEmpty()) {
      double seconds =
          get(Setting.TIME_LIMIT).map(Double::valueOf).orElse(1.0 * TIME_LIMIT_SECONDS);
      filled.timeLimit(Duration.ofNanos(Math.round(seconds * 1e9)));
    }
    if (request.workLimit().isEmpty()) {
      get(Setting.WORK_LIMIT).map(Long::valueOf).ifPresent(filled::workLimit);
    }
    if (request.threads().isEmpty()) {
      filled.threads(number(Setting.THREADS, Runtime.getRuntime().availableProcessors()));
    }
    return filled.build();
  }

  /** The limits and the bounds on jobs, configured or not. */
  Map<Setting, String> numbers() {
    Map<Setting, String> numbers = new HashMap<>();
    numbers.put(Setting.TIME_LIMIT, get(Setting.TIME_LIMIT).orElse("" + TIME_LIMIT_SECONDS));
    get(Setting.WORK_LIMIT).ifPresent(work -> numbers.put(Setting.WORK_LIMIT, work));
    numbers.put(
        Setting.THREADS, "" + number(Setting.THREADS, Runtime.getRuntime().availableProcessors()));
    numbers.put(Setting.RUNNING_JOBS, "" + runningJobs());
    numbers.put(Setting.QUEUED_JOBS, "" + queuedJobs());
    numbers.put(Setting.LISTED_JOBS, "" + listedJobs());
    return numbers;
  }

  private int number(Setting setting, int otherwise) {
    return get(setting).map(Integer::valueOf).orElse(otherwise);
  }

  /** The properties that Declarative Services, Configuration Admin and Karaf add. */
  private static boolean ofTheContainer(String key) {
    return key.endsWith(".target")
        || Stream.of("component.", "service.", "osgi.", "felix.", "org.", ":", ".")
            .anyMatch(key::startsWith);
  }

  private static String complaint(String fault) {
    return "An entry of the configuration " + Setting.PID + " is ignored: " + fault + ".";
  }

  private static String keys() {
    return Stream.of(Setting.values()).map(Setting::key).collect(Collectors.joining(", "));
  }

  private static Optional<String> between(int least, int most, String value) {
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    return unless(
        least <= number && number <= most, "a whole number from " + least + " to " + most);
  }

  private static boolean absolutePath(String value) {
    try {
      return Path.of(value).isAbsolute();
    } catch (java.nio.file.InvalidPathException e) {
      return false;
    }
  }

  private static Optional<String> unless(boolean valid, String wanted) {
    return valid ? Optional.empty() : Optional.of(wanted);
  }
}

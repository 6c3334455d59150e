package org.discern.jobs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.internal.config.Setting;
import org.discern.internal.config.Settings;

/** Turns the properties of Configuration Admin into settings. */
final class SettingsReader {
  static final int TIME_LIMIT_SECONDS = 30;
  static final int RUNNING_JOBS = 4;
  static final int QUEUED_JOBS = 32;
  static final int LISTED_JOBS = 100;

  private SettingsReader() {}

  static Settings defaults(Path jobFolder) {
    return new Settings(
        Map.of(
            Setting.TIME_LIMIT, "" + TIME_LIMIT_SECONDS,
            Setting.THREADS, "" + Runtime.getRuntime().availableProcessors(),
            Setting.RUNNING_JOBS, "" + RUNNING_JOBS,
            Setting.QUEUED_JOBS, "" + QUEUED_JOBS,
            Setting.LISTED_JOBS, "" + LISTED_JOBS,
            Setting.JOB_FOLDER, jobFolder.toString()));
  }

  /**
   * The settings after a change. A key that is absent or blank goes back to its default. One with a
   * bad value stays as it was, and is logged.
   */
  static Settings read(Map<String, ?> properties, Settings before, Settings defaults) {
    Map<Setting, String> values = new HashMap<>(defaults.values());
    for (var entry : new TreeMap<String, Object>(properties).entrySet()) {
      String key = entry.getKey();
      String value = entry.getValue().toString().strip();
      Setting setting =
          Stream.of(Setting.values())
              .filter(s -> s.key().equalsIgnoreCase(key))
              .findAny()
              .orElse(null);
      if (setting == null && !ofTheContainer(key)) {
        ignore("there is no key " + key + ". The keys are " + keys());
      } else if (setting != null && !value.isEmpty()) {
        Optional<String> fault = setting.fault(value);
        fault.ifPresent(SettingsReader::ignore);
        (fault.isEmpty() ? Optional.of(value) : before.get(setting))
            .ifPresent(kept -> values.put(setting, kept));
      }
    }
    return new Settings(values);
  }

  /** The properties that Declarative Services, Configuration Admin and Karaf add. */
  private static boolean ofTheContainer(String key) {
    return key.endsWith(".target")
        || Stream.of("component.", "service.", "osgi.", "felix.", "org.", ":", ".")
            .anyMatch(key::startsWith);
  }

  private static void ignore(String fault) {
    System.getLogger(Setting.PID)
        .log(
            System.Logger.Level.WARNING,
            "An entry of the configuration " + Setting.PID + " is ignored: " + fault + ".");
  }

  private static String keys() {
    return Stream.of(Setting.values()).map(Setting::key).collect(Collectors.joining(", "));
  }
}

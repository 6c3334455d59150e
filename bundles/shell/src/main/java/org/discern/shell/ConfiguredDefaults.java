package org.discern.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.internal.command.Defaults;
import org.discern.internal.config.Setting;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The defaults as Configuration Admin keeps them. */
final class ConfiguredDefaults implements Defaults {
  /** Binds the configuration to no bundle. Bound to this one, it would be kept from the engine. */
  private static final String ANY_BUNDLE = "?";

  /** The file to which Karaf copies each change, provided that it exists. */
  private static final String FILE = "felix.fileinstall.filename";

  private final ConfigurationAdmin configurations;

  ConfiguredDefaults(ConfigurationAdmin configurations) {
    this.configurations = configurations;
  }

  @Override
  public Map<String, String> read() throws IOException {
    Map<String, String> values = new TreeMap<>();
    propertiesOf(configurations.getConfiguration(Setting.PID, ANY_BUNDLE))
        .forEach((key, value) -> values.put(key, value.toString()));
    return values;
  }

  @Override
  public synchronized void write(String key, Optional<String> value) throws IOException {
    Configuration configuration = configurations.getConfiguration(Setting.PID, ANY_BUNDLE);
    Map<String, Object> properties = propertiesOf(configuration);
    properties.remove(key);
    value.ifPresent(given -> properties.put(key, given));
    String etc = System.getProperty("karaf.etc");
    if (etc != null && !properties.containsKey(FILE)) {
      properties.put(FILE, fileIn(Path.of(etc)).toUri().toString());
    }
    configuration.update(FrameworkUtil.asDictionary(properties));
  }

  /** Without a file the defaults would live in Karaf's cache alone, which a clean start empties. */
  private static Path fileIn(Path etc) throws IOException {
    Path file = etc.resolve(Setting.PID + ".cfg");
    return Files.exists(file)
        ? file
        : Files.writeString(file, "# Discern's defaults. discern:use lists the keys.\n");
  }

  /** A copy in which, as in Configuration Admin, the case of a key does not matter. */
  private static Map<String, Object> propertiesOf(Configuration configuration) {
    Map<String, Object> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Dictionary<String, Object> properties = configuration.getProperties();
    if (properties != null) {
      copy.putAll(FrameworkUtil.asMap(properties));
    }
    return copy;
  }
}

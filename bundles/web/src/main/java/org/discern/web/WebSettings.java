package org.discern.web;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.discern.internal.command.WebServer;
import org.osgi.framework.BundleContext;

/**
 * The configuration {@value WebServer#PID}. A key that it lacks is looked up as a framework
 * property.
 *
 * @param hosts the names by which the server may be called, beside localhost and its addresses
 * @param remote whether other machines may call at all
 */
record WebSettings(
    Path folder,
    Optional<String> token,
    Set<String> hosts,
    boolean remote,
    long uploadBytes,
    long diskBytes,
    Duration jobTime,
    Duration tableAge) {
  static final long MEGABYTE = 1 << 20;

  /** Throws an IllegalArgumentException for a bad value: a guard must not fall back in silence. */
  static WebSettings of(Map<String, ?> configuration, BundleContext context) {
    Function<String, Optional<String>> values =
        key ->
            Optional.<Object>ofNullable(configuration.get(key))
                .or(() -> Optional.ofNullable(context.getProperty(WebServer.PID + "." + key)))
                .map(value -> value.toString().strip())
                .filter(value -> !value.isEmpty());
    String data = context.getProperty("karaf.data");
    return new WebSettings(
        values
            .apply("folder")
            .map(Path::of)
            .orElseGet(
                () -> data == null ? context.getDataFile("").toPath() : Path.of(data, "discern")),
        values
            .apply("token")
            .or(
                () ->
                    Optional.ofNullable(System.getenv("DISCERN_TOKEN"))
                        .filter(set -> !set.isBlank())),
        Set.copyOf(
            List.of(
                values
                    .apply("hosts")
                    .orElse("localhost")
                    .toLowerCase(Locale.ROOT)
                    .split("[,\\s]+", -1))),
        values.apply("remote").map(Boolean::parseBoolean).orElse(false),
        MEGABYTE * number(values, "uploadMegabytes", 2048),
        MEGABYTE * number(values, "diskMegabytes", 20_480),
        Duration.ofSeconds(number(values, "jobSeconds", 3600)),
        Duration.ofHours(number(values, "tableHours", 168)));
  }

  private static long number(Function<String, Optional<String>> values, String key, long usual) {
    String value = values.apply(key).orElse(Long.toString(usual));
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(key + " must be a whole number from 1, not " + value);
    }
    return Long.parseLong(value);
  }
}

package org.discern.supervision;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.Plugin;
import org.discern.api.selection.Service;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.jobs.OperatorLog;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** The installed plug-ins of one kind, best ranked first. Thread-safe. */
public final class PluginRegistry<T extends Plugin> {
  private final String kind;
  private final String option;
  private volatile List<InstalledPlugin<T>> installed = List.of();

  public PluginRegistry(String kind, String option) {
    this.kind = kind;
    this.option = option;
  }

  public synchronized void add(T service, Map<String, ?> properties) {
    int ranking = properties.get(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
    InstalledPlugin<T> added =
        new InstalledPlugin<>(
            service,
            new Service(
                kind,
                Objects.requireNonNull(service.id(), "the id of a plug-in"),
                bundleOf(service)),
            ranking);
    OperatorLog.write(
        "The plug-in " + kind + " " + added.id() + " has come, from " + added.name().bundle());
    installed =
        Stream.concat(installed.stream(), Stream.of(added))
            .sorted(
                Comparator.<InstalledPlugin<T>>comparingInt(InstalledPlugin::ranking)
                    .reversed()
                    .thenComparing(InstalledPlugin::id))
            .toList();
  }

  public synchronized void remove(T service) {
    Map<Boolean, List<InstalledPlugin<T>>> leaving =
        installed.stream()
            .collect(Collectors.partitioningBy(entry -> entry.service().equals(service)));
    installed = List.copyOf(leaving.getOrDefault(false, List.of()));
    leaving
        .getOrDefault(true, List.of())
        .forEach(gone -> OperatorLog.write("The plug-in " + kind + " " + gone.id() + " has gone"));
    leaving.getOrDefault(true, List.of()).forEach(InstalledPlugin::leave);
  }

  public String kind() {
    return kind;
  }

  public List<InstalledPlugin<T>> all() {
    return installed;
  }

  /** The working plug-ins with this id or, with no id, all that work. */
  public Stream<InstalledPlugin<T>> usable(Optional<String> id) {
    return installed.stream()
        .filter(entry -> id.map(entry.id()::equals).orElse(true))
        .filter(entry -> entry.problem().isEmpty());
  }

  /** All that work, and those with this id first. */
  public Stream<InstalledPlugin<T>> preferring(Optional<String> id) {
    return usable(Optional.empty())
        .sorted(Comparator.comparing(entry -> !id.equals(Optional.of(entry.id()))));
  }

  /** The plug-in with this id or, with no id, the best ranked. */
  public InstalledPlugin<T> choose(Optional<String> id) {
    return usable(id).findFirst().orElseThrow(() -> refusal(id, List.of()));
  }

  /** Says why no plug-in has this id, and which ids, beside the built-in ones, there are. */
  public DiscernException refusal(Optional<String> id, List<String> builtIn) {
    if (id.isEmpty()) {
      return new DiscernException(
          DiscernException.Kind.FAILURE,
          Message.of(
              "no working plug-in for ",
              Message.option(option),
              " is installed. Run the plugins command to see what is there."));
    }
    String cause =
        installed.stream()
            .filter(entry -> entry.id().equals(id.get()))
            .flatMap(entry -> entry.problem().stream())
            .findFirst()
            .map(problem -> "cannot work here: " + problem.replaceFirst("\\.$", ""))
            .orElse("is not installed");
    String choices =
        Stream.concat(builtIn.stream(), usable(Optional.empty()).map(InstalledPlugin::id))
            .distinct()
            .collect(Collectors.joining(", "));
    return DiscernException.input(
        Message.option(option, id.get()), " " + cause + ". Choose one of: " + choices + ".");
  }

  public static String bundleOf(Object service) {
    Bundle bundle = FrameworkUtil.getBundle(service.getClass());
    return bundle == null ? "" : bundle.getSymbolicName() + " " + bundle.getVersion();
  }

  /** For the list of plug-ins. */
  public List<PluginEntry> entries(Optional<String> defaultId) {
    Optional<InstalledPlugin<T>> preferred = defaultId.flatMap(id -> usable(defaultId).findFirst());
    return all().stream()
        .map(
            entry ->
                new PluginEntry(
                    entry.name().kind(),
                    entry.id(),
                    entry.description(),
                    entry.name().bundle(),
                    preferred.equals(Optional.of(entry)),
                    entry.problem().orElse(null)))
        .toList();
  }
}

package org.discern.engine.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.table.Normalizer;
import org.discern.api.table.TableReader;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Setting;
import org.discern.internal.config.Settings;
import org.discern.internal.method.Method;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginRegistry;

/** All installed plug-ins. Thread-safe. */
public final class Whiteboard {
  static final String AUTO = "auto";

  public final PluginRegistry<TableReader> readers = new PluginRegistry<>("reader", "reading");
  public final PluginRegistry<Normalizer> normalizers =
      new PluginRegistry<>("normalizer", "normalize");
  public final PluginRegistry<Discretizer> discretizers =
      new PluginRegistry<>("discretizer", "discretizer");
  public final PluginRegistry<LpBackend> lps = new PluginRegistry<>("lp", "lp");
  public final PluginRegistry<MipBackend> mips = new PluginRegistry<>("mip", "mip");
  public final PluginRegistry<Method> methods = new PluginRegistry<>("method", "method");
  public final PluginRegistry<Heuristic> heuristics = new PluginRegistry<>("heuristic", "method");

  /** The plug-ins, with the defaults that the settings make. */
  public List<PluginEntry> entries(Settings settings) {
    String method = defaultMethod(settings);
    PluginEntry auto =
        new PluginEntry(
            "method",
            AUTO,
            "Runs the heuristics in turn, on growing budgets",
            PluginRegistry.bundleOf(this),
            method.equals(AUTO),
            null);
    return Stream.of(
            readers.entries(Optional.empty()),
            normalizers.entries(Optional.empty()),
            discretizers.entries(defaultOf(discretizers, settings.get(Setting.DISCRETIZER))),
            lps.entries(defaultOf(lps, settings.get(Setting.LP))),
            mips.entries(defaultOf(mips, settings.get(Setting.MIP))),
            List.of(auto),
            methods.entries(Optional.of(method)),
            heuristics.entries(Optional.of(method)))
        .flatMap(List::stream)
        .toList();
  }

  /** The settings with the ids of the plug-ins that a job would get now. */
  public Map<Setting, String> inForce(Settings settings) {
    Map<Setting, String> inForce = new TreeMap<>(settings.values());
    defaultOf(discretizers, Optional.empty())
        .ifPresent(id -> inForce.putIfAbsent(Setting.DISCRETIZER, id));
    inForce.put(Setting.METHOD, defaultMethod(settings));
    inForce.compute(Setting.LP, (key, id) -> defaultOf(lps, settings.get(key)).orElse(null));
    inForce.compute(Setting.MIP, (key, id) -> defaultOf(mips, settings.get(key)).orElse(null));
    return inForce;
  }

  /** The named plug-ins, and the defaults for the rest. Refuses a named one that is not there. */
  public PluginChoice choose(
      Settings settings,
      Optional<String> discretizer,
      Optional<String> method,
      Optional<String> lp,
      Optional<String> mip) {
    List<String> warnings = new ArrayList<>();
    String methodId = method.orElseGet(() -> defaultMethod(settings));
    require(Setting.METHOD, methodId);
    standIn(settings, Setting.METHOD, methodId)
        .filter(text -> method.isEmpty())
        .ifPresent(warnings::add);
    String discretizerId = discretizer(discretizer, settings).id();
    PluginChoice.Backend lpChoice = backend(lps, lp, settings.get(Setting.LP));
    PluginChoice.Backend mipChoice = backend(mips, mip, settings.get(Setting.MIP));
    standIn(settings, Setting.LP, lpChoice.id())
        .filter(text -> lp.isEmpty())
        .ifPresent(warnings::add);
    standIn(settings, Setting.MIP, mipChoice.id())
        .filter(text -> mip.isEmpty())
        .ifPresent(warnings::add);
    boolean phased = methods.usable(Optional.of(methodId)).findAny().isPresent();
    return new PluginChoice(
        discretizerId, methodId, phased, lpChoice, mipChoice, List.copyOf(warnings));
  }

  private static PluginChoice.Backend backend(
      PluginRegistry<?> registry, Optional<String> named, Optional<String> configured) {
    return new PluginChoice.Backend(
        registry.choose(named.or(() -> defaultOf(registry, configured))).id(), named.isPresent());
  }

  private static Optional<String> standIn(Settings settings, Setting setting, String id) {
    return settings
        .get(setting)
        .filter(configured -> !configured.equals(id))
        .map(
            configured ->
                "The configured %s %s is not there, so %s took its place."
                    .formatted(setting.key(), configured, id));
  }

  /** The configured method, if it can work now. */
  private String defaultMethod(Settings settings) {
    return settings.get(Setting.METHOD).filter(this::hasMethod).orElse(AUTO);
  }

  /** Refuses an id that no working plug-in of its setting has. */
  public void require(Setting setting, String id) {
    switch (setting) {
      case DISCRETIZER -> discretizers.choose(Optional.of(id));
      case LP -> lps.choose(Optional.of(id));
      case MIP -> mips.choose(Optional.of(id));
      case METHOD -> {
        if (!hasMethod(id)) {
          Stream<String> others = methods.usable(Optional.empty()).map(InstalledPlugin::id);
          throw heuristics.refusal(
              Optional.of(id), Stream.concat(Stream.of(AUTO), others).toList());
        }
      }
      default -> {}
    }
  }

  /** The named discretizer, else the default. A configured one is never replaced by another. */
  public InstalledPlugin<Discretizer> discretizer(Optional<String> named, Settings settings) {
    Optional<String> configured = settings.get(Setting.DISCRETIZER);
    if (named.isEmpty()
        && discretizers.usable(configured).findAny().isEmpty()
        && configured.isPresent()) {
      throw DiscernException.input(
          "the configured discretizer "
              + configured.get()
              + " is not there. Start its bundle, name another with ",
          Message.option("discretizer"),
          ", or run '",
          Message.command("use"),
          " discretizer ",
          Message.option("reset"),
          "'.");
    }
    return discretizers.choose(named.or(() -> configured));
  }

  private static <T extends Plugin> Optional<String> defaultOf(
      PluginRegistry<T> registry, Optional<String> configured) {
    return registry.preferring(configured).findFirst().map(InstalledPlugin::id);
  }

  private boolean hasMethod(String id) {
    return id.equals(AUTO)
        || methods.usable(Optional.of(id)).findAny().isPresent()
        || heuristics.usable(Optional.of(id)).findAny().isPresent();
  }
}

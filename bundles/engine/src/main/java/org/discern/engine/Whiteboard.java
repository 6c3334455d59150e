package org.discern.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.table.TableReader;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.method.Method;

/** All installed plug-ins. Thread-safe. */
final class Whiteboard {
  static final String AUTO = "auto";

  final Shelf<TableReader> readers = new Shelf<>("reader", "reading");
  final Shelf<Discretizer> discretizers = new Shelf<>("discretizer", "--discretizer");
  final Shelf<LpBackend> lps = new Shelf<>("lp", "--lp");
  final Shelf<MipBackend> mips = new Shelf<>("mip", "--mip");
  final Shelf<Method> methods = new Shelf<>("method", "--method");
  final Shelf<Heuristic> heuristics = new Shelf<>("heuristic", "--method");

  /** The plug-ins, with the defaults that the settings make. */
  List<PluginEntry> entries(Settings settings) {
    String method = defaultMethod(settings);
    PluginEntry auto =
        new PluginEntry(
            "method",
            AUTO,
            "Runs the heuristics in turn, on growing budgets",
            Shelf.bundleOf(this),
            method.equals(AUTO),
            null);
    return Stream.of(
            entries(readers, Optional.empty()),
            entries(discretizers, defaultOf(discretizers, settings.get(Setting.DISCRETIZER))),
            entries(lps, defaultOf(lps, settings.get(Setting.LP))),
            entries(mips, defaultOf(mips, settings.get(Setting.MIP))),
            List.of(auto),
            entries(methods, Optional.of(method)),
            entries(heuristics, Optional.of(method)))
        .flatMap(List::stream)
        .toList();
  }

  /** The configured method, if it can work now. */
  String defaultMethod(Settings settings) {
    return settings.get(Setting.METHOD).filter(this::hasMethod).orElse(AUTO);
  }

  /** Refuses an id that no working plug-in of its setting has. */
  void require(Setting setting, String id) {
    switch (setting) {
      case DISCRETIZER -> discretizers.choose(Optional.of(id));
      case LP -> lps.choose(Optional.of(id));
      case MIP -> mips.choose(Optional.of(id));
      case METHOD -> {
        if (!hasMethod(id)) {
          Stream<String> others = methods.usable(Optional.empty()).map(Installed::id);
          throw heuristics.refusal(
              Optional.of(id), Stream.concat(Stream.of(AUTO), others).toList());
        }
      }
      default -> {}
    }
  }

  /** The named discretizer, else the default. A configured one is never replaced by another. */
  Installed<Discretizer> discretizer(Optional<String> named, Settings settings) {
    Optional<String> configured = settings.get(Setting.DISCRETIZER);
    if (named.isEmpty()
        && discretizers.usable(configured).findAny().isEmpty()
        && configured.isPresent()) {
      throw DiscernException.input(
          "the configured discretizer "
              + configured.get()
              + " is not there. Start its bundle, name another with --discretizer, or run 'discern:use discretizer --reset'.");
    }
    return discretizers.choose(named.or(() -> configured));
  }

  static <T extends Plugin> Optional<String> defaultOf(
      Shelf<T> shelf, Optional<String> configured) {
    return shelf.preferring(configured).findFirst().map(Installed::id);
  }

  private boolean hasMethod(String id) {
    return id.equals(AUTO)
        || methods.usable(Optional.of(id)).findAny().isPresent()
        || heuristics.usable(Optional.of(id)).findAny().isPresent();
  }

  private static <T extends Plugin> List<PluginEntry> entries(
      Shelf<T> shelf, Optional<String> defaultId) {
    Optional<Installed<T>> preferred = defaultId.flatMap(id -> shelf.usable(defaultId).findFirst());
    return shelf.all().stream()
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

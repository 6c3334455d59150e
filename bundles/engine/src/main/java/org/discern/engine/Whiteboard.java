package org.discern.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.table.TableReader;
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

  List<PluginEntry> entries() {
    PluginEntry auto =
        new PluginEntry(
            "method",
            AUTO,
            "Runs the heuristics in turn, on growing budgets",
            Shelf.bundleOf(this),
            true,
            null);
    return Stream.of(
            entries(readers, false),
            entries(discretizers, true),
            entries(lps, true),
            entries(mips, true),
            List.of(auto),
            entries(methods, false),
            entries(heuristics, false))
        .flatMap(List::stream)
        .toList();
  }

  private static <T extends Plugin> List<PluginEntry> entries(Shelf<T> shelf, boolean hasDefault) {
    Optional<Installed<T>> preferred =
        shelf.usable(Optional.empty()).findFirst().filter(first -> hasDefault);
    return shelf.all().stream()
        .map(
            entry ->
                new PluginEntry(
                    entry.name().kind(),
                    entry.id(),
                    entry.service().description(),
                    entry.name().bundle(),
                    preferred.equals(Optional.of(entry)),
                    entry.service().problem().orElse(null)))
        .toList();
  }
}

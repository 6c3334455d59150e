package org.discern.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.search.Heuristic;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.internal.method.Method;

/**
 * The plug-ins that one job may use. One that misbehaves is set aside with a warning, and unless
 * the request named it the next best takes its place. Thread-safe.
 */
final class Toolbox {
  private final Whiteboard whiteboard;
  private final SelectionRequest request;
  private final Set<Service> used = new LinkedHashSet<>();
  private final Set<Service> setAside = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();

  Toolbox(Whiteboard whiteboard, SelectionRequest request) {
    this.whiteboard = whiteboard;
    this.request = request;
  }

  /**
   * The request with its defaults filled in. Refuses one that names a plug-in that is not there.
   */
  SelectionRequest completed() {
    if (heuristics().isEmpty() && !method().equals(Whiteboard.AUTO) && phasedMethod().isEmpty()) {
      Stream<String> methods = whiteboard.methods.usable(Optional.empty()).map(Installed::id);
      throw whiteboard.heuristics.refusal(
          request.method(), Stream.concat(Stream.of(Whiteboard.AUTO), methods).toList());
    }
    Limits limits = Limits.of(request);
    return request.toBuilder()
        .discretizer(whiteboard.discretizers.choose(request.discretizer()).id())
        .method(method())
        .lp(whiteboard.lps.choose(request.lp()).id())
        .mip(whiteboard.mips.choose(request.mip()).id())
        .timeLimit(limits.time())
        .threads(limits.threads())
        .build();
  }

  Optional<Installed<LpBackend>> lp() {
    return trusted(whiteboard.lps, request.lp()).findFirst();
  }

  Optional<Installed<MipBackend>> mip() {
    return trusted(whiteboard.mips, request.mip()).findFirst();
  }

  SelectionRequest request() {
    return request;
  }

  /** The job's method, if it is one that takes each phase whole. */
  Optional<Installed<Method>> phasedMethod() {
    return whiteboard.methods.usable(Optional.of(method())).findFirst();
  }

  /**
   * The heuristics of the job's method, best ranked first. A phased method borrows those of auto.
   */
  List<Installed<Heuristic>> heuristics() {
    if (method().equals(Whiteboard.AUTO) || phasedMethod().isPresent()) {
      return trusted(whiteboard.heuristics, Optional.empty())
          .filter(entry -> entry.service().share() > 0)
          .toList();
    }
    return trusted(whiteboard.heuristics, request.method()).limit(1).toList();
  }

  /** Notes that a plug-in takes part, and gives its service. */
  synchronized <T extends Plugin> T use(Installed<T> plugin) {
    used.add(plugin.name());
    return plugin.service();
  }

  /** Bars a plug-in from the rest of the job. The fault continues the sentence "it ...". */
  synchronized void setAside(Service plugin, String fault) {
    if (setAside.add(plugin)) {
      warnings.add(
          "The " + plugin.kind() + " plug-in " + plugin.id() + " was set aside: it " + fault + ".");
    }
  }

  synchronized List<Service> used() {
    return used.stream()
        .sorted(Comparator.comparing(Service::kind).thenComparing(Service::id))
        .toList();
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String method() {
    return request.method().orElse(Whiteboard.AUTO);
  }

  private synchronized <T extends Plugin> Stream<Installed<T>> trusted(
      Shelf<T> shelf, Optional<String> id) {
    Set<Service> barred = Set.copyOf(setAside);
    return shelf.usable(id).filter(entry -> !barred.contains(entry.name()));
  }
}

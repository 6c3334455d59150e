package org.discern.supervision;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.discern.api.selection.Service;
import org.discern.internal.jobs.OperatorLog;

/**
 * Which plug-ins have taken part in a job, which it has set aside, and the warnings that say why.
 * Thread-safe.
 */
public final class Quarantine {
  private final Set<Service> used = new HashSet<>();
  private final Set<InstalledPlugin<?>> solving = new LinkedHashSet<>();
  private final Set<Service> setAside = new HashSet<>();
  private final Set<Service> unsound = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Notes a plug-in that has done its part before solving, and is free to go. */
  public synchronized void used(Service plugin) {
    used.add(plugin);
  }

  public synchronized void uses(InstalledPlugin<?> plugin) {
    used.add(plugin.name());
    solving.add(plugin);
    noteDepartures();
  }

  public synchronized void setAside(Service plugin, PluginFault fault) {
    used.add(plugin);
    if (fault.falseClaim) {
      unsound.add(plugin);
    }
    if (setAside.add(plugin)) {
      warn(the(plugin) + " was set aside: it " + fault.fault + ".");
      OperatorLog.write(the(plugin) + " was set aside for one job: it " + fault.fault);
    }
  }

  public synchronized boolean isSetAside(Service plugin) {
    return setAside.contains(plugin);
  }

  public synchronized Set<Service> unsound() {
    return Set.copyOf(unsound);
  }

  public synchronized void warn(String sentence) {
    noteDepartures();
    warnings.add(sentence);
  }

  public synchronized List<Service> services() {
    return used.stream()
        .sorted(
            Comparator.comparing(Service::kind)
                .thenComparing(Service::id)
                .thenComparing(Service::bundle))
        .toList();
  }

  public synchronized List<String> warnings() {
    noteDepartures();
    return List.copyOf(warnings);
  }

  /** Also lets go of them, so that a long job keeps no old class loader. */
  private void noteDepartures() {
    for (Iterator<InstalledPlugin<?>> each = solving.iterator(); each.hasNext(); ) {
      InstalledPlugin<?> plugin = each.next();
      if (plugin.gone()) {
        each.remove();
        warnings.add(
            the(plugin.name())
                + " went away during the job, which kept its best result and its bounds.");
      }
    }
  }

  private static String the(Service plugin) {
    return "The " + plugin.kind() + " plug-in " + plugin.id();
  }
}

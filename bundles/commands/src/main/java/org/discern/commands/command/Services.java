package org.discern.commands.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableImporter;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.report.Report;
import org.discern.internal.report.Results;
import org.discern.internal.report.Saved;
import org.discern.report.json.SavedFile;
import org.discern.report.wording.Wording;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What commands work with, and the whiteboard on which they and the kinds of result come and go.
 * Thread-safe.
 */
@ProviderType
public interface Services extends Results {
  TableImporter importer();

  JobQueue jobs();

  String version();

  /** Those of this moment, in the order of the help. */
  List<Command> commands();

  List<CommandProvider> providers();

  List<ResultKind> kinds();

  /** See {@link org.discern.internal.command.ShellCommands#watchers}. */
  Collection<Runnable> watchers();

  /** The commands of the bundles that are installed and do not run, each with its bundle's name. */
  Map<String, String> absentCommands();

  /** The bundles that should offer a plug-in and do not, each with the reason. */
  List<PluginEntry> failedBundles();

  /**
   * Throws a DiscernException that names the bundle, if a command or a kind of result lacks its
   * own.
   */
  default void requirePresent(String name) {
    String bundle = absentCommands().get(name);
    if (bundle != null) {
      throw DiscernException.input(
          Message.of(
              "'",
              Message.command(name),
              "' and its results need the bundle "
                  + bundle
                  + ", which is not running.\nStart it, as with 'bundle:start "
                  + bundle
                  + "' in Karaf."));
    }
  }

  default Optional<ResultKind> findKind(String name) {
    return kinds().stream().filter(kind -> kind.name().equals(name)).findAny();
  }

  /** Throws a DiscernException if no running bundle knows it. */
  default ResultKind kind(String name) {
    return findKind(name)
        .orElseThrow(
            () -> {
              requirePresent(name);
              return DiscernException.input(
                  "no bundle here knows results of the kind "
                      + name
                      + ". Install the one that made this.");
            });
  }

  @Override
  default Saved read(Path file) {
    SavedFile saved = SavedFile.read(file);
    return kind(saved.kind()).read(saved);
  }

  default Report.Illustrated report(Saved saved) {
    return kind(saved.kind()).report(saved);
  }

  @Override
  default Report.Illustrated report(Object result, ReadOptions reading) {
    return report(
        kinds().stream()
            .flatMap(kind -> kind.unsaved(result, reading, versions()).stream())
            .findAny()
            .orElseThrow(() -> DiscernException.input("this is no result that a Discern gave.")));
  }

  /** The versions that a saved result records. */
  default Map<String, String> versions() {
    return Map.of("discern", version(), "java", Runtime.version().toString());
  }

  default List<PluginEntry> plugins() {
    return providers().stream().flatMap(provider -> provider.plugins().stream()).toList();
  }

  /** The usable plug-ins of a kind, each with a line about it. A heuristic is a method too. */
  default Map<String, String> pluginIds(String kind) {
    Map<String, String> ids = new TreeMap<>();
    for (PluginEntry plugin : plugins()) {
      boolean fits =
          plugin.kind().equals(kind)
              || (kind.equals("method") && plugin.kind().equals("heuristic"));
      if (fits && plugin.problem() == null) {
        ids.put(plugin.id(), Wording.printable(plugin.description()));
      }
    }
    return ids;
  }

  /**
   * Throws a DiscernException if a value to be configured is out of range, or names a plug-in that
   * cannot work now.
   */
  default void check(Setting setting, String value) {
    setting
        .fault(value)
        .ifPresent(
            fault -> {
              throw DiscernException.input(fault + ".");
            });
    providers().forEach(provider -> provider.check(setting, value));
  }
}

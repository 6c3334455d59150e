package org.discern.cli.command;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.table.TableImporter;
import org.discern.internal.audit.Auditor;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;

/** What the commands work with. */
public record Services(
    TableImporter importer,
    FeatureSelector selector,
    SelectionEngine engine,
    PanelEngine panels,
    JobQueue jobs,
    Reports reports,
    Auditor auditor,
    Evaluator evaluator,
    Container container,
    String version) {
  /** The versions that a saved result records. */
  public Map<String, String> versions() {
    return Map.of("discern", version, "java", Runtime.version().toString());
  }

  /** What is installed, and the bundles that failed to add to that. */
  public Report plugins() {
    return reports.plugins(
        Stream.concat(engine.plugins().stream(), container.failedBundles().stream()).toList());
  }

  /** The usable plug-ins of a kind, each with a line about it. A heuristic is a method too. */
  public Map<String, String> pluginIds(String kind) {
    Map<String, String> ids = new TreeMap<>();
    for (PluginEntry plugin : engine.plugins()) {
      boolean fits =
          plugin.kind().equals(kind)
              || (kind.equals("method") && plugin.kind().equals("heuristic"));
      if (fits && plugin.problem() == null) {
        ids.put(plugin.id(), reports.printable(plugin.description()));
      }
    }
    return ids;
  }
}

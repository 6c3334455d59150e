package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.json.Json;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** The installed services and the defaults. */
record PluginReport(List<PluginEntry> plugins) implements Report {
  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    int width = plugins.stream().mapToInt(plugin -> Wording.width(plugin.id())).max().orElse(0);
    String kind = "";
    for (PluginEntry plugin : plugins) {
      if (!plugin.kind().equals(kind)) {
        kind = plugin.kind();
        page.paragraph(heading(kind));
      }
      page.hanging(
          (plugin.preferred() ? "  * " : "    ") + TextPage.padded(plugin.id(), width + 2),
          plugin.description()
              + (plugin.problem() == null ? "" : " [unavailable: " + plugin.problem() + "]"));
    }
    page.blank();
    page.paragraph("* marks a default. --json also names each one's bundle.");
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("plugins", plugins.stream().map(PluginReport::entry).toList());
    Json.write(document, out);
  }

  private static Map<String, @Nullable Object> entry(PluginEntry plugin) {
    var object = Json.object();
    object.put("kind", plugin.kind());
    object.put("id", plugin.id());
    object.put("description", plugin.description());
    object.put("bundle", plugin.bundle());
    object.put("default", plugin.preferred());
    object.put("problem", plugin.problem());
    return object;
  }

  private static String heading(String kind) {
    return switch (kind) {
      case "reader" -> "Readers (chosen by the file)";
      case "discretizer" -> "Discretizers (--discretizer)";
      case "method" -> "Methods (--method)";
      case "heuristic" -> "Heuristics (--method)";
      case "lp" -> "LP backends (--lp)";
      case "mip" -> "MIP backends (--mip)";
      default -> kind;
    };
  }
}

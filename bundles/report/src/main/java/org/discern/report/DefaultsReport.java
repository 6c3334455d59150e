package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.discern.internal.config.Setting;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.json.Json;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** What a job gets unless it asks for something else. */
record DefaultsReport(
    List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured)
    implements Report {
  @Override
  public void text(Writer out, PageSize size) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Key", "Set by", "Value"));
    for (Setting setting : shown) {
      String value = inForce.getOrDefault(setting, "none");
      String wanted = configured.getOrDefault(setting, value);
      rows.add(
          List.of(
              setting.key(),
              configured.containsKey(setting) ? "configuration" : "Discern",
              value
                  + (wanted.equals(value)
                      ? ""
                      : " (in place of " + wanted + ", which cannot be used)")));
    }
    new TextPage(out, size).table(rows);
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("defaults", shown.stream().map(this::entry).toList());
    Json.write(document, out);
  }

  private Map<String, @Nullable Object> entry(Setting setting) {
    var object = Json.object();
    object.put("key", setting.key());
    object.put("value", inForce.get(setting));
    object.put("configured", configured.get(setting));
    return object;
  }
}

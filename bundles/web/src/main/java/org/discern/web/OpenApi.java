package org.discern.web;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.internal.command.Calls;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.ValueType;

/**
 * The API's description. The routes are in a file, and the options come from their declarations.
 */
final class OpenApi {
  private OpenApi() {}

  static String document(Calls calls) throws IOException {
    List<Map<String, Object>> jobs = new ArrayList<>();
    calls.callable().forEach((command, options) -> jobs.add(job(command, options)));
    return Pages.text("openapi.json")
        .replace("\"VERSION\"", JSON.std.asString(calls.version()))
        .replace("\"ONE FOR EACH COMMAND\"", JSON.std.asString(jobs));
  }

  private static Map<String, Object> job(String command, List<Option<?>> options) {
    Map<String, Object> schemas = new LinkedHashMap<>();
    options.stream()
        .filter(option -> !option.name().equals("table"))
        .forEach(option -> schemas.put(option.key(), schema(option)));
    Map<String, Object> job =
        object(
            Map.of(
                "command",
                Map.of("const", command),
                "table",
                Map.of("type", "string", "description", "The id of an uploaded file."),
                "name",
                Map.of("type", "string", "description", "What the page calls the job."),
                "options",
                object(schemas)));
    job.putAll(Map.of("title", command, "required", List.of("command", "table")));
    return job;
  }

  private static Map<String, Object> object(Map<String, Object> properties) {
    return new TreeMap<>(
        Map.of("type", "object", "properties", properties, "additionalProperties", false));
  }

  private static Map<String, Object> schema(Option<?> option) {
    Map<String, Object> item = new TreeMap<>();
    item.put(
        "type",
        switch (option.type()) {
          case FLAG -> "boolean";
          case TEXT, PLUGIN, FILE -> "string";
          case INTEGER, LONG -> "integer";
          case DECIMAL, SECONDS -> "number";
        });
    option.least().ifPresent(least -> item.put("minimum", least));
    option.most().ifPresent(most -> item.put("maximum", most));
    if (option.type() == ValueType.FILE) {
      item.put("format", "upload-id");
    }
    Map<String, Object> schema =
        option.isList() ? new TreeMap<>(Map.of("type", "array", "items", item)) : item;
    schema.put("title", "--" + option.name());
    schema.put("description", option.help().spell(Frontend.COMMAND_LINE));
    return schema;
  }
}

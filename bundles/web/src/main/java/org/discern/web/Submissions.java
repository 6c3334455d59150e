package org.discern.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.internal.command.Call;
import org.discern.internal.command.Calls;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.option.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the body of a request into a call, in which every file is an upload or a job's result. */
record Submissions(Calls calls, JobQueue queue, TableStore tables, WebSettings settings) {
  private static final Set<String> KEYS = Set.of("command", "table", "options", "name");

  long submit(Map<String, Object> body) throws IOException {
    if (!KEYS.containsAll(body.keySet())
        || !(body.get("command") instanceof String command)
        || !(body.getOrDefault("name", "") instanceof String)
        || !(body.get("table") instanceof String table)
        || !(body.getOrDefault("options", Map.of()) instanceof Map<?, ?> options)) {
      throw new HttpError(
          400,
          "a job is {\"command\": \"panel\", \"table\": ID, \"options\": {\"size\": 10}}, and perhaps a \"name\", with no other key.");
    }
    Map<String, Path> files = new HashMap<>();
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<?, ?> given : options.entrySet()) {
      String key = String.valueOf(given.getKey());
      Optional<Option<?>> option =
          calls.callable().getOrDefault(command, List.of()).stream()
              .filter(each -> each.key().equals(key) || each.name().equals(key))
              .findAny();
      // Provenance has null for an option that was not given.
      if (given.getValue() != null) {
        values.put(
            key,
            option.isEmpty() ? given.getValue() : value(option.get(), given.getValue(), files));
      }
    }
    values.put("table", file("table", table, files));
    tables.requireRoom(1);
    return calls.submit(new Call(command, values, files), settings.jobTime(), body);
  }

  private Object value(Option<?> option, Object value, Map<String, Path> files) throws IOException {
    if (option.type() == ValueType.FILE) {
      return file(option.name(), value, files);
    } else if (option.equals(RequestOptions.TIME_LIMIT)) {
      requireAtMost(option, value, settings.jobTime().toSeconds());
    } else if (option.equals(RequestOptions.THREADS)) {
      requireAtMost(
          option,
          value,
          Math.max(
              Runtime.getRuntime().availableProcessors(),
              queue.settings().number(Setting.THREADS)));
    } else if (option.form() == Option.Form.COMMA_SEPARATED && option.type() == ValueType.TEXT) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : value instanceof List<?> list ? list : List.of(value)) {
        String text = String.valueOf(item);
        boolean upload = text.startsWith("@") && tables.find(text.substring(1)).isPresent();
        items.add(upload ? "@" + file(option.name(), text.substring(1), files) : item);
      }
      return items;
    }
    return value;
  }

  private static void requireAtMost(Option<?> option, Object value, long most) {
    double number;
    try {
      number = Double.parseDouble(value.toString());
    } catch (NumberFormatException e) {
      throw new HttpError(400, option.key() + " takes a number.");
    }
    if (number > most) {
      throw new HttpError(
          400, "%s may be at most %d on this server. Ask for less.".formatted(option.key(), most));
    }
  }

  /** Adds a file, and returns the name by which the call knows it. */
  private String file(String option, Object id, Map<String, Path> files) throws IOException {
    Optional<TableStore.Upload> found = tables.find(id.toString());
    if (found.isEmpty() && option.equals("result") && id.toString().matches("\\d{1,15}")) {
      found =
          queue
              .job(Long.parseLong(id.toString()))
              .flatMap(ListedJob::savedResult)
              .map(file -> new TableStore.Upload("", "job-" + id + ".json", file));
    }
    TableStore.Upload upload =
        found.orElseThrow(
            () ->
                new HttpError(
                    400,
                    "%s must be the id of an uploaded file%s, and is none. Files are deleted after %d hours: upload it again."
                        .formatted(
                            option,
                            option.equals("result") ? " or the number of a job that is done" : "",
                            settings.tableAge().toHours())));
    String name = upload.name();
    while (!files.getOrDefault(name, upload.file()).equals(upload.file())) {
      name = "other-" + name;
    }
    files.put(name, upload.file());
    return name;
  }
}

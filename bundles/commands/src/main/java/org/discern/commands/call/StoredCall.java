package org.discern.commands.call;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.internal.command.Call;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.PrivateFiles;
import org.jspecify.annotations.Nullable;

/**
 * A call as a lasting job keeps it, with copies of its files.
 *
 * @param limit zero for none
 * @param plugins those that were installed when it came, each as "kind id"
 */
record StoredCall(Call call, Duration limit, Map<String, Object> note, List<String> plugins) {
  /** The lists of names that belong to a Matrix Market file. */
  private static final Pattern LISTS =
      Pattern.compile(
          ".*(features|genes|barcodes|cells)\\.(tsv|txt)(\\.gz)?|.*\\.mtx_(rows|cols)(\\.gz)?");

  /**
   * Puts the files among the job's inputs, each in a folder of its own, and describes the call.
   *
   * @param link whether the files never change, so that a second name is as good as a copy
   */
  JobQueue.Request store(Path folder, boolean link) throws IOException {
    Path inputs = new JobQueue.Request("", folder).inputs();
    Map<String, String> stored = new TreeMap<>();
    for (Map.Entry<String, Path> file : call.files().entrySet()) {
      String place =
          stored.size() + "/" + file.getValue().toAbsolutePath().normalize().getFileName();
      copyTable(file.getValue(), inputs.resolve(place), link);
      stored.put(file.getKey(), place);
    }
    return new JobQueue.Request(
        JSON.std.asString(
            new TreeMap<>(
                Map.of(
                    "command",
                    call.command(),
                    "values",
                    call.values(),
                    "files",
                    stored,
                    "seconds",
                    limit.toSeconds(),
                    "note",
                    note,
                    "plugins",
                    plugins))),
        folder);
  }

  static StoredCall of(JobQueue.Request request) {
    try {
      Map<String, Object> json = JSON.std.mapFrom(request.text());
      Map<String, Path> files = new HashMap<>();
      object(json.get("files"))
          .forEach((name, place) -> files.put(name, request.inputs().resolve(place.toString())));
      return new StoredCall(
          new Call(String.valueOf(json.get("command")), object(json.get("values")), files),
          Duration.ofSeconds(Long.parseLong(String.valueOf(json.get("seconds")))),
          object(json.get("note")),
          json.get("plugins") instanceof List<?> ids
              ? ids.stream().map(String::valueOf).toList()
              : List.of());
    } catch (IOException | IllegalArgumentException e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "the job's request is damaged. Submit it again.", e);
    }
  }

  /** A JSON object without its nulls. */
  static Map<String, Object> object(@Nullable Object json) {
    Map<String, Object> object = new LinkedHashMap<>();
    if (json instanceof Map<?, ?> entries) {
      entries.forEach(
          (key, value) ->
              Optional.ofNullable(value)
                  .ifPresent(given -> object.put(String.valueOf(key), given)));
    }
    return object;
  }

  private static void copyTable(Path from, Path to, boolean link) throws IOException {
    if (Files.isDirectory(from)) {
      try (Stream<Path> inside = Files.walk(from, 2)) {
        for (Path file : inside.filter(StoredCall::isMatrix).toList()) {
          copyTable(file, to.resolve(from.relativize(file)), link);
        }
      }
      return;
    }
    copy(from, to, link);
    if (isMatrix(from)) {
      try (Stream<Path> beside = Files.list(from.toAbsolutePath().resolveSibling("."))) {
        for (Path file : beside.filter(each -> LISTS.matcher(name(each)).matches()).toList()) {
          copy(file, to.resolveSibling(name(file)), link);
        }
      }
    }
  }

  private static boolean isMatrix(Path file) {
    return name(file).matches(".*\\.mtx(\\.gz)?");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static void copy(Path from, Path to, boolean link) throws IOException {
    PrivateFiles.createFolders(Objects.requireNonNull(to.getParent()));
    if (!link || !linked(from, to)) {
      try (InputStream in = Files.newInputStream(from);
          FileChannel out = PrivateFiles.create(to)) {
        in.transferTo(Channels.newOutputStream(out));
        out.force(true);
      }
    }
  }

  private static boolean linked(Path from, Path to) {
    try {
      Files.createLink(to, from);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}

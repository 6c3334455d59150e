package org.discern.evaluation.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Execution;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.WholeFile;
import org.discern.internal.option.RequestOptions;
import org.jspecify.annotations.Nullable;

/**
 * The saved tasks of one cross-validation. Each file appears whole, by a rename, and names the
 * digest of the run's description, so any number of processes may share the folder without locks.
 * Thread-safe.
 */
public final class CheckpointFolder {
  private static final String DESCRIPTION = "checkpoint.json";
  private static final String VERSION = "version";
  private static final int SHOWN = 70;

  private Path folder;
  private final String run;

  /**
   * Makes the folder, or checks that it is this run's. Another version may choose its folds in
   * another way, so its tasks are left alone, and this one's go in a folder within.
   *
   * @param plan with its defaults filled in
   */
  public CheckpointFolder(
      Execution.Checkpoint checkpoint,
      Table table,
      EvaluationPlan plan,
      Consumer<Message> notices) {
    folder = checkpoint.folder();
    Map<String, String> own = describe(checkpoint, table.origin(), plan);
    String text = JsonText.of(own);
    run = digest(text);
    Optional<Map<String, Object>> saved = load(DESCRIPTION);
    Object version = saved.map(keys -> keys.get(VERSION)).orElse(checkpoint.version());
    if (!version.equals(checkpoint.version())) {
      requireSame(saved.orElseThrow(), own);
      notices.accept(
          Message.of(
              folder
                  + " holds tasks of Discern "
                  + version
                  + ", which must not mix with this version's. They stay as they are, and this run has tasks of its own."));
      folder = folder.resolve(checkpoint.version());
      saved = load(DESCRIPTION);
    }
    if (saved.isPresent()) {
      requireSame(saved.get(), own);
    } else {
      store(DESCRIPTION, text);
    }
  }

  private static Map<String, String> describe(
      Execution.Checkpoint checkpoint, Origin origin, EvaluationPlan plan) {
    Map<String, String> all = new TreeMap<>(checkpoint.reading().values());
    // A file counts by its content, wherever it lies.
    all.remove(ReadOptions.LABELS);
    plan.values()
        .without(RequestOptions.THREADS)
        .byName()
        .forEach((name, value) -> all.put(name, text(value)));
    plan.files()
        .forEach((option, numbers) -> all.put(option, digest(new TreeMap<>(numbers).toString())));
    all.put("table", origin.sha256());
    all.put(ReadOptions.LABELS, origin.labelsSha256());
    all.put(VERSION, checkpoint.version());
    all.put("format", "1");
    all.values().removeIf(String::isEmpty);
    return all;
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining("\n"));
    }
    return value instanceof Duration time ? time.toMillis() / 1000.0 + "" : value.toString();
  }

  private void requireSame(Map<String, Object> saved, Map<String, String> own) {
    Set<String> keys = new TreeSet<>(saved.keySet());
    keys.addAll(own.keySet());
    keys.remove(VERSION);
    List<Object> differences = new ArrayList<>();
    for (String key : keys) {
      if (!Objects.equals(saved.get(key), own.get(key))) {
        differences.add(
            Message.of(
                "\n  ",
                switch (key) {
                  case "table" -> "the table's SHA-256";
                  case "labels" -> "the sample sheet's SHA-256";
                  case "costs" -> "the costs' SHA-256";
                  case "format" -> "Discern's format";
                  default -> Message.option(key);
                },
                " was " + shown(saved.get(key)) + ", and is now " + shown(own.get(key))));
      }
    }
    if (!differences.isEmpty()) {
      throw DiscernException.input(
          folder + " is the checkpoint of another run:",
          Message.of(differences.toArray()),
          "\nRepeat that run's command, or give ",
          Message.option("checkpoint"),
          " another folder.");
    }
  }

  private static String shown(@Nullable Object value) {
    String text = value == null ? "not given" : value.toString().replace('\n', ',');
    return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
  }

  /** A task's outcome. Empty if its file is absent, half written or of another run. */
  public Optional<Map<String, Object>> read(String task) {
    return load(task + ".json")
        .filter(saved -> run.equals(saved.get("run")) && task.equals(saved.get("task")));
  }

  public void write(String task, Map<String, Object> outcome) {
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("run", run);
    content.put("task", task);
    content.putAll(outcome);
    store(task + ".json", JsonText.of(content));
  }

  private Optional<Map<String, Object>> load(String name) {
    Path file = folder.resolve(name);
    try {
      return Files.exists(file)
          ? JsonText.parse(new String(Files.readAllBytes(file), UTF_8))
          : Optional.empty();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private void store(String name, String text) {
    try {
      WholeFile.write(folder.resolve(name), out -> out.write(text + "\n"));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private DiscernException unusable(IOException cause) {
    return new DiscernException(
        DiscernException.Kind.FAILURE,
        Message.of(
            "cannot use the checkpoint " + folder + " (" + cause + ").\nGive ",
            Message.option("checkpoint"),
            " a folder that can be written, on a disk with room."),
        cause);
  }

  private static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

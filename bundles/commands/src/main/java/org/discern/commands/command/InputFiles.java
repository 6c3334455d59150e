package org.discern.commands.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.internal.option.MarkedText;

/** The files that a command names. For one thread. */
public final class InputFiles {
  static final String STANDARD_INPUT = "-";

  private final Path directory;
  private final Optional<Map<String, Path>> given;
  private final Map<String, Path> named = new LinkedHashMap<>();

  /** For a command line, which may name any file. */
  public InputFiles(Path directory) {
    this.directory = directory;
    given = Optional.empty();
  }

  /** For a call, which has only these. */
  public InputFiles(Map<String, Path> given) {
    directory = Path.of("");
    this.given = Optional.of(given);
  }

  /** Where it can, the path keeps the name for messages and results. */
  Path path(String name) {
    if (given.isPresent()) {
      Path file = given.get().get(name);
      if (file == null) {
        throw DiscernException.input(
            "no file " + name + " came with this request, and no other can be read.");
      }
      return file;
    }
    try {
      Path path =
          name.equals(STANDARD_INPUT) || directory.equals(Path.of("").toAbsolutePath())
              ? Path.of(name)
              : directory.resolve(name);
      named.put(name, path);
      return path;
    } catch (InvalidPathException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          "cannot use the file name "
              + name
              + ": "
              + e.getReason()
              + ".\nIf it is not ASCII, choose a UTF-8 locale, as with LC_ALL=C.UTF-8.",
          e);
    }
  }

  /** Those that a command line has named so far. */
  public Map<String, Path> named() {
    return Map.copyOf(named);
  }

  /** The text with a call's own names in the place of where its files are stored. */
  public String asNamed(String text) {
    String renamed = text;
    for (Map.Entry<String, Path> file : given.orElse(Map.of()).entrySet()) {
      String stored = file.getValue().toString();
      renamed = renamed.replace(stored, file.getKey());
      if (stored.matches(".*/.*\\.mtx(\\.gz)?")) {
        // The lists of names lie beside the matrix.
        renamed = renamed.replace(folder(stored), folder(file.getKey()));
      }
    }
    return renamed;
  }

  private static String folder(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  public Message asNamed(Message text) {
    return MarkedText.message(MarkedText.of(text).stream().map(this::asNamed).toList());
  }

  Table asNamed(Table table) {
    if (given.isEmpty()) {
      return table;
    }
    Origin stored = table.origin();
    Map<String, String> assumptions = new LinkedHashMap<>(stored.assumptions());
    assumptions.replaceAll((topic, guess) -> asNamed(guess));
    return new Table(
        table.samples(),
        table.features(),
        new Origin(
            asNamed(stored.name()),
            stored.sha256(),
            stored.labelsSha256(),
            stored.reader(),
            assumptions,
            stored.warnings().stream().map(this::asNamed).toList()));
  }
}

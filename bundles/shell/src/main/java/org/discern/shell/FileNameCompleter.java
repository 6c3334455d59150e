package org.discern.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;

/**
 * Completes the names of files. Karaf's own completer ignores {@code cd}, and leaves a blank in a
 * name unescaped.
 */
final class FileNameCompleter {
  private FileNameCompleter() {}

  /** The files and folders whose names begin as typed. Hidden ones only after a dot. */
  static List<Candidate> completing(Path directory, String lead, String typed) {
    String path = unquoted(typed);
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String begun = path.substring(folder.length());
    String quote = typed.matches("'[^']*|\"[^\"]*") ? typed.substring(0, 1) : "";
    List<Candidate> candidates = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory.resolve(folder))) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(begun)
            && (!name.startsWith(".") || !begun.isEmpty())
            && name.chars().noneMatch(Character::isISOControl)) {
          boolean more = Files.isDirectory(file);
          String slash = more ? "/" : "";
          String value =
              lead
                  + typed
                  + escaped(name.substring(begun.length()), quote)
                  + (more ? slash : quote);
          candidates.add(new Candidate(value, name + slash, null, null, null, null, !more));
        }
      }
    } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
      return List.of();
    }
    return candidates;
  }

  /** A word as the command will get it, without the shell's quotes and backslashes. */
  static String unquoted(String word) {
    return word.replaceAll("\\\\(.)|[\"']", "$1");
  }

  private static String escaped(String name, String openQuote) {
    return switch (openQuote) {
      case "'" -> name.replace("'", "'\\''");
      case "\"" -> name.replaceAll("[\"$\\\\]", "\\\\$0");
      default -> name.replaceAll("[\\p{Punct} &&[^-_.,+@:]]", "\\\\$0");
    };
  }
}

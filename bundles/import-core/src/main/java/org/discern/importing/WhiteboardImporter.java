package org.discern.importing;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.discern.api.DiscernException;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.api.table.TableReader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hands a file to the highest-ranked of the installed readers that accepts it. Thread-safe. */
@Component
public final class WhiteboardImporter implements TableImporter {
  /** Lowest rank first. Declarative Services replaces the whole list at each change. */
  @Reference private volatile List<TableReader> readers;

  public WhiteboardImporter() {
    this(List.of());
  }

  /** An importer outside a container, with its readers from the lowest rank to the highest. */
  public WhiteboardImporter(List<TableReader> readers) {
    this.readers = List.copyOf(readers);
  }

  @Override
  public Table read(Path file, ReadOptions options) {
    try {
      FileSource source = FileSource.of(file);
      TableReader reader = readerOf(source);
      try (BackgroundDigest digest = BackgroundDigest.start(source)) {
        Table table = reader.read(source, options);
        Origin origin =
            new Origin(
                source.name(),
                digest.await(),
                reader.id(),
                assumptions(source, table),
                table.origin().warnings());
        source.requireUnchanged();
        return new Table(table.samples(), table.features(), origin);
      }
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Map<String, String> assumptions(FileSource source, Table table) {
    Map<String, String> assumptions = new LinkedHashMap<>();
    if (source.gzipped()) {
      assumptions.put("compression", "gzip");
    }
    assumptions.putAll(table.origin().assumptions());
    return assumptions;
  }

  private TableReader readerOf(FileSource source) throws IOException {
    List<TableReader> installed = readers;
    if (installed.isEmpty()) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "no table reader is installed, so %s cannot be read. Start an import bundle."
              .formatted(source.name()));
    }
    List<String> refusing = new ArrayList<>();
    for (int i = installed.size() - 1; i >= 0; i--) {
      TableReader reader = installed.get(i);
      Optional<String> problem = reader.problem();
      if (problem.isEmpty() && reader.accepts(source)) {
        return reader;
      }
      refusing.add(problem.isEmpty() ? reader.id() : reader.id() + ": " + problem.get());
    }
    throw DiscernException.input(
        "no installed reader (%s) understands %s. %s"
            .formatted(String.join(", ", refusing), source.name(), Signature.advice(source)));
  }

  private static DiscernException unreadable(Path file, IOException cause) {
    String message;
    if (cause instanceof NoSuchFileException) {
      message = "there is no file " + file + ". Check its name and folder.";
    } else if (cause instanceof AccessDeniedException) {
      message = "there is no permission to read " + file + ". Check who may read it.";
    } else if (cause instanceof EOFException) {
      message = file + " is cut off: its data ends too early. Download or copy it again.";
    } else if (cause instanceof ZipException) {
      message =
          "%s is damaged and cannot be unpacked (%s). Download or copy it again."
              .formatted(file, cause.getMessage());
    } else {
      message = "%s cannot be read (%s). Check the path.".formatted(file, cause.getMessage());
    }
    return new DiscernException(DiscernException.Kind.INPUT, message, cause);
  }
}

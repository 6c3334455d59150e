package org.discern.report.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.jspecify.annotations.Nullable;

/** A saved result of any kind, parsed but not yet interpreted. */
public final class SavedFile {
  private static final String FIRST_KIND = "select";
  private static final Message HOW_TO_SAVE =
      Message.of(
          "Save one with: ",
          Message.command(FIRST_KIND),
          " TABLE ",
          Message.option("output", "FILE.json"));

  private final Path file;
  private final Map<?, ?> document;

  private SavedFile(Path file, Map<?, ?> document) {
    this.file = file;
    this.document = document;
  }

  /** Throws a DiscernException if the file is unreadable or is no result. */
  public static SavedFile read(Path file) {
    if (parse(file) instanceof Map<?, ?> document
        && (document.containsKey("format") || document.containsKey(Checksum.KEY))) {
      return new SavedFile(file, document);
    }
    throw DiscernException.input(file, " is not a result that Discern saved.\n", HOW_TO_SAVE);
  }

  public Path path() {
    return file;
  }

  /** The command that saved it. */
  public String kind() {
    return document.get("kind") instanceof String kind ? kind : FIRST_KIND;
  }

  public boolean has(String key) {
    return document.containsKey(key);
  }

  public boolean checksumHolds() {
    return Checksum.of(document).equals(document.get(Checksum.KEY));
  }

  /**
   * Gives the document to the reader of its kind.
   *
   * @param newest the last format that the reader knows
   * @throws DiscernException if the format is newer, or the reader finds a part malformed
   */
  public <T> T open(int newest, Function<JsonValue, T> reader) {
    try {
      JsonValue root = JsonValue.of(document);
      checkFormat(root.get("format"), newest);
      return reader.apply(root);
    } catch (MalformedResultException e) {
      throw malformed(file, kind(), e);
    }
  }

  private void checkFormat(JsonValue format, int newest) {
    if (format.wholeNumber() > newest) {
      throw DiscernException.input(
          file
              + " has format "
              + format.wholeNumber()
              + ", and this Discern reads up to format "
              + newest
              + ".\nOpen it with a newer release.");
    }
    if (format.wholeNumber() < 1) {
      throw format.expected("1 or more");
    }
  }

  private static @Nullable Object parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.read(in);
    } catch (MalformedResultException e) {
      throw malformed(file, FIRST_KIND, e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
      throw unreadable(
          e, file, " is not JSON, or is cut off", place, ", so it is no result.\n", HOW_TO_SAVE);
    } catch (NoSuchFileException e) {
      throw unreadable(e, "there is no file ", file, ".\n", HOW_TO_SAVE);
    } catch (AccessDeniedException e) {
      throw unreadable(e, "cannot read " + file + ": permission denied.");
    } catch (IOException e) {
      throw unreadable(e, "cannot read " + file + ": " + e.getMessage() + ".");
    }
  }

  private static DiscernException unreadable(IOException cause, Object... parts) {
    return new DiscernException(DiscernException.Kind.INPUT, Message.of(parts), cause);
  }

  private static DiscernException malformed(Path file, String kind, MalformedResultException e) {
    return new DiscernException(
        DiscernException.Kind.FAILURE,
        Message.of(file, " is not as ", kind, " saved it: ", e.sentence()),
        e);
  }
}

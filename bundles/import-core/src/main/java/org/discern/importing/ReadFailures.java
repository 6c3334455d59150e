package org.discern.importing;

import java.io.EOFException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.discern.api.DiscernException;

/** Puts the failure to read a file in words for its user. */
final class ReadFailures {
  private ReadFailures() {}

  static DiscernException explained(String file, Exception cause) {
    String message;
    if (cause instanceof ClosedByInterruptException) {
      return new DiscernException(
          DiscernException.Kind.CANCELLED, "cancelled while the table was being read.", cause);
    } else if (cause instanceof NoSuchFileException) {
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

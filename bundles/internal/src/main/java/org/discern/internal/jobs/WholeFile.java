package org.discern.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a private file so that after a crash it is there whole or not at all. */
public final class WholeFile {
  /** Something to write. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private WholeFile() {}

  /** Makes the folder if need be. Several processes may write one file at once. */
  public static void write(Path file, Content content) throws IOException {
    PrivateFiles.createFolders(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling("." + file.getFileName() + "." + unique + ".tmp");
    try {
      try (FileChannel channel = PrivateFiles.create(draft)) {
        Writer out = new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

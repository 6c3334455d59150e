package org.discern.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.discern.api.DiscernException;
import org.discern.api.table.TableSource;

/** A regular file with some content. Its first bytes say whether it is gzipped, not its name. */
final class FileSource implements TableSource {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path file;
  private final BasicFileAttributes whenOpened;
  private final boolean gzipped;

  private FileSource(Path file, BasicFileAttributes whenOpened) throws IOException {
    this.file = file;
    this.whenOpened = whenOpened;
    try (InputStream in = Files.newInputStream(file)) {
      gzipped = (in.read() | (in.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
    }
  }

  static FileSource of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw DiscernException.input(file + " is a directory. Name the table's file in it.");
    }
    if (!attributes.isRegularFile()) {
      throw DiscernException.input(
          file + " is a pipe or a device, which can be read only once. Save the table to a file.");
    }
    FileSource source = new FileSource(file, attributes);
    try (InputStream in = source.open()) {
      if (in.read() < 0) {
        throw DiscernException.input(file + " is empty. Save or download the table again.");
      }
    }
    return source;
  }

  @Override
  public String name() {
    return file.toString();
  }

  boolean gzipped() {
    return gzipped;
  }

  @Override
  public InputStream open() throws IOException {
    InputStream stored = Files.newInputStream(file);
    try {
      return gzipped ? new GZIPInputStream(stored, BUFFER_BYTES) : stored;
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** The digest of the bytes as stored. Any thread may ask. */
  String sha256() throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        digest.update(buffer, 0, length);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The digest and the table come from separate passes, and must be of the same bytes. */
  void requireUnchanged() throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (now.size() != whenOpened.size()
        || !now.lastModifiedTime().equals(whenOpened.lastModifiedTime())) {
      throw DiscernException.input(
          file + " changed while it was read. Try again when it has been written.");
    }
  }
}

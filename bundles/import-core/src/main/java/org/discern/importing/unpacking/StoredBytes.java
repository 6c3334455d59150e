package org.discern.importing.unpacking;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.discern.api.DiscernException;
import org.discern.importing.diagnostics.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, or of a stream's temporary copy, for several passes at once. Thread-safe.
 */
public final class StoredBytes implements Closeable {
  static final int BUFFER_BYTES = 1 << 16;

  private final FileChannel channel;
  private final long size;

  /** Null for a copy, which nothing else can change. */
  private final @Nullable Path file;

  private final @Nullable FileTime modified;

  private final AtomicLong parsed = new AtomicLong();
  private volatile DoubleConsumer progress = share -> {};

  private StoredBytes(FileChannel channel, @Nullable Path file, @Nullable FileTime modified)
      throws IOException {
    this.channel = channel;
    this.file = file;
    this.modified = modified;
    size = channel.size();
  }

  public static StoredBytes of(Path file, Limits limits) throws IOException {
    if (Files.isDirectory(file)) {
      throw DiscernException.input(file + " is a directory. Name a file in it.");
    }
    if (Files.isRegularFile(file)) {
      FileTime modified = Files.getLastModifiedTime(file);
      return new StoredBytes(FileChannel.open(file), file, modified);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return copyOf(pipe, file.toString(), limits);
    }
  }

  public static StoredBytes copyOf(InputStream in, String name, Limits limits) throws IOException {
    StoredBytes copy = copyOf(in, limits.unpackedBytes());
    if (copy.size() > limits.unpackedBytes()) {
      copy.close();
      throw DiscernException.input(
          "%s is longer than the limit of %s. %s"
              .formatted(name, Limits.megabytes(limits.unpackedBytes()), limits.largerHeap()));
    }
    return copy;
  }

  /** Stops as soon as the copy is longer than {@code most}. */
  static StoredBytes copyOf(InputStream in, long most) throws IOException {
    FileChannel copy =
        FileChannel.open(
            Files.createTempFile("discern-", ".input"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length = in.read(buffer);
          length >= 0 && copy.position() <= most;
          length = in.read(buffer)) {
        ByteBuffer rest = ByteBuffer.wrap(buffer, 0, length);
        while (rest.hasRemaining()) {
          copy.write(rest);
        }
      }
      return new StoredBytes(copy, null, null);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  public long size() {
    return size;
  }

  /** Has the share of the bytes that were read reported, the digest's pass aside. */
  public StoredBytes reportingTo(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Empty for a copy. */
  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  int read(ByteBuffer into, long position, boolean counted) throws IOException {
    int read = channel.read(into, position);
    if (counted && read > 0) {
      progress.accept(Math.min(1, (double) parsed.addAndGet(read) / size));
    }
    return read;
  }

  public Pass open() {
    return new Pass(true);
  }

  /** One reading from the start. */
  final class Pass extends BlockStream {
    private final boolean counted;
    private long position;

    Pass(boolean counted) {
      this.counted = counted;
    }

    long position() {
      return position;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = StoredBytes.this.read(ByteBuffer.wrap(into, offset, length), position, counted);
      position += Math.max(read, 0);
      return read;
    }
  }

  public String sha256() throws IOException {
    return sha256(new Pass(false));
  }

  static String sha256(InputStream in) throws IOException {
    try (in) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        digest.update(buffer, 0, length);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The digest and the table come from separate passes, and must be of the same bytes. */
  public void requireUnchanged() throws IOException {
    if (file != null
        && (Files.size(file) != size || !Files.getLastModifiedTime(file).equals(modified))) {
      throw DiscernException.input(
          file + " changed while it was read. Try again when it has been written.");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

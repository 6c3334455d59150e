package org.discern.importing.unpacking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipException;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSource;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/** A file with some content. Its first bytes say whether it is packed, not its name. */
public final class FileSource implements TableSource, Closeable {
  /** Few tables pack so well, so few are unpacked twice. */
  private static final int SUSPECT_RATIO = 30;

  private static final int HEAD_CHARS = 1 << 14;

  private final String name;
  private final StoredBytes stored;
  private final Optional<ZippedTable> zipped;

  /** The file's own bytes, or those of the table in it if it is a zip archive. */
  private final StoredBytes content;

  private final Limits limits;
  private final boolean gzipped;
  private final Optional<Encoding> encoding;
  private final ReadOptions options;
  private final List<FileSource> siblings = new ArrayList<>();
  private @Nullable StoredBytes unpacked;
  private boolean measured;
  private boolean readToEnd;
  private @Nullable String head;
  private @Nullable DecodedText latestText;

  /** The caller closes both the source and the stored bytes. */
  public static FileSource of(String name, StoredBytes stored, ReadOptions options, Limits limits)
      throws IOException {
    Optional<ZippedTable> zipped =
        Signature.ZIP.starts(stored) ? ZippedTable.in(name, stored, limits) : Optional.empty();
    try {
      return new FileSource(name, stored, zipped, options, limits);
    } catch (IOException | RuntimeException e) {
      if (zipped.isPresent()) {
        zipped.get().bytes().close();
      }
      throw e;
    }
  }

  private FileSource(
      String name,
      StoredBytes stored,
      Optional<ZippedTable> zipped,
      ReadOptions options,
      Limits limits)
      throws IOException {
    this.name = name;
    this.stored = stored;
    this.zipped = zipped;
    this.limits = limits;
    this.options = options;
    content = zipped.isPresent() ? zipped.get().bytes() : stored;
    gzipped = Signature.GZIP.starts(content);
    try (InputStream in = open()) {
      byte[] start = new byte[Encoding.TELLING_BYTES];
      // One read, so that a gzip that is cut off soon after is met where lines are counted.
      int length = in.read(start);
      if (length < 0) {
        throw DiscernException.input(name + " is empty. Save or download the table again.");
      }
      byte[] seen = Arrays.copyOf(start, length);
      Optional<Charset> asked = options.get(ReadOptions.ENCODING).map(FileSource::charset);
      encoding = Signature.of(seen).isPresent() ? Optional.empty() : Encoding.of(seen, asked);
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          Message.of(
              "there is no encoding " + Diagnostics.quote(name) + ". Give ",
              Message.option(ReadOptions.ENCODING),
              " a name such as UTF-8, UTF-16LE, windows-1250 or Shift_JIS."),
          e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public InputStream open() throws IOException {
    return gzipped ? new Unpacked(content.open()) : content.open();
  }

  @Override
  public Reader text() throws IOException {
    latestText = decoded();
    return latestText;
  }

  @Override
  public String head() throws IOException {
    if (head == null) {
      char[] start = new char[HEAD_CHARS];
      int length = 0;
      if (encoding.isPresent()) {
        try (Reader text = decoded()) {
          for (int read = 0; read >= 0 && length < start.length; length += Math.max(read, 0)) {
            read = text.read(start, length, start.length - length);
          }
        }
      }
      head = new String(start, 0, length);
    }
    return head;
  }

  @Override
  public long unpackingLimit() {
    return limits.unpackedBytes(stored.size());
  }

  @Override
  public SeekableByteChannel channel() throws IOException {
    if (gzipped && unpacked == null) {
      try (InputStream in = open()) {
        unpacked = StoredBytes.copyOf(in, name, limits);
      }
    }
    return new StoredChannel(unpacked == null ? content : unpacked);
  }

  @Override
  public Optional<TableSource> sibling(UnaryOperator<String> naming) throws IOException {
    Optional<Path> found =
        stored.file().flatMap(own -> beside(own, naming.apply(String.valueOf(own.getFileName()))));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    StoredBytes bytes = StoredBytes.of(found.get(), limits);
    try {
      siblings.add(of(found.get().toString(), bytes, options, limits));
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
    return Optional.of(siblings.get(siblings.size() - 1));
  }

  private static Optional<Path> beside(Path own, String name) {
    Path other = own.resolveSibling(name);
    return name.equals(String.valueOf(other.getFileName()))
            && !other.equals(own)
            && Files.isRegularFile(other)
        ? Optional.of(other)
        : Optional.empty();
  }

  /** The table's digest, given this file's. */
  public String digest(String own) throws IOException {
    if (siblings.isEmpty()) {
      return own;
    }
    StringBuilder all = new StringBuilder(own);
    for (FileSource sibling : siblings) {
      all.append(sibling.stored.sha256());
    }
    return StoredBytes.sha256(new ByteArrayInputStream(all.toString().getBytes(UTF_8)));
  }

  private DecodedText decoded() throws IOException {
    Encoding known =
        encoding.orElseThrow(
            () -> DiscernException.input(name + " is not text. Save the table as CSV in UTF-8."));
    return new DecodedText(name, open(), known, limits);
  }

  /** Checks the rest of a gzip, since a reader may stop at its table's end or at an error. */
  public void requireWhole() throws IOException {
    if (gzipped && !readToEnd) {
      try (InputStream all = open()) {
        all.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  /** Records how the file was unpacked and decoded. */
  public void report(Diagnostics diagnostics) {
    if (zipped.isPresent()) {
      diagnostics.assume("compression", "zip, holding " + Diagnostics.quote(zipped.get().name()));
    } else if (gzipped) {
      diagnostics.assume("compression", "gzip");
    }
    if (latestText != null) {
      latestText.report(diagnostics);
    }
  }

  @Override
  public void close() throws IOException {
    if (zipped.isPresent()) {
      content.close();
    }
    if (unpacked != null) {
      unpacked.close();
    }
    for (FileSource sibling : siblings) {
      sibling.close();
      sibling.stored.close();
    }
  }

  static DiscernException unpacksTooFar(
      String name, StoredBytes stored, long limit, Limits limits) {
    return DiscernException.input(
        "%s unpacks to more than its limit of %s. %s"
            .formatted(
                name,
                Limits.megabytes(limit),
                limit == Limits.plausible(stored.size())
                    ? "Tables hardly pack so well. If it is one, unpack it first."
                    : limits.largerHeap()));
  }

  /** Stops a small file from unpacking without end. */
  private final class Unpacked extends BlockStream {
    private final StoredBytes.Pass packed;
    private final InputStream in;
    private final long limit = limits.streamedBytes(stored.size());
    private long count;

    Unpacked(StoredBytes.Pass packed) {
      this.packed = packed;
      in = new GzipStream(packed);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      readToEnd |= read < 0;
      if (count > limit) {
        throw unpacksTooFar(name, stored, limit, limits);
      }
      if (!measured
          && count > SUSPECT_RATIO * Math.max(packed.position(), StoredBytes.BUFFER_BYTES)) {
        measure();
      }
      return read;
    }

    /** Meets the limit sooner than parsing would, which is many times slower than unpacking. */
    private void measure() throws IOException {
      measured = true;
      try {
        requireWhole();
      } catch (EOFException | ZipException metAgainWhereLinesAreCounted) {
        return;
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}

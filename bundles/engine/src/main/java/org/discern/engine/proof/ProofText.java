package org.discern.engine.proof;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.discern.engine.result.SearchProof;
import org.jspecify.annotations.Nullable;

/**
 * Where the lines of proofs go: to a file if there is one, and into memory for as long as they are
 * few. A claim whose proof is given up leaves nothing in either. Thread-safe.
 */
public final class ProofText implements AutoCloseable {
  /** A file to fill, and what the user calls it. */
  public record Target(Path file, String name) {}

  private static final String HEADER = "discern proof 1\n";

  /** The most characters that one proof adds to a saved result. */
  private static final int SMALL = 1_000_000;

  private static final int BUFFER = 1 << 16;

  private final Optional<Target> target;
  private final List<String> kept = new ArrayList<>();
  private final StringBuilder unwritten = new StringBuilder();
  private @Nullable FileChannel file;
  private Optional<String> failure = Optional.empty();
  private long wholeProofs;
  private long length;

  public ProofText(Optional<Target> target) {
    this.target = target;
    try {
      if (target.isPresent()) {
        file =
            FileChannel.open(
                target.get().file(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        unwritten.append(HEADER);
        flush();
        wholeProofs = HEADER.length();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  /** Adds a line, and says whether there is a use for more. */
  public synchronized boolean add(CharSequence line) {
    length += line.length();
    if (length <= SMALL) {
      kept.add(line.toString());
    }
    if (writes() && unwritten.append(line).append('\n').length() > BUFFER) {
      try {
        flush();
      } catch (IOException e) {
        fail(e);
      }
    }
    return writes() || length <= SMALL;
  }

  /** Ends the proof of a claim, and gives what there is of it. */
  public synchronized SearchProof end(boolean whole) {
    try {
      if (file != null) {
        if (whole && writes()) {
          flush();
          wholeProofs = file.position();
        }
        file.truncate(wholeProofs);
      }
    } catch (IOException e) {
      fail(e);
    }
    SearchProof proof =
        new SearchProof(
            length <= SMALL ? kept : List.of(), target.filter(any -> writes()).map(Target::name));
    kept.clear();
    unwritten.setLength(0);
    length = 0;
    return whole ? proof : SearchProof.NONE;
  }

  /** Why the file could not be written. */
  public synchronized Optional<String> failure() {
    return failure;
  }

  private boolean writes() {
    return file != null && failure.isEmpty();
  }

  private void flush() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(unwritten.toString().getBytes(StandardCharsets.US_ASCII));
    unwritten.setLength(0);
    while (bytes.hasRemaining()) {
      Objects.requireNonNull(file).write(bytes);
    }
  }

  private void fail(IOException e) {
    failure = Optional.of(String.valueOf(e.getMessage()));
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      fail(e);
    }
  }
}

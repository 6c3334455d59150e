package org.discern.delimited;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.discern.api.DiscernException;
import org.discern.api.table.TableSink;
import org.jspecify.annotations.Nullable;

/**
 * Reads text in pieces, has other threads split them, and hands their lines to the sink in order,
 * for as long as they are {@linkplain PlainLines plain}. Used once.
 */
final class ParallelLines {
  static final int PIECE = 1 << 18;

  /** A longer line is left to the general parser, which needs no room for the whole of it. */
  private static final int LONGEST_LINE = 1 << 22;

  /** The one thread that fills the sink cannot keep up with more. */
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Reader text;
  private final char delimiter;
  private final int piece;
  private final Deque<CompletableFuture<PlainLines>> ahead = new ArrayDeque<>();
  private final Deque<PlainLines> spare = new ArrayDeque<>();

  /** What was read after the last whole line. */
  private char[] tail = {};

  private boolean ended;
  private long lines;

  /** A failure to read waits its turn, since a line before it may have a fault too. */
  private @Nullable RuntimeException failure;

  ParallelLines(Reader text, char delimiter, long linesBefore, int piece) {
    this.text = text;
    this.delimiter = delimiter;
    this.piece = piece;
    lines = linesBefore;
  }

  /** The number of the last line that the sink has. */
  long lines() {
    return lines;
  }

  /** Returns the text that is left, if there is any. */
  Optional<Reader> send(TableSink sink) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS, ParallelLines::daemon);
    StringBuilder left = new StringBuilder();
    try {
      // A short file needs no thread.
      readPiece(Runnable::run);
      while (!ahead.isEmpty()) {
        while (left.isEmpty() && !ended && ahead.size() <= 2 * THREADS) {
          readPiece(pool);
        }
        PlainLines next = ahead.remove().join();
        int from = left.isEmpty() ? next.plainEnd() : 0;
        lines = left.isEmpty() ? next.send(sink, lines) : lines;
        left.append(next.text, from, next.length - from);
        spare.add(next);
      }
    } finally {
      pool.shutdownNow();
    }
    if (failure != null) {
      throw failure;
    }
    char[] unread = left.append(tail).toString().toCharArray();
    if (unread.length == 0) {
      return Optional.empty();
    }
    PushbackReader rest = new PushbackReader(text, unread.length);
    rest.unread(unread);
    return Optional.of(rest);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "discern-reader");
    thread.setDaemon(true);
    return thread;
  }

  private void readPiece(Executor executor) throws IOException {
    PlainLines next = spare.isEmpty() ? new PlainLines(delimiter) : spare.remove();
    int length = tail.length;
    char[] chars = next.text.length > 2 * length ? next.text : new char[piece + 2 * length];
    System.arraycopy(tail, 0, chars, 0, length);
    int end = 0;
    while (end == 0 && !ended) {
      chars = length < chars.length ? chars : Arrays.copyOf(chars, 2 * length);
      length = fill(chars, length);
      end = length;
      while (end > 0 && chars[end - 1] != '\n') {
        end--;
      }
      ended |= end == 0 && length > LONGEST_LINE;
    }
    tail = Arrays.copyOfRange(chars, end, length);
    if (end > 0) {
      next.text = chars;
      next.length = end;
      ahead.add(CompletableFuture.supplyAsync(next::split, executor));
    }
  }

  private int fill(char[] chars, int from) throws IOException {
    int length = from;
    try {
      while (length < chars.length && !ended) {
        int read = text.read(chars, length, chars.length - length);
        ended = read < 0;
        length += Math.max(read, 0);
      }
    } catch (DiscernException e) {
      failure = e;
      ended = true;
    }
    return length;
  }
}

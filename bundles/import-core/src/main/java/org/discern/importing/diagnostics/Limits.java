package org.discern.importing.diagnostics;

import java.util.Locale;

/** The sizes past which a file is refused, and the account of the heap that one reading takes. */
public final class Limits {
  public static final int FEATURES = 5_000_000;
  public static final int SAMPLES = 5_000_000;

  /** A string of a few characters, and its entry in a list or map. */
  public static final int STRING_BYTES = 96;

  private static final long MEGABYTE = 1 << 20;
  private static final long LINE_CHARS = 200_000_000;

  /** Deflate reaches about 1,000 on a file that repeats itself, and tables stay far below. */
  private static final int PACKING_RATIO = 500;

  private static final long ALWAYS_UNPACKED = 64 * MEGABYTE;

  /** The rest is for discretizing and solving. */
  private static final double HEAP_SHARE = 0.6;

  private final long heap;
  private long taken;

  public Limits(long heap) {
    this.heap = heap;
  }

  public long lineChars() {
    return Math.min(LINE_CHARS, heap / 16);
  }

  /** A cell takes 8 bytes of the heap and seldom over 32 of a file, so no more could be held. */
  public long unpackedBytes() {
    return 4 * Math.min(heap, Long.MAX_VALUE / 4);
  }

  public long unpackedBytes(long packed) {
    return Math.min(unpackedBytes(), plausible(packed));
  }

  /** For a gzip, which takes no disk. Its zeros take no heap, and may be 99 cells in 100. */
  public long streamedBytes(long packed) {
    return Math.min(20 * Math.min(heap, Long.MAX_VALUE / 20), plausible(packed));
  }

  /** The most that a table unpacks to, whatever the heap. */
  public static long plausible(long packed) {
    return Math.max(ALWAYS_UNPACKED, PACKING_RATIO * packed);
  }

  /** Counts bytes as taken, and returns whether the table still fits. */
  public boolean take(long bytes) {
    taken += bytes;
    return taken <= HEAP_SHARE * heap;
  }

  public String heapExceeded() {
    return "the table does not fit in the %s that it may take of a heap of %s. %s"
        .formatted(megabytes((long) (HEAP_SHARE * heap)), megabytes(heap), largerHeap());
  }

  public String largerHeap() {
    return "Give Java a larger heap, as with JAVA_OPTS=-Xmx%dg, or save a part of the table."
        .formatted(Math.max(2, Math.round(4.0 * heap / (1024 * MEGABYTE))));
  }

  public static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,d MB", bytes / MEGABYTE);
  }

  public static String tooMany(int limit, String things) {
    return String.format(
        Locale.ROOT,
        "there are more than %,d %s, which is the limit. Save a part of the table.",
        limit,
        things);
  }
}

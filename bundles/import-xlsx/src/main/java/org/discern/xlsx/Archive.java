package org.discern.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.discern.api.table.TableSink;

/**
 * A workbook's zip file, found to be whole and of a size that can be read. The library checks
 * neither, and holds each text, each row and all shared strings in the heap.
 */
record Archive(boolean hasStyles) {
  private static final int MEGABYTE = 1 << 20;

  /** Excel allows 32,767 characters in a cell, and 16,384 cells in a row. */
  private static final int LONGEST_TEXT = MEGABYTE;

  private static final int MOST_CELLS_IN_A_ROW = 1 << 17;

  /** Bytes of heap for each byte of shared strings or styles. */
  private static final int HELD = 3;

  private static final int ROW_END = 'o' << 16 | 'w' << 8 | '>';
  private static final int CELL_START = '<' << 8 | 'c';

  static Archive check(Path file, long limit, TableSink sink) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts =
          zip.stream()
              .filter(
                  entry -> entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels"))
              .toList();
      if (parts.stream().noneMatch(part -> part.getName().matches(".*workbook\\d*\\.xml"))) {
        throw sink.refusal(
            0,
            "this is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
      }
      double size = parts.stream().mapToDouble(ZipEntry::getSize).sum();
      if (size > limit) {
        throw sink.refusal(
            0,
            String.format(
                Locale.ROOT,
                "the workbook unpacks to %,.0f MB, more than its limit of %,d MB. Save the sheet as CSV, or give Java a larger heap with JAVA_OPTS=-Xmx.",
                size / MEGABYTE,
                limit / MEGABYTE));
      }
      for (ZipEntry part : parts) {
        if (part.getName().matches("(?i).*(strings|styles|workbook\\d*|types\\])\\.xml.*")) {
          sink.reserve(HELD * part.getSize());
        }
        scan(zip, part, sink);
      }
      return new Archive(parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml")));
    } catch (IllegalArgumentException e) {
      throw (ZipException) new ZipException("a part's name is no text").initCause(e);
    }
  }

  private static void scan(ZipFile zip, ZipEntry part, TableSink sink) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int text = 0;
    int cells = 0;
    int recent = 0;
    boolean sheet = part.getName().contains("worksheets/");
    try (InputStream in = zip.getInputStream(part)) {
      for (int read = in.read(buffer);
          read >= 0 && size <= part.getSize();
          read = in.read(buffer)) {
        checksum.update(buffer, 0, read);
        size += read;
        for (int i = 0; i < read; i++) {
          byte next = buffer[i];
          text = next == '<' ? 0 : text + 1;
          cells += (recent & 0xFFFF) == CELL_START && next < 'A' ? 1 : 0;
          recent = (recent << 8 | Byte.toUnsignedInt(next)) & 0xFFFFFF;
          cells = recent == ROW_END ? 0 : cells;
        }
        if (text > LONGEST_TEXT || (sheet && cells > MOST_CELLS_IN_A_ROW)) {
          throw sink.refusal(
              0,
              part.getName()
                  + " has a cell or a row far larger than Excel allows. Save the sheet as CSV.");
        }
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new ZipException(part.getName() + " does not match its checksum");
    }
  }
}

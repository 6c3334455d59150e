package org.discern.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.discern.api.table.TableSink;

/** A workbook's zip file. Each part is found to be whole, and fit to parse, before it is opened. */
final class Archive implements Closeable {
  private static final int MEGABYTE = 1 << 20;

  /** The parser holds each text and attribute whole. Excel's longest, all escaped, is far less. */
  private static final int LONGEST_TEXT = MEGABYTE / 2;

  /** Bytes of heap for each byte of a part whose content is kept. */
  private static final int HELD = 3;

  /** The last eight letters of "mergeCell", a byte each. */
  private static final long MERGE_CELL = 0x6572676543656c6cL;

  private final ZipFile zip;
  private final boolean asStored;
  private final TableSink sink;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  /** For each part that was scanned, whether it may have merged cells. */
  private final Map<String, Boolean> scanned = new HashMap<>();

  Archive(Path file, boolean asStored, TableSink sink) throws IOException {
    this.asStored = asStored;
    this.sink = sink;
    // Where an open file can be deleted, no copy of the data outlasts a process that is killed.
    zip = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
  }

  /** The standard ignores case in a part's name, and some writers put backslashes. */
  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  void requireUnpackedSizeWithin(long limit) {
    double size =
        parts.entrySet().stream()
            .filter(part -> part.getKey().endsWith(".xml") || part.getKey().endsWith(".rels"))
            .mapToDouble(part -> part.getValue().getSize())
            .sum();
    if (size > limit) {
      throw sink.refusal(
          0,
          String.format(
              Locale.ROOT,
              "the workbook unpacks to %,.0f MB, more than its limit of %,d MB. Save the sheet as CSV, or give Java a larger heap with JAVA_OPTS=-Xmx.",
              size / MEGABYTE,
              limit / MEGABYTE));
    }
  }

  /**
   * Whether Excel's conventions are off: escapes, merged cells and the date formats of Asian
   * languages. Version 0.1.0 knew none, and its results name their features as it read them.
   */
  boolean asStored() {
    return asStored;
  }

  boolean has(String name) {
    return name.matches("(?i).*\\.(xml|rels)") && parts.containsKey(key(name));
  }

  /** Opens a part whose content will be kept in the heap. */
  Xml hold(String name) throws IOException, XMLStreamException {
    sink.reserve(HELD * part(name).getSize());
    return stream(name);
  }

  Xml stream(String name) throws IOException, XMLStreamException {
    mayMergeCells(name);
    return new Xml(zip.getInputStream(part(name)), asStored);
  }

  /** Merged ranges are listed after the rows, so only a sheet that has some is parsed twice. */
  boolean mayMergeCells(String name) throws IOException, XMLStreamException {
    Boolean merges = scanned.get(name);
    if (merges == null) {
      merges = scan(part(name));
      scanned.put(name, merges);
    }
    return merges;
  }

  private ZipEntry part(String name) throws XMLStreamException {
    ZipEntry part = parts.get(key(name));
    if (part == null || !has(name)) {
      throw new XMLStreamException("it lacks the part " + name);
    }
    return part;
  }

  /** The JDK checks neither the checksum nor the size that the zip's index states. */
  private boolean scan(ZipEntry part) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int text = 0;
    long recent = 0;
    boolean merges = false;
    try (InputStream in = zip.getInputStream(part)) {
      for (int read = in.read(buffer);
          read >= 0 && size <= part.getSize();
          read = in.read(buffer)) {
        checksum.update(buffer, 0, read);
        size += read;
        for (int i = 0; i < read; i++) {
          byte next = buffer[i];
          text = next == '<' ? 0 : text + 1;
          // UTF-16 puts a zero beside each letter.
          recent = next == 0 ? recent : recent << 8 | Byte.toUnsignedInt(next);
          merges |= recent == MERGE_CELL;
        }
        if (text > LONGEST_TEXT) {
          throw sink.refusal(
              0,
              part.getName() + " has a cell far larger than Excel allows. Save the sheet as CSV.");
        }
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new ZipException(part.getName() + " does not match its checksum");
    }
    return merges;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

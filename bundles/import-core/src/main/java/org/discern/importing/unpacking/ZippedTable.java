package org.discern.importing.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.discern.api.DiscernException;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;

/**
 * The one table in a zip archive.
 *
 * @param bytes a temporary copy, which the caller closes
 */
record ZippedTable(String name, StoredBytes bytes) {
  /** The parts by which a zip is itself a document, such as a workbook. */
  private static final Pattern DOCUMENT_PART =
      Pattern.compile("(?i)/?(\\[Content_Types]\\.xml|xl[/\\\\]workbook\\.xml|mimetype)");

  /** Folders, and what macOS, Windows and Excel leave in them. */
  private static final Pattern SYSTEM_FILE =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|(\\.|~\\$)[^/]*|Thumbs\\.db|desktop\\.ini|)");

  /** What often comes with a table. */
  private static final Pattern NO_TABLE =
      Pattern.compile(
          "(?is)(.*/)?((read_?me|licen[cs]e|md5sums?)(\\.txt)?|.*\\.(md|md5|sha256|pdf|docx?|rtf|html?|png|jpe?g|svg|tiff?))");

  /** Empty if the archive is a document, which is for a reader to unpack. */
  static Optional<ZippedTable> in(String archive, StoredBytes stored, Limits limits)
      throws IOException {
    // A zip's index is at its end, and the JDK reads it only from a named file.
    Path copy = Files.createTempFile("discern-", ".zip");
    try {
      try (InputStream in = stored.open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      try (ZipFile zip = open(copy)) {
        if (zip.stream().anyMatch(entry -> DOCUMENT_PART.matcher(entry.getName()).matches())) {
          return Optional.empty();
        }
        ZipEntry table = onlyTable(archive, zip);
        if (table.getSize() > limits.unpackedBytes(stored.size())) {
          throw FileSource.unpacksTooFar(
              archive, stored, limits.unpackedBytes(stored.size()), limits);
        }
        return Optional.of(new ZippedTable(table.getName(), unpack(zip, table)));
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          "%s is a zip archive that is cut off, damaged, or packed with a password or an unusual method (%s). Download or copy it again, or unpack it yourself."
              .formatted(archive, e.getMessage()),
          e);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** Names that are not marked as UTF-8 are so on macOS and Linux, but not on Windows. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException perhapsOnlyAName) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private static ZipEntry onlyTable(String archive, ZipFile zip) {
    List<? extends ZipEntry> tables =
        zip.stream()
            .filter(entry -> !matches(SYSTEM_FILE, entry) && !matches(NO_TABLE, entry))
            .toList();
    if (tables.isEmpty()) {
      throw DiscernException.input(
          archive + " is a zip archive that holds no table. Check that it is the right file.");
    } else if (tables.size() > 1) {
      throw DiscernException.input(
          "%s is a zip archive of %d files that may be tables: %s. Unpack it, and name one of them."
              .formatted(
                  archive,
                  tables.size(),
                  Diagnostics.someQuoted(tables.stream().map(ZipEntry::getName).toList())));
    }
    return tables.get(0);
  }

  private static boolean matches(Pattern pattern, ZipEntry entry) {
    return pattern.matcher(entry.getName().replace('\\', '/')).matches();
  }

  /** The JDK checks neither the checksum nor the size that the index states. */
  private static StoredBytes unpack(ZipFile zip, ZipEntry entry) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      StoredBytes bytes = StoredBytes.copyOf(in, entry.getSize());
      if (bytes.size() != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
        bytes.close();
        throw new ZipException(Diagnostics.quote(entry.getName()) + " does not match its checksum");
      }
      return bytes;
    }
  }
}

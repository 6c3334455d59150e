package org.discern.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.discern.api.table.TableSource;

/** Files that are often mistaken for a table, known by their first bytes. */
enum Signature {
  ZIP("504b0304", "It is a zip archive or an xlsx workbook: save the table in it as CSV."),
  OLD_EXCEL("d0cf11e0", "It is an old Excel workbook: save the table in it as CSV."),
  GZIP("1f8b", "It is gzipped twice: unpack it once."),
  BZIP2("425a68", "It is packed with bzip2: unpack it first."),
  XZ("fd377a585a", "It is packed with xz: unpack it first."),
  ZSTANDARD("28b52ffd", "It is packed with Zstandard: unpack it first.");

  private static final int LONGEST = 5;

  private final String start;
  private final String advice;

  Signature(String start, String advice) {
    this.start = start;
    this.advice = advice;
  }

  /** The way out for a source that no reader accepts. */
  static String advice(TableSource source) throws IOException {
    try (InputStream in = source.open()) {
      String head = HexFormat.of().formatHex(in.readNBytes(LONGEST));
      for (Signature signature : values()) {
        if (head.startsWith(signature.start)) {
          return signature.advice;
        }
      }
    }
    return "It may be binary, or UTF-16 with no byte-order mark: save the table as CSV in UTF-8.";
  }
}

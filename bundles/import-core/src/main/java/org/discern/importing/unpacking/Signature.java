package org.discern.importing.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.discern.api.table.TableSource;

/** Files that are often mistaken for a table, known by their first bytes. */
public enum Signature {
  ZIP(
      "504b0304",
      "It is a workbook, or a zip archive that was packed again. Install the xlsx reader, save the table as CSV, or unpack it."),
  OLD_EXCEL(
      "d0cf11e0",
      "It is an old or encrypted Excel workbook: save it as xlsx with no password, or as CSV."),
  GZIP("1f8b", "It is gzipped twice: unpack it once."),
  BZIP2("425a6839", "It is packed with bzip2: unpack it first."),
  XZ("fd377a585a", "It is packed with xz: unpack it first."),
  HDF5("89484446", "It is an HDF5 file, such as h5ad: install the feature discern-cells."),
  PARQUET("5041523115", "It is a Parquet file: install the feature discern-parquet."),
  FEATHER("4152524f573100", Signature.FROM_FEATHER),
  OLD_FEATHER("4645413100", Signature.FROM_FEATHER),
  RDS("580a0000", Signature.FROM_R),
  R_DATA("524458330a", Signature.FROM_R),
  OLD_R_DATA("524458320a", Signature.FROM_R),
  ZSTANDARD("28b52ffd", "It is packed with Zstandard: unpack it first.");

  private static final String FROM_R =
      "It is an R file, such as Seurat's .rds. In R, call discern_panel on its matrix, or save the counts with DropletUtils::write10xCounts and the cell types with write.csv.";

  private static final String FROM_FEATHER =
      "It is a Feather (Arrow) file. Convert it in Python: pandas.read_feather(FILE).to_parquet(\"table.parquet\").";

  private static final int LONGEST = 7;

  private final String start;
  private final String advice;

  Signature(String start, String advice) {
    this.start = start;
    this.advice = advice;
  }

  /** The way out for a source that no reader accepts. */
  public static String advice(TableSource source) throws IOException {
    if (source.name().toLowerCase(Locale.ROOT).endsWith(".rds")) {
      return FROM_R;
    }
    try (InputStream in = source.open()) {
      return of(in.readNBytes(LONGEST))
          .map(signature -> signature.advice)
          .orElse("It seems not to be text: save the table as CSV in UTF-8.");
    }
  }

  boolean starts(StoredBytes stored) throws IOException {
    try (InputStream in = stored.open()) {
      return of(in.readNBytes(LONGEST)).equals(Optional.of(this));
    }
  }

  static Optional<Signature> of(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(LONGEST, bytes.length));
    for (Signature signature : values()) {
      if (head.startsWith(signature.start)) {
        return Optional.of(signature);
      }
    }
    return Optional.empty();
  }
}

package org.discern.audit;

import org.discern.api.table.Origin;
import org.discern.api.table.Table;

/** Checks that a result is unedited, and that the table is the one that it was made from. */
public final class DigestAudit {
  private DigestAudit() {}

  /** For a result of any kind. */
  public static void check(boolean checksumHolds, Origin stated, Table table, AuditLog log) {
    log.check(
        checksumHolds,
        "The result matches its checksum.",
        "The result does not match its checksum: it was changed after it was saved.");
    String saved = stated.sha256();
    String actual = table.origin().sha256();
    log.check(
        saved.equals(actual),
        "The table's SHA-256 is that of the result's input.",
        "The table is not the result's input: its SHA-256 is %s, and the result has %s."
            .formatted(actual, saved));
    String savedSheet = stated.labelsSha256();
    String actualSheet = table.origin().labelsSha256();
    if (!savedSheet.isEmpty() || !actualSheet.isEmpty()) {
      log.check(
          savedSheet.equals(actualSheet),
          "The sample sheet's SHA-256 is that of the result's.",
          "The sample sheet is not the result's: its SHA-256 is %s, and the result has %s."
              .formatted(actualSheet, savedSheet));
    }
  }
}

package org.discern.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.CommandContext;
import org.discern.internal.report.Findings;
import org.discern.internal.report.SavedResult;

/**
 * Audits a result against its table. Where a later version reads the same file more truly, it says
 * so, and does not only list the claims that fail for that reason.
 */
record Verification(
    CommandContext context, SavedResult saved, Path tableFile, ReadOptions options) {
  private static final String CHANGED =
      "The reading has changed: the table has the SHA-256 of the result's input, but is not read as it was when the result was saved.";

  Findings findings() throws InterruptedException {
    Table table;
    try {
      table = context.read(tableFile, options);
    } catch (DiscernException e) {
      if (!saved.checksumHolds() || !sameFiles()) {
        throw e;
      }
      return refused(List.of(), e);
    }
    List<String> changes =
        saved.checksumHolds()
            ? context.services().auditor().readingChanges(saved, table)
            : List.of();
    if (changes.isEmpty()) {
      return audit(table);
    }
    Findings findings;
    try {
      findings = audit(table);
    } catch (DiscernException e) {
      return refused(changes, e);
    }
    if (!findings.faults().isEmpty()) {
      return changed(changes, findings.faults());
    }
    String note = CHANGED + " The result holds all the same. " + String.join(" ", changes);
    return new Findings(
        join(List.of(note), findings.checked()),
        findings.restsOnSearch(),
        findings.notRechecked(),
        List.of());
  }

  private Findings refused(List<String> changes, DiscernException refusal)
      throws InterruptedException {
    if (refusal.kind() != DiscernException.Kind.INPUT) {
      throw refusal;
    }
    String reason = "It is now refused: " + spelled(refusal.text()).replace('\n', ' ');
    return changed(join(changes, List.of(reason)), List.of());
  }

  private Findings changed(List<String> changes, List<String> faults) throws InterruptedException {
    String fault =
        spelled(
            Message.of(
                CHANGED
                    + " "
                    + String.join(" ", changes)
                    + " For a result on the table as it is read now, run ",
                Message.command("select"),
                " again. This result can still be applied, if need be with ",
                Message.option(ReadOptions.NO_CONVENTIONS),
                "."));
    Optional<Findings> earlier = onEarlierReading().filter(found -> found.faults().isEmpty());
    if (earlier.isEmpty()) {
      return Findings.ofFaults(join(List.of(fault), faults));
    }
    String note =
        spelled(
            Message.of(
                "The result holds for the table as ",
                Message.option(ReadOptions.NO_CONVENTIONS),
                " reads it. All that follows is about that reading."));
    return new Findings(
        join(List.of(note), earlier.get().checked()),
        earlier.get().restsOnSearch(),
        earlier.get().notRechecked(),
        List.of(fault));
  }

  private Optional<Findings> onEarlierReading() throws InterruptedException {
    try {
      return Optional.of(
          audit(context.read(tableFile, options.with(ReadOptions.NO_CONVENTIONS, "true"))));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Findings audit(Table table) throws InterruptedException {
    DiscreteTable candidates = context.discretize(table, saved.selection().request());
    return context.step(
        "Checking", () -> context.services().auditor().audit(saved, table, candidates));
  }

  /** The importer gives no digest of a file that it refuses. */
  private boolean sameFiles() {
    Origin origin = saved.selection().origin();
    return hasDigest(tableFile, origin.sha256())
        && options
            .get(ReadOptions.LABELS)
            .map(sheet -> hasDigest(context.path(sheet), origin.labelsSha256()))
            .orElse(true);
  }

  private static boolean hasDigest(Path file, String sha256) {
    // A pipe cannot be read again.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest()).equals(sha256);
    } catch (IOException | NoSuchAlgorithmException unknown) {
      return false;
    }
  }

  private String spelled(Message text) {
    return text.spell(context.printer().frontend());
  }

  private static List<String> join(List<String> first, List<String> then) {
    return Stream.concat(first.stream(), then.stream()).toList();
  }
}

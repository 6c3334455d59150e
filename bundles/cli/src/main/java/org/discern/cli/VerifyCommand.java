package org.discern.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.internal.audit.Findings;
import org.discern.internal.report.Reports;
import org.discern.internal.report.SavedResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Has a saved result audited against its table. */
@Command(name = "verify", description = "Recount a saved result and recheck its bounds.")
final class VerifyCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "RESULT",
      description = "The JSON that select saved or printed.")
  String result = "";

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "The table that it came from. It is read with the saved options.")
  String table = "";

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      order = 10,
      description =
          "The sample sheet, if it is neither where the result says nor beside the table.")
  @Nullable String labels;

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    Path resultFile = session.path(result);
    Path tableFile = session.path(table);
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of(resultFile, tableFile));
    Findings findings = examine(session, resultFile, tableFile);
    Reports reports = session.services().reports();
    int code =
        delivery.send(
            reports.verification(findings.checked(), findings.restsOnSearch(), findings.faults()));
    return findings.faults().isEmpty() ? code : ExitCode.FAILURE;
  }

  private Findings examine(Session session, Path resultFile, Path tableFile)
      throws InterruptedException {
    Services services = session.services();
    SavedResult saved;
    try {
      saved = session.step("Reading the result", () -> services.reports().read(resultFile));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.FAILURE) {
        throw e;
      }
      return faults(String.valueOf(e.getMessage()));
    }
    try {
      Table table =
          session.read(tableFile, withSheetFound(saved.run().readOptions(), session, tableFile));
      DiscreteTable candidates = session.discretize(table, saved.selection().request());
      return session.step("Checking", () -> services.auditor().audit(saved, table, candidates));
    } catch (DiscernException e) {
      // Edited options can make the table unreadable. That is the result's fault, not the user's.
      if (saved.checksumHolds() || e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      return faults(
          "The result was changed after it was saved: its checksum does not hold.",
          "Nothing else was checked: " + String.valueOf(e.getMessage()).replace('\n', ' '));
    }
  }

  /** The saved path is as it was typed, perhaps in another folder or on another machine. */
  private ReadOptions withSheetFound(ReadOptions saved, Session session, Path tableFile) {
    Optional<Path> typed = saved.get(ReadOptions.LABELS).map(session::path);
    if (typed.isEmpty() && labels != null) {
      throw DiscernException.input("the result was made with no sample sheet. Leave out --labels.");
    } else if (labels != null) {
      return saved.with(ReadOptions.LABELS, labels);
    } else if (typed.isEmpty() || Files.exists(typed.get())) {
      return saved;
    }
    Path beside = tableFile.resolveSibling(String.valueOf(typed.get().getFileName()));
    if (!Files.exists(beside)) {
      throw DiscernException.input(
          "the result's sample sheet, "
              + typed.get()
              + ", is not there or beside the table. Name it with --labels.");
    }
    return saved.with(ReadOptions.LABELS, beside.toString());
  }

  private static Findings faults(String... faults) {
    return new Findings(List.of(), List.of(), List.of(faults));
  }
}

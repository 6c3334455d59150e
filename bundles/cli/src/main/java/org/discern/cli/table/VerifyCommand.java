package org.discern.cli.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.ExitCode;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Findings;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;
import org.jspecify.annotations.Nullable;

/** Has a saved result audited against its table. */
public final class VerifyCommand implements Command {
  private static final Option<String> TABLE =
      Option.file(
          "table", "TABLE", "The table that it came from. It is read with the saved options.");
  private static final Option<String> LABELS =
      Option.file(
          ReadOptions.LABELS,
          "FILE",
          "The sample sheet, if it is neither where the result says nor beside the table.");

  @Override
  public String name() {
    return "verify";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Recount a saved result and recheck its bounds.")
        .parameter(ApplyCommand.RESULT)
        .parameter(TABLE)
        .option(LABELS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path resultFile = context.path(given.get(ApplyCommand.RESULT));
    Path tableFile = context.path(given.get(TABLE));
    ResultOutput output = context.output(given, OutputKind.VERIFY, resultFile, tableFile);

    Findings findings = examine(context, resultFile, tableFile, given.find(LABELS).orElse(null));
    Reports reports = context.services().reports();
    int code = output.write(reports.verification(findings));
    return findings.faults().isEmpty() ? code : ExitCode.FAILURE;
  }

  private static Findings examine(
      CommandContext context, Path resultFile, Path tableFile, @Nullable String labels)
      throws InterruptedException {
    Services services = context.services();
    Saved saved;
    try {
      saved = context.step("Reading the result", () -> services.reports().readAny(resultFile));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.FAILURE) {
        throw e;
      }
      return faults(e.text().spell(context.printer().frontend()));
    }
    try {
      ReadOptions options = withSheetFound(saved.readOptions(), context, tableFile, labels);
      if (saved instanceof SavedPanel panel) {
        Table table = context.read(tableFile, options);
        return context.step("Checking", () -> services.auditor().audit(panel, table));
      }
      return new Verification(context, (SavedResult) saved, tableFile, options).findings();
    } catch (DiscernException e) {
      // Edited options can make the table unreadable. That is the result's fault, not the user's.
      if (saved.checksumHolds() || e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      return faults(
          "The result was changed after it was saved: its checksum does not hold.",
          "Nothing else was checked: "
              + e.text().spell(context.printer().frontend()).replace('\n', ' '));
    }
  }

  /** The saved path is as it was typed, perhaps in another folder or on another machine. */
  private static ReadOptions withSheetFound(
      ReadOptions saved, CommandContext context, Path tableFile, @Nullable String labels) {
    Optional<Path> typed = saved.get(ReadOptions.LABELS).map(context::path);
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
    return Findings.ofFaults(List.of(faults));
  }
}

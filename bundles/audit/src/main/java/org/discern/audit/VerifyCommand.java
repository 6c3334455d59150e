package org.discern.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Auditor;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.CommandProvider;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.commands.report.StatusReports;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Findings;
import org.discern.internal.report.Saved;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Has a saved result audited against its table. */
@Component(immediate = true, service = CommandProvider.class)
@CommandProvider.Offers("verify")
public final class VerifyCommand implements Command, CommandProvider {
  static final OutputKind OUTPUT =
      new OutputKind("verify", "verified:(true|false),(takenOnTrust|checked):");

  private static final Option<String> TABLE =
      Option.file(
          "table", "TABLE", "The table that it came from. It is read with the saved options.");
  private static final Option<String> LABELS =
      Option.file(
          ReadOptions.LABELS,
          "FILE",
          "The sample sheet, if it is neither where the result says nor beside the table.");

  private static final Option<String> PROOF =
      Option.file(
          "proof",
          "FILE",
          "The proof that ",
          Message.command("select"),
          " saved beside the result.");
  private static final Option<Boolean> STRICT =
      Option.flag("strict", "Exit with 1 if any claim is taken on trust.");

  private final List<Auditor> auditors = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addAuditor(Auditor auditor) {
    auditors.add(auditor);
  }

  public void removeAuditor(Auditor auditor) {
    auditors.remove(auditor);
  }

  @Override
  public List<Command> commands(Services services) {
    return List.of(this);
  }

  @Override
  public String name() {
    return "verify";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Recount a saved result and recheck its bounds.")
        .parameter(RequestOptions.RESULT)
        .parameter(TABLE)
        .options(List.of(LABELS, PROOF, STRICT));
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path resultFile = context.path(given.get(RequestOptions.RESULT));
    Path tableFile = context.path(given.get(TABLE));
    ResultOutput output = context.output(given, OUTPUT, resultFile, tableFile);

    Findings findings =
        examine(
            context,
            resultFile,
            tableFile,
            given.find(LABELS).orElse(null),
            given.find(PROOF).map(context::input));

    int code = output.write(StatusReports.verification(findings));
    if (findings.faults().isEmpty() && given.get(STRICT) && !findings.restsOnSearch().isEmpty()) {
      context
          .caller()
          .tell(
              Message.of(
                  "a claim is taken on trust, which ", STRICT.mention(), " does not allow."));
      return ExitCode.FAILURE;
    }
    return findings.faults().isEmpty() ? code : ExitCode.FAILURE;
  }

  private Findings examine(
      CommandContext context,
      Path resultFile,
      Path tableFile,
      @Nullable String labels,
      Optional<Path> proof)
      throws InterruptedException {
    Services services = context.services();
    Saved saved;
    try {
      saved = context.step("Reading the result", () -> services.read(resultFile));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.FAILURE) {
        throw e;
      }
      return faults(e.text().spell(context.caller().frontend()));
    }
    try {
      ReadOptions options = withSheetFound(saved.readOptions(), context, tableFile, labels);
      Auditor auditor =
          auditors.stream()
              .filter(each -> each.kind().equals(saved.kind()))
              .findAny()
              .orElseThrow(
                  () ->
                      DiscernException.input(
                          "no bundle here can check results of the kind " + saved.kind() + "."));
      Table table = context.read(tableFile, options);
      Findings findings = context.step("Checking", () -> auditor.audit(saved, table, proof));
      boolean sameFiles =
          saved.checksumHolds()
              && saved.origin().sha256().equals(table.origin().sha256())
              && saved.origin().labelsSha256().equals(table.origin().labelsSha256());
      if (!findings.faults().isEmpty() && sameFiles && proof.isEmpty()) {
        context
            .caller()
            .tell(
                Message.of(
                    "the files are the result's own. If an earlier version made it, this one may read the table in another way: run '",
                    Message.command(saved.kind()),
                    "' again."));
      }
      return findings;
    } catch (DiscernException e) {
      // Edited options can make the table unreadable. That is the result's fault, not the user's.
      if (saved.checksumHolds() || e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      return faults(
          "The result was changed after it was saved: its checksum does not hold.",
          "Nothing else was checked: "
              + e.text().spell(context.caller().frontend()).replace('\n', ' '));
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

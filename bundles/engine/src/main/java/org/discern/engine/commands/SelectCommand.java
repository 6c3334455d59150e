package org.discern.engine.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.admin.Background;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFile;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.proof.ProofText;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.Run;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.result.SelectionResult;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.Folders;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** The main job. */
record SelectCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "select",
          OutputFormat.ILLUSTRATED,
          "format:\\d+,samples:.*,kLowerBound:",
          "name,cuts,categories,highIn,");

  private static final OutputKind PROOF_OUTPUT =
      new OutputKind("select", Set.of(OutputFormat.PROOF), "", "");

  private static final Option<String> PROOF =
      Option.file(
          "proof",
          "FILE",
          "Also save the whole proof, however large, for ",
          Message.command("verify"),
          " to check. A small one is in the result anyway.");

  @Override
  public String name() {
    return "select";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return searching(
            "Find the smallest feature set of a table, with its proof.", List.of(), List.of())
        .option(PROOF)
        .notCallable(PROOF)
        .shellOption(Background.OPTION)
        .examples(
            this,
            "table.csv --output result.json --output report.html",
            "table.csv --max-features 10 --output set.csv");
  }

  /** The syntax of a command that takes all that a selection may be asked for, and more. */
  static Syntax searching(
      String summary, List<Option<?>> beforeDemands, List<Option<?>> afterDemands) {
    return new Syntax(summary)
        .table()
        .options(SelectionOptions.CANDIDATES)
        .options(beforeDemands)
        .options(SelectionOptions.DEMANDS)
        .options(RequestOptions.FORCED)
        .options(afterDemands)
        .options(SelectionOptions.SOLVER)
        .options(RequestOptions.LIMITS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Background.check(given);
    OutcomeColumns.refuse(name(), given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    if (given.has(PROOF) && given.has(Background.OPTION)) {
      throw DiscernException.input(
          PROOF.mention(),
          " cannot go with ",
          Background.OPTION.mention(),
          ". Leave one of them out.");
    }
    Optional<OutputFile> proof =
        given.find(PROOF).map(name -> context.outputFile(name, given, PROOF_OUTPUT, file));
    ReadOptions reading = ReadingOptions.readOptions(given);

    Table table = context.read(file, reading);
    Duration readTime = context.readTime();
    SelectionRequest request = new SelectionRequests(given, table, context).request();

    if (given.has(Background.OPTION)) {
      return Background.start(
          this,
          given,
          output,
          context,
          () -> engine.submitInBackground(table, request, reading, readTime).id());
    }
    SelectionResult selection =
        proof.isPresent()
            ? select(table, request, proof.get(), context)
            : context.follow(engine.select(table, request, Optional.empty()));
    context.caller().warn(selection.warnings());
    Selection saved = context.withWarnings(selection, SelectionResult::withWarning);
    Run run = new Run(saved, reading, readTime, context.elapsed(), context.services().versions());
    return output.write(
        SelectionReports.selection(run), selection.ending() == Selection.Ending.CANCELLED);
  }

  /** If the proof cannot be saved in the end, the result still is. */
  private SelectionResult select(
      Table table, SelectionRequest request, OutputFile proof, CommandContext context)
      throws InterruptedException {
    Path draft;
    try {
      draft = proof.draft();
    } catch (IOException e) {
      throw new DiscernException(DiscernException.Kind.INPUT, proof.explain(e), e);
    }
    try {
      SelectionResult selection =
          context.follow(
              engine.select(
                  table,
                  request,
                  Optional.of(new ProofText.Target(draft, proof.file().toString()))));
      try {
        proof.replaceBy(draft);
        return selection;
      } catch (IOException e) {
        return selection.withWarning("The proof is lost: " + proof.explain(e));
      }
    } finally {
      Folders.delete(draft);
    }
  }
}

package org.discern.engine.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.discern.api.table.Origin;
import org.discern.engine.report.program.LpFile;
import org.discern.engine.report.program.MpsFile;
import org.discern.engine.report.program.ProgramLegend;
import org.discern.engine.report.saved.SelectionJson;
import org.discern.engine.result.Formulation;
import org.discern.internal.report.Report;
import org.discern.report.Formats;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** An exported integer program, and the map from its variables to the features. */
final class ProgramReport extends Formats.WithCsv implements Report.Program {
  private final Formulation program;

  ProgramReport(Origin origin, Formulation program) {
    super(doc -> write(doc, origin, program), () -> SelectionJson.program(origin, program));
    this.program = program;
  }

  private static void write(Document doc, Origin origin, Formulation program) {
    doc.fact("Table", origin.name());
    doc.fact(
        "Program",
        ProgramLegend.goal(program) + ", " + Wording.spelled(program.conditions().clause()));
    if (program.seeksBeta()) {
      doc.fact("Objective", "beta in an LP file, and minus beta in an MPS file");
    }
    doc.gap();
    doc.table(
        variables(program, "Variable", "Feature")
            .cut("The file's comments list them all, as does --output FILE.csv."));
    doc.data(() -> variables(program, "variable", "name"));
  }

  private static Listing<?> variables(Formulation program, String variable, String feature) {
    return Listing.of(
        "variables",
        program.variables(),
        List.of(
            Column.of(variable, each -> each.name()), Column.of(feature, each -> each.feature())));
  }

  @Override
  public void lp(Writer out) throws IOException {
    new LpFile(program, out).write();
  }

  @Override
  public void mps(Writer out) throws IOException {
    new MpsFile(program, out, MpsFile.MOST_BITS).write();
  }
}

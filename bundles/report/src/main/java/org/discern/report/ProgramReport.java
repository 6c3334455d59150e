package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.discern.api.search.Question;
import org.discern.api.table.Origin;
import org.discern.internal.engine.Formulation;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.csv.CsvRows;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.program.LpFile;
import org.discern.report.program.MpsFile;
import org.discern.report.program.ProgramLegend;
import org.discern.report.text.TextPage;

/** An integer program for another solver, and the map from its variables to the features. */
record ProgramReport(Origin origin, Formulation program) implements Report.Program {
  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    page.field("Table", origin.name());
    page.field("Program", ProgramLegend.goal(program));
    if (program.seeksBeta()) {
      page.field("Objective", "beta in an LP file, and minus beta in an MPS file");
    }
    page.blank();
    List<Formulation.Variable> variables = program.variables();
    int shown = page.room(variables.size());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Variable", "Feature"));
    variables
        .subList(0, shown)
        .forEach(variable -> rows.add(List.of(variable.name(), variable.feature())));
    page.table(rows);
    if (shown < variables.size()) {
      page.paragraph(
          "... and "
              + (variables.size() - shown)
              + " more. The file's comments list them all, as does --output FILE.csv.");
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    Question question = program.question();
    var variables = Json.object();
    program.variables().forEach(variable -> variables.put(variable.name(), variable.feature()));
    var document = Json.object();
    document.put("objective", program.seeksBeta() ? "beta" : "k");
    document.put("alpha", question.alpha());
    document.put("beta", question.beta());
    document.put("maxFeatures", question.maxSize());
    document.put("variables", variables);
    document.put("input", ResultWriter.input(origin));
    Json.write(document, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    CsvRows rows = new CsvRows(out);
    rows.add(List.of("variable", "name"));
    for (Formulation.Variable variable : program.variables()) {
      rows.add(List.of(variable.name(), variable.feature()));
    }
    rows.flush();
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

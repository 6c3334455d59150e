package org.discern.report.text;

import java.util.List;
import org.discern.api.table.Origin;
import org.discern.internal.engine.Formulation;
import org.discern.report.content.Wording;
import org.discern.report.program.ProgramLegend;

/** An exported integer program, and the map from its variables to the features. */
public record ProgramText(TextPage page, Origin origin, Formulation program) {
  public void write() {
    page.field("Table", origin.name());
    page.field(
        "Program",
        ProgramLegend.goal(program) + ", " + Wording.spelled(program.conditions().clause()));
    if (program.seeksBeta()) {
      page.field("Objective", "beta in an LP file, and minus beta in an MPS file");
    }
    page.blank();
    page.table(
        List.of("Variable", "Feature"),
        program.variables(),
        variable -> List.of(variable.name(), variable.feature()),
        "The file's comments list them all, as does --output FILE.csv.");
  }
}

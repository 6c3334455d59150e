package org.discern.engine.report.program;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntUnaryOperator;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.engine.result.Formulation;

/** Writes a program in the CPLEX LP format, a row at a time. */
public final class LpFile {
  private static final int WIDTH = 78;

  private final Formulation program;
  private final Writer out;
  private final String[] names;
  private final int[] order;
  private final StringBuilder line = new StringBuilder();

  public LpFile(Formulation program, Writer out) {
    this.program = program;
    this.out = out;
    names = ProgramLegend.names(program);
    order = ProgramLegend.order(program);
  }

  public void write() throws IOException {
    LinearProgram frame = program.frame();
    ProgramLegend.write(program, "\\", out);
    out.write(program.seeksBeta() ? "Maximize\n" : "Minimize\n");
    word("obj:");
    terms(column -> Math.abs(frame.cost(column)));
    endLine();

    out.write("Subject To\n");
    ProgramLegend.eachRow(program, this::constraint);

    out.write("Bounds\n");
    for (int column : order) {
      out.write(
          " " + frame.lower(column) + " <= " + names[column] + " <= " + frame.upper(column) + "\n");
    }
    // To some readers, Binary would undo the lower bound of an included feature.
    out.write("General\n");
    for (int column : order) {
      word(names[column]);
    }
    endLine();
    out.write("End\n");
  }

  private void constraint(Formulation.Constraint constraint) throws IOException {
    Row row = constraint.row();
    int sign = row.demand() < 0 ? -1 : 1;
    word(constraint.name() + ":");
    terms(column -> sign * row.coefficient(column));
    word((sign < 0 ? "<= " : ">= ") + sign * row.demand());
    endLine();
  }

  private void terms(IntUnaryOperator coefficients) throws IOException {
    String plus = "";
    for (int column : order) {
      int coefficient = coefficients.applyAsInt(column);
      if (coefficient != 0) {
        word((coefficient < 0 ? "- " : plus) + names[column]);
        plus = "+ ";
      }
    }
  }

  private void word(String word) throws IOException {
    if (line.length() + word.length() >= WIDTH) {
      endLine();
    }
    line.append(' ').append(word);
  }

  private void endLine() throws IOException {
    out.append(line).append('\n');
    line.setLength(0);
  }
}

package org.discern.engine.report.program;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.discern.api.backend.LinearProgram;
import org.discern.engine.result.Formulation;

/**
 * Writes a program in free MPS. It always minimises, since some readers refuse OBJSENSE and others
 * ignore it.
 *
 * <p>MPS goes by columns, and the program by rows. So each pass over the rows keeps one block of
 * columns, as bits, and memory is that block and the rows' names.
 */
public final class MpsFile {
  /** 32 MB. */
  public static final long MOST_BITS = 1L << 28;

  private final Formulation program;
  private final Writer out;
  private final long mostBits;
  private final String[] names;
  private final LinearProgram frame;
  private final List<String> rows = new ArrayList<>();

  public MpsFile(Formulation program, Writer out, long mostBits) {
    this.program = program;
    this.out = out;
    this.mostBits = mostBits;
    names = ProgramLegend.names(program);
    frame = program.frame();
  }

  public void write() throws IOException {
    ProgramLegend.write(program, "*", out);
    if (program.seeksBeta()) {
      out.write("* The objective is minus beta.\n");
    }
    out.write("NAME discern FREE\nROWS\n N obj\n");
    ProgramLegend.eachRow(
        program,
        constraint -> {
          rows.add(constraint.name());
          out.write(" G " + constraint.name() + "\n");
        });

    out.write("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
    int[] order = ProgramLegend.order(program);
    int width = (int) Math.max(1, Math.min(order.length, mostBits / (rows.size() + 1L)));
    for (int from = 0; from < order.length; from += width) {
      block(Arrays.copyOfRange(order, from, Math.min(order.length, from + width)));
    }
    out.write(" MARKER 'MARKER' 'INTEND'\nRHS\n");
    ProgramLegend.eachRow(
        program,
        constraint ->
            out.write(" rhs " + constraint.name() + " " + constraint.row().demand() + "\n"));

    out.write("BOUNDS\n");
    for (int column : order) {
      out.write(" LO bound " + names[column] + " " + frame.lower(column) + "\n");
      out.write(" UP bound " + names[column] + " " + frame.upper(column) + "\n");
    }
    out.write("ENDATA\n");
  }

  private void block(int[] columns) throws IOException {
    List<BitSet> entries = Stream.generate(BitSet::new).limit(columns.length).toList();
    List<BitSet> negative = Stream.generate(BitSet::new).limit(columns.length).toList();
    AtomicInteger next = new AtomicInteger();
    program
        .constraints()
        .forEachOrdered(
            constraint -> {
              int row = next.getAndIncrement();
              for (int i = 0; i < columns.length; i++) {
                int coefficient = constraint.row().coefficient(columns[i]);
                if (coefficient != 0) {
                  entries.get(i).set(row);
                  negative.get(i).set(row, coefficient < 0);
                }
              }
            });
    for (int i = 0; i < columns.length; i++) {
      String lead = " " + names[columns[i]] + " ";
      // Even a cost of 0 is written, so that a column in no row is declared.
      out.write(lead + "obj " + frame.cost(columns[i]) + "\n");
      BitSet column = entries.get(i);
      for (int row = column.nextSetBit(0); row >= 0; row = column.nextSetBit(row + 1)) {
        out.write(lead + rows.get(row) + (negative.get(i).get(row) ? " -1\n" : " 1\n"));
      }
    }
  }
}

package org.discern.engine.report.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.discern.api.search.Question;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.Formulation;
import org.discern.report.wording.Wording;

/** The names in an exported program, and the comments that explain them. */
public final class ProgramLegend {
  static final String BETA = "beta";

  /** Old readers take 80 characters a line, comments too. */
  private static final int PIECE = 56;

  private ProgramLegend() {}

  /** The name of each column, by its position. */
  static String[] names(Formulation program) {
    String[] names = new String[program.frame().columns()];
    Arrays.fill(names, BETA);
    program.variables().forEach(variable -> names[variable.position()] = variable.name());
    return names;
  }

  /** The columns in the table's order, and then β. */
  static int[] order(Formulation program) {
    List<Formulation.Variable> variables = program.variables();
    return IntStream.concat(
            variables.stream().mapToInt(Formulation.Variable::position),
            IntStream.range(variables.size(), program.frame().columns()))
        .toArray();
  }

  public static String goal(Formulation program) {
    Question question = program.question();
    return (program.seeksBeta() ? "the greatest beta" : "the least k")
        + " at alpha "
        + question.alpha()
        + (question.beta() > 0 ? ", beta >= " + question.beta() : "")
        + (program.seeksBeta() || question.maxSize() < program.variables().size()
            ? ", k <= " + question.maxSize()
            : "");
  }

  /** Writes the heading and the map, each line after the format's mark of a comment. */
  static void write(Formulation program, String mark, Writer out) throws IOException {
    out.write(mark + " Discern: " + goal(program) + "\n");
    Conditions conditions = program.conditions();
    out.write(
        mark
            + " Among the "
            + Wording.count(conditions.candidates(), "candidate")
            + " that the discretizer left.\n");
    for (String option : conditions.options().stream().map(Wording::spelled).toList()) {
      for (String piece : pieces("Given " + option, PIECE)) {
        out.write(mark + " " + piece + "\n");
      }
    }
    for (String line :
        List.of(
            "Row dI_J: samples I and J, of different classes, must differ.",
            "Row aI_J: samples I and J, of one class, must agree.",
            "Each variable's feature, in JSON's escapes. A long name takes several lines.")) {
      out.write(mark + " " + line + "\n");
    }
    for (Formulation.Variable variable : program.variables()) {
      for (String piece : pieces(variable.feature(), PIECE)) {
        out.write(mark + " " + variable.name() + " \"" + piece + "\"\n");
      }
    }
  }

  /** The text in ASCII, cut where a piece has reached the length. */
  private static List<String> pieces(String text, int length) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if (piece.length() >= length) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      piece.append(escaped(text.charAt(at)));
    }
    pieces.add(piece.toString());
    return pieces;
  }

  /** What to write for a row. */
  interface RowWriter {
    void write(Formulation.Constraint constraint) throws IOException;
  }

  /** Pushes the rows through one by one, where an iterator would hold many. */
  static void eachRow(Formulation program, RowWriter writer) throws IOException {
    try {
      program
          .constraints()
          .forEachOrdered(
              constraint -> {
                try {
                  writer.write(constraint);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String escaped(char letter) {
    return letter < ' ' || letter > '~' || letter == '"' || letter == '\\'
        ? String.format(Locale.ROOT, "\\u%04x", (int) letter)
        : String.valueOf(letter);
  }
}

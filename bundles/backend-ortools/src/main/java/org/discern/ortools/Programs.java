package org.discern.ortools;

import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.discern.ortools.wire.Program;

/** Puts a program into the form that a worker reads. */
final class Programs {
  private Programs() {}

  static Program forWorker(LinearProgram program) {
    return new Program(
        IntStream.range(0, program.columns())
            .mapToObj(j -> new Program.Column(program.cost(j), program.lower(j), program.upper(j)))
            .toList(),
        program.rows().stream()
            .map(row -> new Program.BitRow(row.plus(), row.minus(), row.demand()))
            .toList());
  }
}

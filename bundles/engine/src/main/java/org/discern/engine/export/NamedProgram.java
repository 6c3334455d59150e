package org.discern.engine.export;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;
import org.discern.api.search.Question;
import org.discern.engine.problem.IntegerProgram;
import org.discern.engine.problem.Problem;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.Formulation;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.SamplePair;

/** A {@link IntegerProgram} for export. Names count the table's samples and candidates from 1. */
public final class NamedProgram implements Formulation {
  private final CoverageModel model;
  private final Problem problem;
  private final Question question;

  private final boolean seeksBeta;
  private final IntegerProgram program;
  private final List<String> warnings;
  private final Budget life;

  public NamedProgram(Problem problem, OptionalInt k, List<String> warnings, Budget life) {
    this.warnings = List.copyOf(warnings);
    model = problem.model();
    this.problem = problem;

    this.life = life;
    Question least = problem.least();
    seeksBeta = k.isPresent();
    question =
        new Question(
            least.alpha(), least.beta(), Math.min(least.maxSize(), k.orElse(Integer.MAX_VALUE)));
    program =
        seeksBeta
            ? IntegerProgram.greatestBeta(problem, question)
            : IntegerProgram.leastSize(problem, question);
  }

  @Override
  public Question question() {
    return question;
  }

  @Override
  public Conditions conditions() {
    return problem.conditions();
  }

  @Override
  public boolean seeksBeta() {
    return seeksBeta;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public List<Variable> variables() {
    return IntStream.range(0, model.features())
        .boxed()
        .sorted(Comparator.comparingInt(model::column))
        .map(
            j ->
                new Variable(
                    j, "x" + (model.column(j) + 1), problem.candidate(j).candidate().name()))
        .toList();
  }

  @Override
  public LinearProgram frame() {
    return program.frame();
  }

  /** A cancellation must throw: a stream that just ended would pass for a smaller program. */
  @Override
  public Stream<Constraint> constraints() {
    return program
        .lines(Budget.unlimited())
        .map(
            line -> {
              if (life.cancelled()) {
                throw new DiscernException(
                    DiscernException.Kind.CANCELLED, "interrupted before the program was saved.");
              }
              return new Constraint(line.pair().map(this::name).orElse("size"), line.row());
            });
  }

  private String name(SamplePair pair) {
    int one = model.row(pair.first()) + 1;
    int other = model.row(pair.second()) + 1;
    return (model.sameClass(pair) ? "a" : "d") + Math.min(one, other) + "_" + Math.max(one, other);
  }
}

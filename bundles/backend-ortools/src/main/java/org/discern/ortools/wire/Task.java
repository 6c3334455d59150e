package org.discern.ortools.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/**
 * One call of a solver.
 *
 * @param work the operations that it may take, as a budget counts them
 */
public record Task(Solver solver, Program program, Goal goal, long work) {
  /** The byte before a task on a worker's input. The time left follows it, in milliseconds. */
  public static final int SOLVE = 1;

  /** The byte that asks a worker to answer its latest task now, if it has not yet. */
  public static final int STOP = 2;

  /**
   * What is wanted of an integer program.
   *
   * @param start a value for each column, or none at all
   */
  public record Goal(OptionalLong cutoff, OptionalLong goodEnough, List<Integer> start, int seed) {
    public static final Goal OPTIMUM =
        new Goal(OptionalLong.empty(), OptionalLong.empty(), List.of(), 0);
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(solver.name());
    program.write(out);
    writeCost(out, goal.cutoff);
    writeCost(out, goal.goodEnough);
    Lists.write(out, goal.start, out::writeInt);
    out.writeInt(goal.seed);
    out.writeLong(work);
  }

  public static Task read(DataInput in) throws IOException {
    return new Task(
        Solver.valueOf(in.readUTF()),
        Program.read(in),
        new Goal(readCost(in), readCost(in), Lists.read(in, in::readInt), in.readInt()),
        in.readLong());
  }

  private static void writeCost(DataOutput out, OptionalLong cost) throws IOException {
    out.writeBoolean(cost.isPresent());
    if (cost.isPresent()) {
      out.writeLong(cost.getAsLong());
    }
  }

  private static OptionalLong readCost(DataInput in) throws IOException {
    return in.readBoolean() ? OptionalLong.of(in.readLong()) : OptionalLong.empty();
  }
}

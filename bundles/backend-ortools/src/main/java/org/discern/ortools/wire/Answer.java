package org.discern.ortools.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * How a task ended.
 *
 * @param values the point, or none
 * @param duals those of an LP's optimum, or none
 * @param bound a cost that no solution is below, within the solver's tolerance
 * @param work the operations that it took, as a budget counts them
 */
public record Answer(
    Verdict verdict, List<Double> values, List<Double> duals, double bound, long work) {
  /** What the solver claims. */
  public enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    /** Nothing is proved, though there may be a point. */
    OPEN
  }

  public static Answer withoutPoint(Verdict verdict, long work) {
    return new Answer(verdict, List.of(), List.of(), Double.NEGATIVE_INFINITY, work);
  }

  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(verdict.name());
    Lists.write(out, values, out::writeDouble);
    Lists.write(out, duals, out::writeDouble);
    out.writeDouble(bound);
    out.writeLong(work);
    return bytes.toByteArray();
  }

  public static Answer of(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return new Answer(
        Verdict.valueOf(in.readUTF()),
        Lists.read(in, in::readDouble),
        Lists.read(in, in::readDouble),
        in.readDouble(),
        in.readLong());
  }
}

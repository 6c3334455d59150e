package org.discern.ortools.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** The least total cost of the columns, subject to the rows. A coefficient takes two bits. */
public record Program(List<Column> columns, List<BitRow> rows) {
  /** A variable. */
  public record Column(int cost, int lower, int upper) {}

  /** The sum of some columns, less the sum of others, is at least the demand. */
  public record BitRow(BitSet plus, BitSet minus, int demand) {}

  /** The columns, the rows and the coefficients that are not zero, all counted together. */
  public long size() {
    return columns.size()
        + rows.stream()
            .mapToLong(row -> 1L + row.plus.cardinality() + row.minus.cardinality())
            .sum();
  }

  void write(DataOutput out) throws IOException {
    Lists.write(
        out,
        columns,
        column -> {
          out.writeInt(column.cost);
          out.writeInt(column.lower);
          out.writeInt(column.upper);
        });
    Lists.write(
        out,
        rows,
        row -> {
          writeBits(out, row.plus);
          writeBits(out, row.minus);
          out.writeInt(row.demand);
        });
  }

  static Program read(DataInput in) throws IOException {
    return new Program(
        Lists.read(in, () -> new Column(in.readInt(), in.readInt(), in.readInt())),
        Lists.read(in, () -> new BitRow(readBits(in), readBits(in), in.readInt())));
  }

  private static void writeBits(DataOutput out, BitSet bits) throws IOException {
    byte[] bytes = bits.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static BitSet readBits(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return BitSet.valueOf(bytes);
  }
}

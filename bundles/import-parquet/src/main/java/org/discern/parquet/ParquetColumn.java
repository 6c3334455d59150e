package org.discern.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Turns the stored values of a column into cells. Dates and times become text, and so no
 * measurements.
 */
final class ParquetColumn {
  private static final int JULIAN_DAY_OF_1970 = 2_440_588;

  private final ParquetFile file;
  private final SchemaElement field;
  private final LogicalType logical;
  private final int chunk;
  private final ColumnDescriptor descriptor;
  private @Nullable ColumnReader values;
  private @Nullable Pages pages;
  private long left;

  ParquetColumn(ParquetFile file, SchemaElement field, int chunk) {
    this.file = file;
    this.field = field;
    this.chunk = chunk;
    logical = Objects.requireNonNullElseGet(field.getLogicalType(), LogicalType::new);
    PrimitiveType type =
        new PrimitiveType(
            PrimitiveType.Repetition.OPTIONAL,
            field.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(field.getType().name()),
            field.getType_length(),
            name());
    descriptor =
        new ColumnDescriptor(
            new String[] {name()},
            type,
            0,
            field.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
  }

  static boolean isPlain(SchemaElement field) {
    return field.isSetType()
        && field.getRepetition_type() != FieldRepetitionType.REPEATED
        && (field.getType() != Type.FIXED_LEN_BYTE_ARRAY
            || field.isSetLogicalType()
            || field.getConverted_type() == ConvertedType.DECIMAL);
  }

  String name() {
    return field.getName();
  }

  /** Called once for each row of each group, in their order. */
  void giveNext(RowGroup group) {
    Object cell = file.decoded(() -> next(group));
    if (cell instanceof Double number) {
      file.sink().number(number);
    } else {
      file.sink().text(cell.toString());
    }
  }

  private Object next(RowGroup group) {
    if (values == null || pages == null) {
      left = group.getNum_rows();
      pages = new Pages(file, group.getColumns().get(chunk).getMeta_data(), left);
      values = new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
    }
    Object cell =
        values.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel()
            ? ""
            : value(values);
    values.consume();
    if (--left == 0) {
      pages.release();
      pages = null;
      values = null;
    }
    return cell;
  }

  private Object value(ColumnReader stored) {
    return switch (field.getType()) {
      case BOOLEAN -> stored.getBoolean() ? "True" : "False";
      case FLOAT -> Double.valueOf(stored.getFloat());
      case DOUBLE -> stored.getDouble();
      case INT32 ->
          whole(unsigned() ? Integer.toUnsignedLong(stored.getInteger()) : stored.getInteger());
      case INT64 -> whole(stored.getLong());
      case INT96 -> {
        ByteBuffer time = stored.getBinary().toByteBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
        yield LocalDate.ofEpochDay((long) time.getInt(Long.BYTES) - JULIAN_DAY_OF_1970)
            .atStartOfDay()
            .plusNanos(time.getLong(0));
      }
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> bytes(stored.getBinary());
    };
  }

  private boolean unsigned() {
    return field.getConverted_type() == ConvertedType.UINT_32
        || field.getConverted_type() == ConvertedType.UINT_64;
  }

  /** Older files have only the converted type, and nanoseconds have only the logical one. */
  private Object whole(long number) {
    ConvertedType kind = field.getConverted_type();
    if (kind == ConvertedType.DECIMAL) {
      return BigDecimal.valueOf(number, field.getScale()).doubleValue();
    } else if (kind == ConvertedType.DATE) {
      return LocalDate.ofEpochDay(number);
    } else if (logical.isSetTIMESTAMP()) {
      return Instant.EPOCH.plus(number, unit(logical.getTIMESTAMP().getUnit()));
    } else if (logical.isSetTIME()) {
      return LocalTime.MIDNIGHT.plus(number, unit(logical.getTIME().getUnit()));
    } else if (kind == ConvertedType.TIMESTAMP_MILLIS || kind == ConvertedType.TIMESTAMP_MICROS) {
      return Instant.EPOCH.plus(
          number, kind == ConvertedType.TIMESTAMP_MILLIS ? ChronoUnit.MILLIS : ChronoUnit.MICROS);
    }
    // As text, since it may be a name with more digits than a double keeps.
    return unsigned() ? Long.toUnsignedString(number) : Long.toString(number);
  }

  private static ChronoUnit unit(TimeUnit unit) {
    return unit.isSetMILLIS()
        ? ChronoUnit.MILLIS
        : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private Object bytes(Binary stored) {
    if (field.getConverted_type() == ConvertedType.DECIMAL) {
      return new BigDecimal(new BigInteger(stored.getBytes()), field.getScale()).doubleValue();
    } else if (logical.isSetFLOAT16()) {
      return half(stored.get2BytesLittleEndian());
    } else if (logical.isSetUUID()) {
      ByteBuffer id = stored.toByteBuffer().slice();
      return new UUID(id.getLong(0), id.getLong(Long.BYTES));
    }
    return stored.toStringUsingUTF8();
  }

  /** A sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}

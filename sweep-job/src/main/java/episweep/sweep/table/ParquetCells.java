package episweep.sweep.table;

import episweep.sweep.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Turns Parquet's values into cells. A type that it cannot is an IllegalArgumentException. */
final class ParquetCells {
  /** No two decimals of up to this many digits share a float. */
  private static final int FLOAT_DIGITS = 6;

  private ParquetCells() {}

  /** Returns a column's next value. */
  static Cell next(ColumnReader column) {
    boolean present =
        column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
    Cell cell = present ? value(column, column.getDescriptor().getPrimitiveType()) : Cell.EMPTY;
    column.consume();
    return cell;
  }

  private static Cell value(ColumnReader column, PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> new Cell.Real(column.getDouble());
      case FLOAT -> new Cell.Real(typed(column.getFloat()));
      case BOOLEAN -> new Cell.Text(String.valueOf(column.getBoolean()));
      case INT32 -> new Cell.Text(integer(column.getInteger(), meaning));
      case INT64 -> new Cell.Text(integer(column.getLong(), meaning));
      case BINARY ->
          meaning instanceof DecimalLogicalTypeAnnotation
              ? decimal(column.getBinary(), meaning)
              : new Cell.Text(Names.trim(column.getBinary().toStringUsingUTF8()));
      case FIXED_LEN_BYTE_ARRAY -> decimal(column.getBinary(), meaning);
      case INT96 -> throw unsupported("TIMESTAMP");
    };
  }

  /** Returns the shortest decimal that gives a float, so that 0.3f is 0.3, on any JDK. */
  private static double typed(float value) {
    for (int digits = FLOAT_DIGITS; Float.isFinite(value); digits++) {
      BigDecimal rounded = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.floatValue() == value) {
        return rounded.doubleValue();
      }
    }
    return value;
  }

  private static String integer(long value, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return Long.toUnsignedString(integer.getBitWidth() == 64 ? value : value & 0xFFFF_FFFFL);
    }
    if (meaning == null || meaning instanceof IntLogicalTypeAnnotation) {
      return Long.toString(value);
    }
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale()).toPlainString();
    }
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value).toString();
    }
    throw unsupported(meaning.toString());
  }

  private static Cell decimal(Binary bytes, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      BigInteger unscaled = new BigInteger(bytes.getBytes());
      return new Cell.Text(new BigDecimal(unscaled, decimal.getScale()).toPlainString());
    }
    throw unsupported(meaning == null ? "FIXED_LEN_BYTE_ARRAY" : meaning.toString());
  }

  static IllegalArgumentException unsupported(String type) {
    return new IllegalArgumentException(
        "expected numbers or text, found the type " + type + "; convert the column, or ignore it");
  }
}

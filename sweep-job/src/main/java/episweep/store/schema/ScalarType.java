package episweep.store.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** The type of a column that holds a single number, truth value or text. */
record ScalarType<T>(
    String sql,
    PrimitiveTypeName primitive,
    @Nullable LogicalTypeAnnotation annotation,
    BiConsumer<RecordConsumer, T> writer,
    Function<T, JsonElement> toJson)
    implements ColumnType<T> {
  static final ColumnType<Double> DOUBLE =
      new ScalarType<>(
          "double", PrimitiveTypeName.DOUBLE, null, RecordConsumer::addDouble, Json::number);
  static final ColumnType<Integer> INT =
      new ScalarType<>(
          "int", PrimitiveTypeName.INT32, null, RecordConsumer::addInteger, JsonPrimitive::new);
  static final ColumnType<Long> LONG =
      new ScalarType<>(
          "bigint", PrimitiveTypeName.INT64, null, RecordConsumer::addLong, JsonPrimitive::new);
  static final ColumnType<Boolean> BOOLEAN =
      new ScalarType<>(
          "boolean",
          PrimitiveTypeName.BOOLEAN,
          null,
          RecordConsumer::addBoolean,
          JsonPrimitive::new);
  static final ColumnType<String> TEXT =
      new ScalarType<>(
          "string",
          PrimitiveTypeName.BINARY,
          LogicalTypeAnnotation.stringType(),
          (out, text) -> out.addBinary(Binary.fromConstantByteArray(text.getBytes(UTF_8))),
          JsonPrimitive::new);

  @Override
  public Type parquet(String name, Repetition repetition) {
    return Types.primitive(primitive, repetition).as(annotation).named(name);
  }

  @Override
  public void write(RecordConsumer out, T value) {
    writer.accept(out, value);
  }

  @Override
  public JsonElement json(T value) {
    return toJson.apply(value);
  }
}

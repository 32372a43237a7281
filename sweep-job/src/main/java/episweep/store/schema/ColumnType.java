package episweep.store.schema;

import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REPEATED;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;

/** The type of a column's values, in Spark SQL, in Parquet and in JSON. */
public sealed interface ColumnType<T>
    permits ScalarType, ColumnType.ListOf, ColumnType.MapOf, ColumnType.Struct {
  String sql();

  Type parquet(String name, Repetition repetition);

  void write(RecordConsumer out, T value);

  JsonElement json(T value);

  /** Writes a value as a field of the group that is open. */
  default void writeField(RecordConsumer out, String name, int position, T value) {
    out.startField(name, position);
    write(out, value);
    out.endField(name, position);
  }

  /** Writes the repeated group that Parquet's lists and maps are both made of. */
  private static <E> void writeRepeated(
      RecordConsumer out, String name, Collection<E> items, Consumer<E> fields) {
    out.startGroup();
    if (!items.isEmpty()) {
      out.startField(name, 0);
      for (E item : items) {
        out.startGroup();
        fields.accept(item);
        out.endGroup();
      }
      out.endField(name, 0);
    }
    out.endGroup();
  }

  record ListOf<E>(ColumnType<E> element) implements ColumnType<List<E>> {
    @Override
    public String sql() {
      return "array<" + element.sql() + ">";
    }

    @Override
    public Type parquet(String name, Repetition repetition) {
      return Types.buildGroup(repetition)
          .as(LogicalTypeAnnotation.listType())
          .addField(
              Types.buildGroup(REPEATED)
                  .addField(element.parquet("element", OPTIONAL))
                  .named("list"))
          .named(name);
    }

    @Override
    public void write(RecordConsumer out, List<E> value) {
      writeRepeated(out, "list", value, item -> element.writeField(out, "element", 0, item));
    }

    @Override
    public JsonElement json(List<E> value) {
      JsonArray array = new JsonArray();
      value.forEach(item -> array.add(element.json(item)));
      return array;
    }
  }

  /** A map with text keys. */
  record MapOf<V>(ColumnType<V> values) implements ColumnType<Map<String, V>> {
    @Override
    public String sql() {
      return "map<string," + values.sql() + ">";
    }

    @Override
    public Type parquet(String name, Repetition repetition) {
      return Types.buildGroup(repetition)
          .as(LogicalTypeAnnotation.mapType())
          .addField(
              Types.buildGroup(REPEATED)
                  .addFields(
                      ScalarType.TEXT.parquet("key", REQUIRED), values.parquet("value", OPTIONAL))
                  .named("key_value"))
          .named(name);
    }

    @Override
    public void write(RecordConsumer out, Map<String, V> value) {
      writeRepeated(
          out,
          "key_value",
          value.entrySet(),
          entry -> {
            ScalarType.TEXT.writeField(out, "key", 0, entry.getKey());
            values.writeField(out, "value", 1, entry.getValue());
          });
    }

    @Override
    public JsonElement json(Map<String, V> value) {
      JsonObject object = new JsonObject();
      value.forEach((key, item) -> object.add(key, values.json(item)));
      return object;
    }
  }

  /** Named fields: a nested value, or a whole row. */
  record Struct<R>(List<Column<R, ?>> fields) implements ColumnType<R> {
    @Override
    public String sql() {
      return fields.stream()
          .map(field -> field.name() + ":" + field.type().sql())
          .collect(Collectors.joining(",", "struct<", ">"));
    }

    @Override
    public Type parquet(String name, Repetition repetition) {
      return Types.buildGroup(repetition)
          .addFields(parquetFields().toArray(Type[]::new))
          .named(name);
    }

    List<Type> parquetFields() {
      return fields.stream().map(field -> field.type().parquet(field.name(), OPTIONAL)).toList();
    }

    @Override
    public void write(RecordConsumer out, R value) {
      out.startGroup();
      writeFields(out, value);
      out.endGroup();
    }

    public void writeMessage(RecordConsumer out, R row) {
      out.startMessage();
      writeFields(out, row);
      out.endMessage();
    }

    private void writeFields(RecordConsumer out, R value) {
      for (int position = 0; position < fields.size(); position++) {
        fields.get(position).write(out, position, value);
      }
    }

    @Override
    public JsonObject json(R value) {
      JsonObject object = new JsonObject();
      fields.forEach(field -> object.add(field.name(), field.json(value)));
      return object;
    }
  }
}

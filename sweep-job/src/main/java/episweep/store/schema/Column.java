package episweep.store.schema;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.parquet.io.api.RecordConsumer;

/**
 * A named value of a row R.
 *
 * @param name the name in results
 * @param type the type, which never depends on the values
 * @param value reads it from a row; empty is stored as null
 */
public record Column<R, T>(String name, ColumnType<T> type, Function<R, Optional<T>> value) {
  /** Declares a column that is never null. */
  static <R, T> Column<R, T> of(String name, ColumnType<T> type, Function<R, T> value) {
    return new Column<>(name, type, row -> Optional.of(value.apply(row)));
  }

  /** Declares a column of doubles that is null where Java's value is NaN. */
  static <R> Column<R, Double> unlessNaN(String name, Function<R, Double> value) {
    return new Column<>(
        name, ScalarType.DOUBLE, row -> Optional.of(value.apply(row)).filter(x -> !x.isNaN()));
  }

  /** Declares a map with text keys, which is null where it would be empty. */
  static <R, V> Column<R, Map<String, V>> map(
      String name, ColumnType<V> values, Function<R, Map<String, V>> value) {
    return new Column<>(
        name,
        new ColumnType.MapOf<>(values),
        row -> Optional.of(value.apply(row)).filter(map -> !map.isEmpty()));
  }

  /** Declares an array, which is null where it would be empty. */
  static <R, E> Column<R, List<E>> list(
      String name, ColumnType<E> element, Function<R, List<E>> value) {
    return new Column<>(
        name,
        new ColumnType.ListOf<>(element),
        row -> Optional.of(value.apply(row)).filter(list -> !list.isEmpty()));
  }

  /** Returns this column as one of a larger row, in which R is a part. */
  <W> Column<W, T> within(Function<W, R> part) {
    return new Column<>(name, type, part.andThen(value));
  }

  void write(RecordConsumer out, int position, R row) {
    Optional<T> cell = value.apply(row);
    if (cell.isPresent()) {
      type.writeField(out, name, position, cell.get());
    }
  }

  JsonElement json(R row) {
    return value.apply(row).map(type::json).orElse(JsonNull.INSTANCE);
  }
}

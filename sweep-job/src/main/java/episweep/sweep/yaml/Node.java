package episweep.sweep.yaml;

import episweep.sweep.text.Mistake;
import episweep.sweep.text.Place;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A part of a document. Scalars stay text, since only their key says what they are. */
public sealed interface Node {
  /** Returns where it starts. */
  Place place();

  /** Returns what was found, for a message. */
  String description();

  /** Returns whether this is YAML's null, written out. */
  default boolean isNull() {
    return false;
  }

  /** Returns the text of the named key's single value. */
  default String text(String key) {
    throw new Mistake(place(), key + " takes a single value, found " + description());
  }

  /** Reads the named key's single value with a parser that throws IllegalArgumentException. */
  default <T> T read(String key, Function<String, T> parser) {
    return Mistake.at(place(), () -> parser.apply(text(key)));
  }

  /** Returns the items of a list, or anything else as the only item. */
  default List<Node> items() {
    return List.of(this);
  }

  /** Returns the items of the named key, which must have some. */
  default List<Node> someItems(String key) {
    if (items().isEmpty()) {
      throw new Mistake(place(), key + " is an empty list; give it at least one value");
    }
    return items();
  }

  /** Returns the entries of the named mapping. */
  default List<Entry> entries(String key) {
    throw new Mistake(
        place(), key + " must hold keys and values, as in \"key: value\", found " + description());
  }

  /**
   * A single value.
   *
   * @param place that of its first character, inside any quotes
   * @param plain whether it stands without quotes
   */
  record Scalar(Place place, String value, boolean plain) implements Node {
    private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

    @Override
    public String description() {
      return value.isEmpty() ? "nothing" : Mistake.quote(value);
    }

    @Override
    public boolean isNull() {
      return plain && NULLS.contains(value);
    }

    @Override
    public String text(String key) {
      if (plain && (value.isEmpty() || isNull())) {
        throw new Mistake(place, key + " has no value");
      }
      return value;
    }
  }

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {
    @Override
    public String description() {
      return "a list";
    }
  }

  /** Keys with their values, in the order of the file and with any repeats. */
  record Mapping(Place place, List<Entry> entries) implements Node {
    @Override
    public String description() {
      return "keys and values";
    }

    @Override
    public List<Entry> entries(String key) {
      return entries;
    }
  }

  /** A key as it was typed, its place and its value. */
  record Entry(String key, Place place, Node value) {}
}

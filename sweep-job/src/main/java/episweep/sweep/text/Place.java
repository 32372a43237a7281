package episweep.sweep.text;

import java.io.Serializable;

/**
 * Where the user wrote something.
 *
 * @param source a file, a flag, or a cell of a table
 * @param line counted from 1; 0 where the source has no lines
 * @param column counted from 1; 0 where it is not known
 */
public record Place(String source, int line, int column) implements Serializable {
  /** Returns a place that has no lines. */
  public static Place of(String source) {
    return new Place(source, 0, 0);
  }

  /** Returns the place of the character that stands this far into the text that starts here. */
  public Place character(int offset) {
    return column == 0 ? this : new Place(source, line, column + offset);
  }

  /** Returns this place as {@code file:line:column}, as far as those are known. */
  public String exactly() {
    return line == 0 || column == 0 ? toString() : this + ":" + column;
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line;
  }
}

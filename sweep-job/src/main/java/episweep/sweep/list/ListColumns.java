package episweep.sweep.list;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import episweep.sweep.space.Key;
import episweep.sweep.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the columns under one header are for.
 *
 * @param remarks unknown columns that are like no parameter. They are ignored if all they hold is
 *     words, which only a reading of the rows can show.
 * @param passedOver lines on the columns that are named as or like a parameter, and set none
 */
record ListColumns(
    TableRow header, List<ColumnUse> uses, List<ListColumn> remarks, List<String> passedOver) {

  /** Returns the keys that are set. */
  List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    for (ColumnUse use : uses) {
      if (use instanceof ColumnUse.Direct direct) {
        keys.add(direct.key());
      } else if (use instanceof ColumnUse.Computed computed) {
        keys.add(computed.typed().key());
      }
    }
    return keys;
  }

  /** Returns the names of all that is set or carried. Every file of a list must give the same. */
  List<String> names() {
    return uses.stream().map(ColumnUse::name).sorted().toList();
  }

  /** Returns the positions of the cells that are looked at. */
  Set<Integer> indices() {
    return indices(
        Stream.concat(uses.stream().flatMap(use -> use.columns().stream()), remarks.stream()));
  }

  /** Returns the positions of the cells that are read as numbers. */
  Set<Integer> numericIndices() {
    return indices(
        uses.stream()
            .filter(
                use ->
                    use instanceof ColumnUse.Computed
                        || (use instanceof ColumnUse.Direct direct
                            && direct.key().kind().isNumber()))
            .flatMap(use -> use.columns().stream()));
  }

  private static Set<Integer> indices(Stream<ListColumn> columns) {
    return columns.map(ListColumn::index).filter(i -> i != ListColumn.NOT_IN_FILE).collect(toSet());
  }

  /** Says what is read from which column, and what is not. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add(uses.stream().map(ListColumns::describe).collect(joining(", ", "reads ", "")));
    lines.addAll(passedOver);
    remarks.forEach(
        column ->
            lines.add(
                "the column " + column.name() + " holds no number, and is ignored as remarks"));
    return lines;
  }

  private static String describe(ColumnUse use) {
    if (use instanceof ColumnUse.Computed computed) {
      return use.name() + " = " + computed.typed().text();
    }
    ListColumn column = use.columns().iterator().next();
    String source = "";
    if (column.index() == ListColumn.NOT_IN_FILE) {
      source = " from the folder " + column.name() + "=";
    } else if (!column.name().equals(use.name())) {
      source = " from " + column.name();
    }
    return use.name() + source + (use instanceof ColumnUse.CarriedCell ? " (carried)" : "");
  }
}

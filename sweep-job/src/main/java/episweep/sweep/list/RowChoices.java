package episweep.sweep.list;

import episweep.scenario.Parameter;
import episweep.sweep.file.SweepKeys;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Key;
import episweep.sweep.table.Cell;
import episweep.sweep.table.TableRow;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Turns the rows below one header into choices. */
final class RowChoices {
  private static final int MOST_REMEMBERED = 1_000;

  private final ListColumns columns;
  private final SweepKeys sweepKeys;
  private final Notation notation;

  /** The unknown columns that have held only remarks so far. */
  private final List<ListColumn> remarks;

  /** Models and shapes by key and text, since a formula is slow to read. */
  private final Map<Map.Entry<Key, String>, Choice> remembered = new HashMap<>();

  RowChoices(ListColumns columns, SweepKeys sweepKeys, Notation notation) {
    this.columns = columns;
    this.sweepKeys = sweepKeys;
    this.notation = notation;
    this.remarks = new ArrayList<>(columns.remarks());
  }

  /** Returns the choices of a row, or notes its mistakes and returns none. */
  Optional<List<Choice>> read(TableRow row, Mistakes mistakes) {
    Optional<Mistake> stray = row.strayCell(columns.header());
    if (stray.isPresent()) {
      mistakes.add(stray.get());
      return Optional.empty();
    }
    checkRemarks(row, mistakes);
    List<Choice> choices = new ArrayList<>(columns.uses().size());
    boolean valid = true;
    for (ColumnUse use : columns.uses()) {
      try {
        add(use, row, choices);
      } catch (IllegalArgumentException e) {
        mistakes.add(locate(use, row, String.valueOf(e.getMessage())));
        valid = false;
      }
    }
    return valid ? Optional.of(choices) : Optional.empty();
  }

  private static Mistake locate(ColumnUse use, TableRow row, String cause) {
    return use instanceof ColumnUse.Computed computed
        ? new Mistake(
            row.place(), "with " + use.name() + " = " + computed.typed().text() + ": " + cause)
        : new Mistake(row.place(use.columns().iterator().next().name()), cause);
  }

  /** A number, or the name of a model or a shape, is no remark: it was meant to set something. */
  private void checkRemarks(TableRow row, Mistakes mistakes) {
    for (Iterator<ListColumn> left = remarks.iterator(); left.hasNext(); ) {
      ListColumn column = left.next();
      Cell cell =
          mistakes
              .attempt(() -> Mistake.at(row.place(column.name()), () -> column.in(row)))
              .orElse(Cell.EMPTY);
      if (cell.isNumber() || sweepKeys.namesModelOrShape(cell.text())) {
        mistakes.add(column.place(), sweepKeys.unknownColumn(column.name()));
        left.remove();
      }
    }
  }

  private void add(ColumnUse use, TableRow row, List<Choice> choices) {
    if (use instanceof ColumnUse.Direct direct) {
      Cell cell = direct.column().in(row);
      if (!isMissing(cell)) {
        choices.add(choice(direct.key(), cell, direct.column().notation(notation)));
      }
    } else if (use instanceof ColumnUse.Computed computed) {
      Map<String, ListColumn> named = computed.bound().columns();
      double value =
          computed
              .bound()
              .formula()
              .evaluate(name -> number(Objects.requireNonNull(named.get(name)), row));
      choices.add(computed.typed().key().choose(value));
    } else if (use instanceof ColumnUse.CarriedCell carried) {
      Cell cell = carried.column().in(row);
      if (!cell.isEmpty()) {
        choices.add(new Choice.Carried(carried.name(), cell.text()));
      }
    }
  }

  private static boolean isMissing(Cell cell) {
    return cell instanceof Cell.Text text && (text.isEmpty() || text.text().equals("NA"));
  }

  private double number(ListColumn column, TableRow row) {
    Cell cell = column.in(row);
    if (cell instanceof Cell.Real real && Double.isFinite(real.value())) {
      return real.value();
    }
    if (isMissing(cell)) {
      throw new IllegalArgumentException(column.name() + " has no value");
    }
    Notation written = column.notation(notation);
    return Numbers.simple(cell.text(), written)
        .orElseGet(() -> Numbers.real(column.name(), cell.text(), written).doubleValue());
  }

  private Choice choice(Key key, Cell cell, Notation written) {
    if (key.kind().isNumber() && cell instanceof Cell.Real real) {
      return key.choose(real.value());
    }
    if (key.kind().isNumber() || key.kind() == Parameter.Kind.TEXT) {
      return sweepKeys.choice(key, cell.text(), written);
    }
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        Map.entry(key, cell.text()), unseen -> sweepKeys.choice(key, cell.text(), written));
  }
}

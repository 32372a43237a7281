package episweep.sweep.table;

import episweep.sweep.text.Mistake;
import episweep.sweep.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet shows it for CSV; counted from 1 in each Parquet file
 */
public record TableRow(String file, long number, List<Cell> cells) {
  /** Returns a cell. Those that a short row lacks are empty. */
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** Returns the place of the whole row. */
  public Place place() {
    return Place.of(file + ": row " + number);
  }

  /** Returns the place of one cell. */
  public Place place(String column) {
    return Place.of(place() + ", column " + column);
  }

  /**
   * Returns the mistake if a cell has no name above it, which shows that cells have shifted. Row
   * numbers, in front of the named columns, need none.
   */
  public Optional<Mistake> strayCell(TableRow header) {
    boolean named = false;
    for (int column = 0; column < cells.size(); column++) {
      if (!header.cell(column).isEmpty()) {
        named = true;
      } else if (named && !cell(column).isEmpty()) {
        return Optional.of(
            new Mistake(
                place(String.valueOf(column + 1)),
                "this cell has no name in the header. Look for a missing name, a row name (in R, use"
                    + " write.csv), or a decimal comma (then start the file with the line sep=; and"
                    + " separate cells with semicolons)"));
      }
    }
    return Optional.empty();
  }

  /** Returns the number of cells up to the last one that is not empty. */
  int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isBlank() {
    return filledWidth() == 0;
  }

  /** Returns the number of cells that are not empty and pass a test. */
  long count(Predicate<Cell> test) {
    return cells.stream().filter(cell -> !cell.isEmpty() && test.test(cell)).count();
  }

  TableRow with(List<Cell> others) {
    return new TableRow(file, number, others);
  }
}

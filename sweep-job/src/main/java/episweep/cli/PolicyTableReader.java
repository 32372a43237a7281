package episweep.cli;

import episweep.policy.Policy;
import episweep.scenario.Controls;
import episweep.scenario.Scenario;
import episweep.sweep.BadInputException;
import episweep.sweep.table.Cell;
import episweep.sweep.table.InputTable;
import episweep.sweep.table.TableRow;
import episweep.sweep.text.InputFile;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Notation;
import episweep.sweep.text.Numbers;
import episweep.text.NumberText;
import episweep.text.TypedFormula;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/**
 * Reads a table of actions for a scenario. A column that bears the name of a control gives its
 * value, and any other is a formula that is seen.
 */
final class PolicyTableReader {
  /** A spreadsheet keeps 15 digits of a level such as 1/3. */
  private static final double SLACK = 1e-12;

  private final Map<String, List<Double>> controls = new LinkedHashMap<>();
  private final Set<String> allowed;

  /** By position, the names of the columns that have one. */
  private final Map<Integer, String> columns = new LinkedHashMap<>();

  private final List<Policy.Table.Entry> entries = new ArrayList<>();
  private final Map<List<Double>, Long> rowsBySeen = new HashMap<>();

  private PolicyTableReader(Scenario scenario) {
    Controls levels = scenario.controls();
    controls.put("u", IntStream.range(0, levels.count()).mapToObj(levels::u).toList());
    controls.putAll(scenario.model().controls());
    allowed = new LinkedHashSet<>(scenario.formulaNames());
    allowed.addAll(controls.keySet());
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it is no table, or not one that the scenario can follow
   */
  static Policy.Table read(String name, Scenario scenario) {
    InputFile file = InputFile.named(name, Configuration::new);
    return Mistakes.gather(
        mistakes -> {
          try {
            return new PolicyTableReader(scenario).read(file, mistakes);
          } catch (IOException e) {
            throw file.unreadable(e);
          }
        },
        BadInputException::new);
  }

  private Policy.Table read(InputFile file, Mistakes mistakes) throws IOException {
    InputTable table = InputTable.open(file, allowed::contains);
    readHeader(table.header());
    Notation notation = table.notation(columns.keySet());
    table.scan(
        header -> {
          if (!header.cells().equals(table.header().cells())) {
            throw new Mistake(header.place(), "a second table, with other columns, begins here");
          }
          return new InputTable.RowReader(
              columns.keySet(),
              row ->
                  row.strayCell(header)
                      .ifPresentOrElse(
                          mistakes::add, () -> mistakes.check(() -> readRow(row, notation))));
        },
        note -> {});
    if (entries.isEmpty() && mistakes.count() == 0) {
      throw new Mistake(file.place(), "the table has no rows");
    }
    return new Policy.Table(
        columns.values().stream().filter(name -> !controls.containsKey(name)).toList(), entries);
  }

  private void readHeader(TableRow header) {
    Set<String> names = new HashSet<>();
    for (int column = 0; column < header.cells().size(); column++) {
      String name = header.cell(column).text();
      if (!name.isEmpty()) {
        Mistake.at(header.place(name), () -> TypedFormula.parse(name, allowed));
        if (!names.add(name)) {
          throw new Mistake(
              header.place(name), "it is there twice. To see a control in force, write (u).");
        }
        columns.put(column, name);
      }
    }
    if (!names.contains("u")) {
      throw new Mistake(header.place(), "expected a column u, for the level to take");
    }
  }

  private void readRow(TableRow row, Notation notation) {
    List<Double> seen = new ArrayList<>();
    Map<String, Double> action = new HashMap<>();
    columns.forEach(
        (column, name) -> {
          double value =
              Mistake.at(row.place(name), () -> number(name, row.cell(column), notation));
          String control = name.replaceAll("^[(\\s]+|[)\\s]+$", "");
          double exact =
              controls.containsKey(control)
                  ? Mistake.at(row.place(name), () -> valueOf(control, value))
                  : value + 0.0;
          if (controls.containsKey(name)) {
            action.put(name, exact);
          } else {
            seen.add(exact);
          }
        });
    Long earlier = rowsBySeen.putIfAbsent(seen, row.number());
    if (earlier != null) {
      throw new Mistake(row.place(), "row " + earlier + " sees the same");
    }
    entries.add(new Policy.Table.Entry(seen, action));
  }

  /** Returns the control's own value, since one that is seen must match to the last bit. */
  private double valueOf(String control, double typed) {
    return controls.getOrDefault(control, List.of()).stream()
        .filter(own -> Math.abs(own - typed) <= SLACK * Math.abs(own))
        .min(Comparator.comparingDouble(own -> Math.abs(own - typed)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s is not a value of %s in this scenario%s"
                        .formatted(
                            NumberText.of(typed),
                            control,
                            control.equals("u") ? ". See --levels and --u-max." : "")));
  }

  private static double number(String name, Cell cell, Notation notation) {
    return cell instanceof Cell.Real real && Double.isFinite(real.value())
        ? real.value()
        : Numbers.real(name, cell.text(), notation).doubleValue();
  }
}

package episweep.cli;

import static java.util.stream.Collectors.joining;

import episweep.decide.Agenda;
import episweep.text.NumberText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A decided table as CSV, which appears whole or not at all: a column for each formula that is
 * seen, and then one for each control. {@link PolicyTableReader} reads it back.
 */
final class PolicyTableFile {
  private final Path file;
  private final String header;
  private final List<String> furtherControls;

  /** Refuses a file that holds anything but a table with the same columns. */
  PolicyTableFile(Path file, Agenda.TableColumns columns) throws IOException {
    this.file = file;
    furtherControls = columns.controls();
    List<String> controls = new ArrayList<>(List.of("u"));
    controls.addAll(columns.controls());
    List<String> names = new ArrayList<>();
    for (String formula : columns.seen()) {
      // Brackets tell a control in force from the one to take, and keep a spreadsheet from
      // running a formula that starts with a sign.
      boolean plain = !controls.contains(formula) && !formula.matches("[^\\w(].*");
      String name = plain ? formula : "(" + formula + ")";
      names.add(name.matches("[\\w()]+") ? name : '"' + name + '"');
    }
    names.addAll(controls);
    header = String.join(",", names);
    CsvDraft.requireReplaceable("--table", file, header::equals);
  }

  /** Returns the controls whose columns follow that of u. */
  List<String> controls() {
    return furtherControls;
  }

  void write(List<List<Double>> lines) throws IOException {
    try (CsvDraft draft = new CsvDraft(file)) {
      draft.addLine(header);
      for (List<Double> line : lines) {
        draft.addLine(line.stream().map(NumberText::of).collect(joining(",")));
      }
      draft.commit();
    }
  }
}

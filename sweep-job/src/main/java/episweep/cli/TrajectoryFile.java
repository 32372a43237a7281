package episweep.cli;

import episweep.scenario.Model;
import episweep.simulation.Simulation;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The events of simulated runs as CSV, which appears whole or not at all. */
final class TrajectoryFile implements Closeable {
  private static final String FIRST_COLUMNS = "run,time,u,";

  private final CsvDraft draft;

  TrajectoryFile(Path file, Model model) throws IOException {
    CsvDraft.requireReplaceable("--trajectories", file, header -> header.startsWith(FIRST_COLUMNS));
    List<String> columns = new ArrayList<>(model.controls().keySet());
    columns.addAll(model.compartments());
    draft = new CsvDraft(file);
    draft.addLine(FIRST_COLUMNS + String.join(",", columns));
  }

  /** Returns what writes the rows of the run with this number. */
  Simulation.Observer run(int number) {
    return (time, counts, controls) -> {
      StringBuilder row = new StringBuilder().append(number).append(',').append(time);
      controls.forEach(value -> row.append(',').append(value));
      counts.forEach(count -> row.append(',').append(count));
      try {
        draft.addLine(row);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  void commit() throws IOException {
    draft.commit();
  }

  @Override
  public void close() throws IOException {
    draft.close();
  }
}

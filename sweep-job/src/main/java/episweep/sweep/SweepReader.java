package episweep.sweep;

import episweep.scenario.Model;
import episweep.solver.Solver;
import episweep.sweep.space.Box;
import episweep.sweep.space.CostBands;
import episweep.sweep.space.Factor;
import episweep.sweep.space.Grid;
import episweep.sweep.space.Union;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.yaml.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads a sweep, and proves every scenario of it valid. */
public final class SweepReader {
  private SweepReader() {}

  /**
   * Reads a sweep.
   *
   * @param file a local path or a Hadoop URI; null if the overrides stand in for a file
   * @param overrides the values of the {@code --set} flags
   * @param hadoop called only for a file that is not local, or a Parquet list
   * @throws BadInputException listing every mistake
   */
  public static Sweep read(
      @Nullable String file, List<String> overrides, Supplier<Configuration> hadoop) {
    return Mistakes.gather(m -> read(file, overrides, hadoop, m), BadInputException::new);
  }

  private static Sweep read(
      @Nullable String name,
      List<String> flags,
      Supplier<Configuration> hadoop,
      Mistakes mistakes) {
    SweepFile file = SweepFile.read(name, hadoop, mistakes);
    Vocabulary vocabulary = file.vocabulary(mistakes);
    Overrides overrides = Overrides.read(flags, vocabulary, mistakes);
    Fields fields = file.fields().with(overrides.settings());
    Solver solver = SweepSettings.read(fields, mistakes);
    List<Box> boxes = new GridReader(vocabulary, overrides, mistakes).read(fields.get("grid"));
    mistakes.stopIfAny();
    boxes = boxes.stream().flatMap(box -> box.byModel().stream()).toList();
    if (boxes.stream().mapToDouble(Box::size).sum() > Factor.MOST_SCENARIOS) {
      throw new Mistake(file.place(), "more than the limit of 10^12 scenarios");
    }
    Optional<List<Box>> disjoint = Union.disjoint(boxes);
    Grid grid = new Grid(CostBands.of(disjoint.orElse(boxes)));
    Survey survey = new Survey(solver, file.place());
    boxes.forEach(box -> box.extremes().forEach(probe -> mistakes.check(() -> survey.add(probe))));
    mistakes.stopIfAny();
    List<Stratum> strata = new ArrayList<>();
    long from = 0;
    for (Box box : grid.boxes()) {
      strata.add(new Stratum(from, (long) box.size(), survey.add(box.middle()).seconds()));
      from += (long) box.size();
    }
    return new Checked(
        solver,
        vocabulary.declaredModels(),
        new Sweep.Origin(Objects.requireNonNullElse(name, ""), file.text(), List.copyOf(flags)),
        survey.workload(grid.size()),
        disjoint.map(exact -> strata),
        grid);
  }

  private record Checked(
      Solver solver,
      List<Model> declaredModels,
      Origin origin,
      Workload workload,
      Optional<List<Stratum>> strata,
      Grid grid)
      implements Sweep {
    @Override
    public ScenarioSpace space(Path scratch, Configuration hadoop) {
      return new ProductSpace(List.of(grid));
    }
  }
}

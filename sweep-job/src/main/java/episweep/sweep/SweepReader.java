package episweep.sweep;

import episweep.scenario.Model;
import episweep.solver.Solver;
import episweep.sweep.check.SweepParts;
import episweep.sweep.file.GridReader;
import episweep.sweep.file.Overrides;
import episweep.sweep.file.SampleReader;
import episweep.sweep.file.SettingsReader;
import episweep.sweep.file.SweepDefinition;
import episweep.sweep.file.SweepFile;
import episweep.sweep.file.SweepKeys;
import episweep.sweep.list.ListReader;
import episweep.sweep.list.ScenarioList;
import episweep.sweep.space.Box;
import episweep.sweep.space.Sample;
import episweep.sweep.text.InputFile;
import episweep.sweep.text.Mistakes;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Section;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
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

  /**
   * Returns the models that a stored sweep declares. No file is opened.
   *
   * @throws BadInputException if its text is no longer a sweep
   */
  public static List<Model> declaredModels(Sweep.Origin origin) {
    return Mistakes.gather(
        m -> SweepFile.stored(origin.file(), origin.text(), m).sweepKeys(m).declaredModels(),
        BadInputException::new);
  }

  private static Sweep read(
      @Nullable String name,
      List<String> flags,
      Supplier<Configuration> hadoop,
      Mistakes mistakes) {
    SweepFile file = SweepFile.read(name, hadoop, mistakes);
    SweepDefinition definition = SweepDefinition.read(file, flags, mistakes);
    SweepKeys sweepKeys = definition.sweepKeys();
    Overrides overrides = definition.overrides();
    Section fields = definition.section();
    Solver solver = definition.formulas().addTo(SettingsReader.read(fields, mistakes));
    List<Box> grids = new GridReader(sweepKeys, overrides, mistakes).read(fields.get("grid"));
    SampleReader samples = new SampleReader(sweepKeys, overrides, mistakes);
    Optional<Sample> sample =
        fields.get("sample").flatMap(node -> mistakes.attempt(() -> samples.read(node)));
    // A file that a flag names is relative to the working folder, like any other on a command line.
    Function<String, InputFile> finder =
        name == null || overrides.settings().stream().anyMatch(e -> e.key().equals("scenarios"))
            ? other -> InputFile.named(other, hadoop)
            : InputFile.named(name, hadoop)::sibling;
    Function<Node, ScenarioList> lists =
        node -> new ListReader(sweepKeys, overrides, mistakes).open(node, grids, finder);
    Optional<ScenarioList> list =
        fields.get("scenarios").flatMap(node -> mistakes.attempt(() -> lists.apply(node)));
    SweepParts parts = new SweepParts(grids, sample, list);
    if (mistakes.count() == 0) {
      parts.checkKeys(file.place(), sweepKeys, mistakes);
    }
    if (mistakes.count() > 0) {
      list.ifPresent(rows -> rows.glance(mistakes));
      mistakes.stopIfAny();
    }
    Sweep.Origin origin =
        new Sweep.Origin(Objects.requireNonNullElse(name, ""), file.text(), List.copyOf(flags));
    return new CheckedSweep(origin, file.place(), solver, definition, parts, mistakes);
  }
}

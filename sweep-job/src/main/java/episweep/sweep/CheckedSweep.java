package episweep.sweep;

import episweep.scenario.DeclaredModel;
import episweep.scenario.Model;
import episweep.scenario.ModelNotes;
import episweep.scenario.Parameter;
import episweep.solver.Solver;
import episweep.sweep.check.ListCheck;
import episweep.sweep.check.ScenarioCheck;
import episweep.sweep.check.ScenarioCheck.Work;
import episweep.sweep.check.SweepNotes;
import episweep.sweep.check.SweepParts;
import episweep.sweep.file.SweepDefinition;
import episweep.sweep.file.SweepKeys;
import episweep.sweep.list.ScenarioList;
import episweep.sweep.space.Box;
import episweep.sweep.space.CostBands;
import episweep.sweep.space.Factor;
import episweep.sweep.space.Grid;
import episweep.sweep.space.Probe;
import episweep.sweep.space.Sample;
import episweep.sweep.space.Union;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The product of a sweep's parts. Making one proves every scenario valid and totals the work. */
final class CheckedSweep implements Sweep {
  private static final Probe NOTHING = new Probe(List.of(), 1, key -> Optional.empty());

  private final Origin origin;
  private final Solver solver;
  private final SweepKeys sweepKeys;
  private final SweepParts parts;
  private final List<Box> boxes;
  private final Grid grid;
  private final ScenarioCheck check;
  private final Optional<ScenarioList.Checked> rows;
  private final Optional<List<Stratum>> strata;
  private final Workload workload;
  private final List<String> notes;

  CheckedSweep(
      Origin origin,
      Place place,
      Solver solver,
      SweepDefinition definition,
      SweepParts parts,
      Mistakes mistakes) {
    this.origin = origin;
    this.solver = solver;
    this.sweepKeys = definition.sweepKeys();
    this.parts = parts;
    check =
        new ScenarioCheck(
            solver,
            sweepKeys.ruleDefaults(),
            scenario -> definition.formulas().check(scenario, mistakes),
            place);
    boxes = parts.boxes();
    double points = parts.sample().map(Sample::count).orElse(1);
    checkCount(points * boxes.stream().mapToDouble(Box::size).sum(), place);
    Optional<List<Box>> disjoint =
        parts.listNamesModels() ? Optional.empty() : Union.disjoint(boxes);
    grid =
        new Grid(CostBands.of(disjoint.orElse(boxes)).stream().map(Box::withPricesLast).toList());

    ListCheck listCheck = new ListCheck(this::checkRow, allJointKeys());
    rows =
        parts
            .list()
            .map(
                list ->
                    list.check((r, c) -> mistakes.check(() -> listCheck.visit(r, c)), mistakes));
    if (rows.isEmpty()) {
      boxes.forEach(box -> mistakes.check(() -> extremes(box).forEach(check::visit)));
    }
    mistakes.stopIfAny();
    Work work = rows.isPresent() ? listCheck.total() : typicalWork(NOTHING);
    parts.checkUsedBy(check.models(), sweepKeys, mistakes);

    double count =
        points
            * (double) grid.size()
            * (double) rows.map(list -> list.fingerprint().rows()).orElse(1L);
    checkCount(count, place);
    workload =
        new Workload(
            (long) count,
            work.states(),
            work.seconds(),
            check.longestSeconds(),
            check.largestBytes(),
            check.largest(),
            check.isOpenEnded());
    notes =
        List.copyOf(
            new SweepNotes(parts, check, definition.formulas().words())
                .lines(sweepKeys.declaredModels()));
    strata = disjoint.filter(exact -> rows.isEmpty() && parts.sample().isEmpty()).map(e -> bands());
  }

  private static void checkCount(double count, Place place) {
    if (count > Factor.MOST_SCENARIOS) {
      throw new Mistake(
          place,
          String.format(
              Locale.ROOT,
              "the sweep has %.3g scenarios, more than the limit of %,d",
              count,
              Factor.MOST_SCENARIOS));
    }
  }

  /** Checks one row with everything that it is crossed with, and returns the work of all that. */
  private Work checkRow(Probe row) {
    boxes.forEach(box -> extremes(box).map(row::and).forEach(check::visit));
    return typicalWork(row);
  }

  private Stream<Probe> extremes(Box box) {
    List<Set<String>> jointKeys =
        parts.listNamesModels() ? allJointKeys() : jointKeys(List.of(box.model()));
    return parts
        .sample()
        .map(sample -> sample.extremes(jointKeys))
        .orElse(Stream.of(NOTHING))
        .flatMap(point -> box.extremes(jointKeys).map(point::and));
  }

  private List<Set<String>> allJointKeys() {
    return jointKeys(declaredModels());
  }

  /**
   * Each shape is tried too, since it decides whether r0 is needed and which parameters are used.
   */
  private List<Set<String>> jointKeys(List<Model> models) {
    return Stream.concat(
            Stream.of(Parameter.H_SHAPE, Parameter.Z_SHAPE).map(shape -> Set.of(shape.key())),
            models.stream().flatMap(model -> sweepKeys.jointKeys(model).stream()))
        .distinct()
        .toList();
  }

  private Work typicalWork(Probe row) {
    Work work = Work.NONE;
    for (Probe point : parts.sample().map(Sample::typical).orElse(List.of(NOTHING))) {
      for (Box band : grid.boxes()) {
        work = work.plus(check.visit(row.and(point).and(band.middle())));
      }
    }
    return work;
  }

  private List<Stratum> bands() {
    List<Stratum> bands = new ArrayList<>();
    long from = 0;
    for (Box band : grid.boxes()) {
      double seconds = check.visit(band.middle()).seconds();
      bands.add(new Stratum(from, (long) band.size(), seconds / band.size()));
      from += (long) band.size();
    }
    return List.copyOf(bands);
  }

  @Override
  public Solver solver() {
    return solver;
  }

  @Override
  public List<Model> declaredModels() {
    return sweepKeys.declaredModels();
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public List<String> readings() {
    Stream<String> models =
        declaredModels().stream().map(model -> ModelNotes.reading((DeclaredModel) model));
    return Stream.concat(models, rows.stream().flatMap(list -> list.readings().stream()))
        .map(Mistake::printable)
        .toList();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Workload workload() {
    return workload;
  }

  @Override
  public Optional<List<Stratum>> strata() {
    return strata;
  }

  @Override
  public ScenarioSpace space(Path scratch, Configuration hadoop) throws IOException {
    List<Factor> factors = new ArrayList<>(List.of(grid));
    parts.sample().ifPresent(factors::add);
    if (rows.isPresent()) {
      factors.add(
          parts.list().orElseThrow().stage(rows.get(), scratch, hadoop, BadInputException::new));
    }
    return new ProductSpace(sweepKeys.ruleDefaults(), factors);
  }
}

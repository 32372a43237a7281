package episweep.run;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableSet;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;

import episweep.scenario.FirstRelease;
import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Model;
import episweep.store.DataFrames;
import episweep.store.Manifest;
import episweep.store.ResultFolder;
import episweep.store.StoredScenarios;
import episweep.store.schema.ScenarioColumns;
import episweep.store.schema.Table;
import episweep.summary.Method;
import episweep.sweep.BadInputException;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Names;
import episweep.sweep.text.Place;
import episweep.sweep.yaml.Node;
import episweep.sweep.yaml.Yaml;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The rows of format 1 that the faults of the release which wrote them could have touched. */
public final class SuspectRows {
  /** The rows of any other scenario were right, so they need not be rebuilt. */
  private static final String HAS_FORMULAS =
      "NOT (model IN ('si', 'sir', 'seir') AND h_shape IN %1$s AND z_shape IN %1$s)"
          .formatted("('linear', 'quadratic', 'cubic')");

  private static final int MOST_REASONS = 10;

  private SuspectRows() {}

  /** Returns a sentence for each kind that a folder holds. */
  public static List<String> in(ResultFolder folder) throws IOException {
    Manifest manifest = folder.manifest();
    if (manifest.hasCurrentFormat()) {
      return manifest.cautions();
    }
    long stored = folder.findings(Table.SUMMARIES).scenarios();
    if (stored == 0) {
      return List.of();
    }
    List<String> cautions = new ArrayList<>(ofFormulas(folder, manifest));
    if (manifest.setting("method").getAsString().equals(Method.TEXTBOOK.key())
        && manifest.setting("baselines").getAsBoolean()) {
      cautions.add(
          rows(stored)
              + " of the textbook method: expected_infections and expected_duration may lie outside error_bound.");
    }
    String lists =
        manifest.sweeps().stream()
            .filter(SuspectRows::readsAList)
            .map(sweep -> sweep.file().isEmpty() ? "--set" : sweep.file())
            .distinct()
            .collect(joining(", "));
    if (!lists.isEmpty()) {
      cautions.add(
          "The rows from a list of scenarios (in %s): Stan's warm-up rows and a cut-off last line were solved as draws, R's row names could shift the columns, and values in the names of partition folders were missed."
              .formatted(lists));
    }
    return cautions;
  }

  /** Rebuilds scenarios on the executors, and counts them by the reason to doubt them. */
  private static List<String> ofFormulas(ResultFolder folder, Manifest manifest)
      throws IOException {
    StoredScenarios scenarios = StoredScenarios.of(manifest);
    Set<String> misread =
        manifest.sweeps().stream()
            .flatMap(sweep -> SweepReader.declaredModels(sweep).stream())
            .filter(model -> manifest.misreading(model).isPresent())
            .map(Model::key)
            .collect(toUnmodifiableSet());
    MapFunction<Row, Row> judge =
        row ->
            RowFactory.create(
                row.getAs("scenario_id"),
                row.getAs("model"),
                doubt(row, scenarios, misread).orElse(null));
    List<Row> groups =
        DataFrames.read(SparkSession.builder().getOrCreate(), folder, Table.SUMMARIES)
            .where(HAS_FORMULAS)
            .selectExpr(ScenarioColumns.names().toArray(String[]::new))
            .map(judge, Encoders.row(StructType.fromDDL("id string, model string, reason string")))
            .where("reason IS NOT NULL")
            .groupBy("model", "reason")
            .agg(count("id").as("size"), min("id"))
            .orderBy(col("size").desc(), col("model"), col("reason"))
            .takeAsList(MOST_REASONS + 1);
    List<String> cautions = new ArrayList<>();
    for (Row group : groups.subList(0, Math.min(groups.size(), MOST_REASONS))) {
      cautions.add(
          "%s of model %s, such as %s: %s."
              .formatted(
                  rows(group.getLong(2)),
                  group.getString(0),
                  group.getString(3),
                  group.getString(1)));
    }
    if (groups.size() > MOST_REASONS) {
      cautions.add("Further rows of declared models or formula shapes, for reasons like these.");
    }
    return cautions;
  }

  private static Optional<String> doubt(Row row, StoredScenarios scenarios, Set<String> misread) {
    if (misread.contains(row.<String>getAs("model"))) {
      return Optional.of("its compartment I was not taken for i, so it got other defaults");
    }
    try {
      return FirstRelease.doubt(scenarios.scenario(row));
    } catch (InvalidScenarioException e) {
      return Optional.of("this release refuses it, since " + e.getMessage());
    }
  }

  static void print(List<String> cautions, PrintWriter log) {
    if (!cautions.isEmpty()) {
      log.println("An earlier release stored rows here that its faults could have touched:");
      cautions.forEach(caution -> log.println("  - " + caution));
      log.println(
          "Stored rows are never changed. To solve them again, run into a new --out, or add --overwrite, which removes all results here.");
      log.flush();
    }
  }

  private static boolean readsAList(Sweep.Origin sweep) {
    Stream<String> flags = sweep.overrides().stream().map(flag -> flag.split("=", 2)[0]);
    return Stream.concat(flags, keys(sweep))
        .anyMatch(key -> Names.match(key, List.of("scenarios")).isPresent());
  }

  private static Stream<String> keys(Sweep.Origin sweep) {
    if (sweep.text().isEmpty()) {
      return Stream.empty();
    }
    Node root =
        Mistakes.gather(
            mistakes -> Yaml.parse(sweep.text(), Place.of(sweep.file()), mistakes),
            BadInputException::new);
    return root instanceof Node.Mapping mapping
        ? mapping.entries().stream().map(Node.Entry::key)
        : Stream.empty();
  }

  private static String rows(long count) {
    return String.format(Locale.ROOT, count == 1 ? "%,d row" : "%,d rows", count);
  }
}

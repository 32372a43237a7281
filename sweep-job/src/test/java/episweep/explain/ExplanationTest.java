package episweep.explain;

import static java.lang.Math.PI;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import episweep.query.Format;
import episweep.scenario.Parameter;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.hipparchus.random.SobolSequenceGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results whose answers are known, on made-up rows of summaries, in one Spark session. */
class ExplanationTest {
  private static final String ODD_LABEL = "it's \\ ${env:HOME}\n";

  @TempDir private static Path temp;
  private static SparkSession spark;

  /** r0, zeta, gamma and upsilon between -pi and pi. */
  private static Dataset<Row> sobol;

  /** r0 from 0 to 3, a model's own omega from 0 to 4, and three labels. */
  private static Dataset<Row> grid;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.codegen.wholeStage", false)
            .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.ansi.enabled", true)
            .config("spark.sql.warehouse.dir", temp.toString())
            .getOrCreate();
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(4);
    Map<String, String> angles = new HashMap<>();
    for (String name : List.of("r0", "zeta", "gamma", "upsilon")) {
      angles.put(name, "(2 * x[%d] - 1) * pi()".formatted(angles.size()));
    }
    sobol = summaries(points(4096, sequence::nextVector), angles);
    grid =
        summaries(
            spark.range(60).toDF(),
            Map.of(
                "r0", "id % 4",
                "model_parameters", "map('omega', double(id div 4 % 5))",
                "label",
                    "array('a', NULL, %s)[int(id div 20)]".formatted(SqlText.literal(ODD_LABEL))));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Dataset<Row> points(int count, Supplier<double[]> next) {
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      rows.add(RowFactory.create(id, next.get()));
    }
    return spark.createDataFrame(rows, StructType.fromDDL("id int, x array<double>"));
  }

  /** Gives some rows the columns that name a scenario. Those without SQL are null. */
  private static Dataset<Row> summaries(Dataset<Row> rows, Map<String, String> sql) {
    List<String> columns = new ArrayList<>(List.of("string(xxhash64(*)) AS scenario_id"));
    String column = "CAST(%s AS %s) AS %s";
    for (Parameter one : Parameter.values()) {
      String type = one.kind().isNumber() ? "double" : "string";
      columns.add(column.formatted(sql.getOrDefault(one.key(), "NULL"), type, one.key()));
    }
    for (String map : List.of("model_parameters", "rule_parameters")) {
      columns.add(column.formatted(sql.getOrDefault(map, "NULL"), "map<string, double>", map));
    }
    return rows.selectExpr(columns.toArray(String[]::new)).localCheckpoint();
  }

  private static Explanation explain(Dataset<Row> rows, String of) throws IOException {
    return Explanation.of(Observations.of(rows, of, null));
  }

  private static void assertShares(
      List<Explanation.Share> found, double error, Map<String, Double> othersBeingZero) {
    assertThat(found)
        .map(share -> String.join("+", share.parameters()))
        .containsAll(othersBeingZero.keySet());
    for (Explanation.Share share : found) {
      String name = String.join("+", share.parameters());
      assertThat(share.share())
          .as(name)
          .isCloseTo(othersBeingZero.getOrDefault(name, 0.0), within(error));
    }
  }

  private static long disagreements(Dataset<Row> rows, String one, String other) {
    return rows.where(expr("coalesce(%s, false) <> coalesce(%s, false)".formatted(one, other)))
        .count();
  }

  @Test
  void ishigamisFunctionGetsItsKnownIndices() throws IOException {
    double first = Math.pow(1 + 0.1 * Math.pow(PI, 4) / 5, 2) / 2;
    double second = 49.0 / 8;
    double pair = 0.01 * Math.pow(PI, 8) * (1.0 / 18 - 1.0 / 50);
    double all = first + second + pair;
    Explanation found =
        explain(sobol, "sin(r0) + 7 * pow(sin(zeta), 2) + 0.1 * pow(gamma, 4) * sin(r0)");
    assertShares(
        found.shares(),
        0.02,
        Map.of("r0", first / all, "zeta", second / all, "r0+gamma", pair / all, "upsilon", 0.0));
    assertThat(found.notes()).noneMatch(note -> note.contains("correlated"));
    assertThat(found.notes())
        .anyMatch(note -> note.contains("90th percentile") && note.contains("10.0% of all"));
  }

  @Test
  void aPlantedBoxIsFoundAgain() throws IOException {
    String box = "r0 > -1 AND r0 <= 2 AND gamma > 0.5";
    List<Explanation.Region> regions = explain(sobol, box).regions();
    assertThat(regions).hasSize(1);
    assertThat(regions.get(0).rule()).isEqualTo(box);
    assertThat(regions.get(0).coverage()).isEqualTo(1);
    assertThat(regions.get(0).precision()).isEqualTo(1);
  }

  @Test
  void noiseGetsNoShareAndNoRule() throws IOException {
    Explanation found = explain(sobol, "xxhash64(scenario_id) > 0");
    assertShares(found.shares(), 0.03, Map.of("r0", 0.0));
    assertThat(found.regions()).isEmpty();
  }

  @Test
  void aFullGridIsExactWhateverTheScale() throws IOException {
    // With r0 and omega centred, the variances are 1.25 and 2, and that of their product 2.5.
    String of =
        "1e300 * (r0 + model_parameters['omega'] + (r0 - 1.5) * (model_parameters['omega'] - 2))";
    Explanation found = explain(grid, of);
    assertShares(
        found.shares(),
        1e-12,
        Map.of("r0", 1.25 / 5.75, "omega", 2 / 5.75, "r0+omega", 2.5 / 5.75, "label", 0.0));
    assertThat(found.notes().get(0)).contains("exact for this grid of 60 rows");
  }

  @Test
  void aRuleOnATextAndAModelsOwnParameterIsSqlThatMeansTheSame() throws IOException {
    String of = "coalesce(length(label) > 1, false) AND model_parameters['omega'] > 1.5";
    Explanation found = explain(grid, of);
    String rule = found.regions().get(0).rule();
    assertThat(rule).contains("model_parameters['omega'] >= 2").doesNotContain("\n");
    assertThat(disagreements(grid, rule, of)).isZero();

    StringWriter printed = new StringWriter();
    ExplanationTable.print(spark, List.of(found), Format.JSON, new PrintWriter(printed));
    assertThat(printed.toString().lines())
        .hasSize(7)
        .last()
        .asString()
        .contains("\"coverage\":1", "\"share\":null");
  }

  @Test
  void infiniteValuesAreCasesAndNullsAreLeftOut() throws IOException {
    Explanation found =
        explain(grid, "CASE r0 WHEN 3 THEN double('Infinity') WHEN 0 THEN NULL ELSE 7D END");
    assertShares(found.shares(), 1e-12, Map.of("r0", 1.0));
    assertThat(found.regions()).map(Explanation.Region::rule).containsExactly("r0 >= 3");
    assertThat(String.join("\n", found.notes()))
        .contains("null or NaN in 15 rows", "infinite in 15 rows");
  }

  @Test
  void aResultThatNeverVariesIsSaidTo() throws IOException {
    Explanation found = explain(grid, "r0 < 9");
    assertThat(found.shares()).isEmpty();
    assertThat(found.notes()).singleElement().asString().contains("true in every row");
  }

  @Test
  void drawsRepeatedOverAGridAreNoMoreEvidenceAndTheirCorrelationIsNamed() throws IOException {
    Random random = new Random(1);
    Dataset<Row> draws =
        points(
            400,
            () -> Stream.generate(random::nextGaussian).limit(3).mapToDouble(x -> x).toArray());
    Dataset<Row> rows =
        summaries(
            draws.crossJoin(spark.range(10).selectExpr("id AS price")),
            Map.of(
                "r0",
                "x[0]",
                "q_eff",
                "0.8 * x[0] + 0.6 * x[1]",
                "gamma",
                "x[2]",
                "zeta",
                "price"));
    Observations observed = Observations.of(rows, "r0", null);
    VarianceShares found = VarianceShares.of(observed);
    assertThat(observed.arrangement().draws()).isEqualTo(400);
    List<Explanation.Share> alone = found.shares().subList(0, 4);
    assertShares(alone.subList(0, 2), 0.08, Map.of("r0", 1.0, "q_eff", 0.64));
    assertShares(alone.subList(2, 4), 0.02, Map.of("gamma", 0.0, "zeta", 0.0));
    assertThat(found.notes()).anyMatch(note -> note.contains("correlated (r0 with q_eff)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          regret                                     | true   | --of regret:
          label                                      | true   | expected a number or a condition
          *                                          | true   | one value for each row
          avg(r0)                                    | true   | --of avg(r0):
          1 / r0                                     | true   | DIVIDE_BY_ZERO
          r0; DROP VIEW summaries                    | true   | PARSE_SYNTAX_ERROR
          length(reflect('java.lang.Math', 'random')) | true  | only reads
          r0 | 1 = (SELECT max(n) FROM (SELECT TRANSFORM (1) USING 'cat' AS n FROM range(1))) | only reads
          r0                                         | r0     | expected a condition
          r0                                         | rand() < 0.5 | the same rows every time
          r0                                         | r0 > 9 | no solved scenario meets this
          """)
  void badSqlIsRefusedWithItsPlace(String of, String where, String message) {
    assertThatThrownBy(() -> Observations.of(grid, of, where))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}

package episweep.query;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import episweep.cli.Invocation;
import episweep.scenario.Parameter;
import episweep.store.DuckDb;
import episweep.store.Folders;
import episweep.store.ResultFolder;
import episweep.store.schema.ScenarioColumns;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries over one small result, in one Spark session. */
class QueryTest {
  @TempDir private static Path temp;
  private static Path results;
  private static SparkSession spark;

  @BeforeAll
  static void solveAndOpen() throws IOException {
    results = temp.resolve("out");
    Path sweep =
        Files.writeString(
            temp.resolve("sweep.yaml"),
            """
            grid:
              model: [si, sir]
              population: 12
              r0: 3.5
              h_shape: quadratic
              zeta: [0, 20]
              upsilon: 0.2
            thresholds: [0.25, 0.5]
            policies: true
            """);
    Invocation.of("run", sweep, "--out", results).exits(0);
    ResultFolder folder = ResultFolder.at(results.toString(), new Configuration());
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("test")
            .set("spark.sql.codegen.wholeStage", "false");
    Views.configure(conf, folder);
    spark = SparkSession.builder().config(conf).getOrCreate();
    Views.define(spark, folder);
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  private static List<String> lines(String typed, Format format) throws IOException {
    StringWriter out = new StringWriter();
    Query.of(typed, Configuration::new).print(spark, format, new PrintWriter(out));
    return out.toString().lines().toList();
  }

  private static List<JsonObject> rows(String typed) throws IOException {
    return lines(typed, Format.JSON).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  private static String duck(String columns, String rest) {
    return DuckDb.query("SELECT " + columns + " FROM " + DuckDb.table(results, "summaries") + rest)
        .get(0);
  }

  @Test
  void aTableAlignsAndKeepsEveryDigit() throws IOException {
    String sql =
        "SELECT * FROM VALUES ('a', 1D / 3, array(1, 2)), (NULL, double('inf'), NULL) t(x, y, z)";
    assertThat(lines(sql, Format.TABLE))
        .containsExactly(
            "x                      y  z",
            "----  ------------------  -----",
            "a     0.3333333333333333  [1,2]",
            "NULL            Infinity  NULL");
  }

  @Test
  void jsonKeepsNestingNullsAndRepeatedNames() throws IOException {
    String sql =
        "SELECT array(array(double('inf'))) a, map(1, named_struct('b', NULL)) m, 0.1F a, '007' t";
    assertThat(lines(sql, Format.JSON))
        .containsExactly(
            "{\"a\":[[\"Infinity\"]],\"m\":{\"1\":{\"b\":null}},\"a_2\":0.1,\"t\":\"007\"}");
  }

  @Test
  void csvKeepsFormulasAsTextAndNumbersAsNumbers() throws IOException {
    String sql =
        "SELECT '=1+1' `@h`, ' +x' b, '-2' c, -2 d, -1.5D e, 'a,\"b\"' f, '' g, NULL h, 'x;=1' i";
    assertThat(lines(sql, Format.CSV))
        .containsExactly(
            "'@h,b,c,d,e,f,g,h,i", "'=1+1,' +x,'-2,-2,-1.5,\"a,\"\"b\"\"\",\"\",,\"x;=1\"");
  }

  @Test
  void noFormatPassesOnAControlCharacter() throws IOException {
    for (Format format : Format.values()) {
      assertThat(lines("SELECT concat('a', chr(27), '[2J', chr(155), chr(13)) t", format))
          .last()
          .asString()
          .contains("a\\u001b[2J\\u009b\\r");
    }
  }

  @Test
  void everyRowOfALongAnswerIsPrinted() throws IOException {
    assertThat(lines("SELECT id FROM range(2501)", Format.TABLE)).hasSize(2503).endsWith("2500");
  }

  @Test
  void aClosedOutputEndsTheAnswerBeforeItsLaterPartitions() throws IOException {
    PrintWriter closed = new PrintWriter(Writer.nullWriter());
    closed.close();
    Query failsAtItsEnd = new Query("SELECT 1 / (5999 - id) FROM range(0, 6000, 1, 2)", false);
    assertThatCode(() -> failsAtItsEnd.print(spark, Format.CSV, closed)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELEC 1                                 | PARSE_SYNTAX_ERROR
          SELECT constancey FROM summaries        | `constancy`
          SELECT * FROM summary                   | TABLE_OR_VIEW_NOT_FOUND
          SELECT 1 / (r0 - r0) FROM summaries     | DIVIDE_BY_ZERO
          SELECT raise_error(r0) FROM summaries   | 3.5
          counterexample                          | did you mean counterexamples?
          missing/query.sql                       | no such file
          """)
  void aMistakeIsBadInput(String typed, String message) {
    assertThatThrownBy(() -> lines(typed, Format.TABLE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\tat ");
    assertThat(Path.of("spark-warehouse")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INSERT OVERWRITE summaries SELECT * FROM summaries LIMIT 0",
        "WITH t AS (SELECT 1) INSERT INTO failures SELECT * FROM failures",
        "FROM summaries INSERT OVERWRITE DIRECTORY 'OUT' USING csv SELECT r0",
        "/* SELECT */ CREATE TABLE copy USING parquet LOCATION 'OUT/copy' AS SELECT 1",
        "-- show it\nDROP VIEW summaries"
      })
  void aStatementThatWritesIsRefused(String sql) throws IOException {
    Map<String, Integer> before = Folders.fingerprint(results);
    assertThatThrownBy(() -> lines(sql.replace("OUT", results.toString()), Format.TABLE))
        .hasMessageStartingWith("sql only reads");
    assertThat(Folders.fingerprint(results)).isEqualTo(before);
  }

  /** The first release allowed this, and nothing but the user ever supplies a query. */
  @Test
  void aQueryMayCallAJavaMethod() throws IOException {
    assertThat(lines("SELECT reflect('java.lang.Integer', 'toHexString', 255)", Format.CSV))
        .endsWith("ff");
  }

  @Test
  void aFileMayHoldCommentsAndASemicolon() throws IOException {
    Path file = Files.writeString(temp.resolve("my query"), "-- Columns\nDESCRIBE failures;\n");
    assertThat(lines(file.toString(), Format.CSV)).contains("error,string,");
  }

  @Test
  void theViewsHaveARowForEachElement() throws IOException {
    assertThat(lines("SELECT count(ratio) FROM thresholds", Format.CSV)).endsWith("8");
    assertThat(lines("SELECT sum(i_to - i_from + 1) FROM policies", Format.CSV))
        .endsWith(duck("sum(decision_states)", ""));
  }

  @Test
  void theSavedQueriesKnowEveryParameter() throws IOException {
    assertThat(spark.sql(SavedQueries.text("counterexamples")).columns())
        .containsAll(ScenarioColumns.names());
    assertThat(spark.sql(SavedQueries.text("greatest-regret")).columns())
        .containsAll(ScenarioColumns.names());
    for (Parameter parameter : Parameter.values()) {
      assertThat(SavedQueries.text("constancy-by-axis"))
          .contains("'" + parameter.key() + "', " + parameter.key());
    }
  }

  @Test
  void aSavedQueryShowsTheParametersThatVary() throws IOException {
    SparkSession own = spark.newSession();
    Views.define(own, ResultFolder.at(results.toString(), new Configuration()));
    own.table("summaries")
        .withColumn("gamma", expr("zeta + 1"))
        .withColumn("carried", expr("if(zeta = 0, map('draw', '1'), NULL)"))
        .createOrReplaceTempView("summaries");
    StringWriter out = new StringWriter();

    Query.of("greatest-regret", Configuration::new).print(own, Format.CSV, new PrintWriter(out));

    assertThat(out.toString().lines().findFirst().orElseThrow())
        .endsWith("h_shape,model_parameters,scenario_id,gamma,carried");
  }

  @Test
  void theHelpAndTheManualNameEverySavedQuery() throws IOException {
    assertThat(SavedQueries.names()).hasSize(5);
    assertThat(Invocation.of("sql", "--help").out().replaceAll("\\s", ""))
        .contains(SavedQueries.names());
    assertThat(Folders.PROJECT.resolve("docs/queries.md")).content().contains(SavedQueries.names());
  }

  @Test
  void theSavedQueriesAgreeWithAnotherReader() throws IOException {
    assertThat(rows("counterexamples"))
        .isNotEmpty()
        .hasSize(Integer.parseInt(duck("count(*)", " WHERE NOT is_monotone")));
    assertThat(rows("greatest_regret").get(0).get("constant_regret").getAsDouble())
        .isEqualTo(Double.parseDouble(duck("max(constant_regret)", "")));
    assertThat(lines("past-herd-immunity", Format.CSV))
        .map(line -> line.split(",", -1)[1])
        .containsExactly("zeta_from", "0", "10");
    List<JsonObject> byAxis = rows("constancy-by-axis");
    assertThat(byAxis)
        .map(row -> row.get("axis").getAsString() + " " + row.get("value").getAsString())
        .containsExactly("model si", "model sir", "zeta 0.0", "zeta 20.0");
    assertThat(byAxis.get(3).get("mean_constancy").getAsDouble())
        .isCloseTo(Double.parseDouble(duck("avg(constancy)", " WHERE zeta = 20")), within(1e-4));
  }

  @Test
  void theSafestLevelMatchesLevelsByValueAndOwnsUpToWhatItCannotKnow() throws IOException {
    String scenarios =
        """
        WITH summaries AS (SELECT * FROM VALUES
          (3, 1D,   array(30D, 10D, 12D),                   10D,           1D,   0.5D, 0D),
          (2, 0.5D, array(10D, 15D),                        10D,           1D,   0D,   0D),
          (2, 0.5D, array(double('inf'), double('inf')),    double('inf'), 400D, 0.5D, 0.75D)
          AS t(levels, u_max, constant_costs, optimal_cost, log10_optimal_cost, best_constant_u,
               constant_regret)),
        """;
    assertThat(lines(SavedQueries.text("safest-level").replace("WITH", scenarios), Format.CSV))
        .containsExactly(
            "u,worst_regret,scenarios,lacking,overflowed",
            "0.5,0.75,3,0,0",
            "0,2,3,0,1",
            "1,0.19999999999999996,1,2,0");
  }

  @Test
  void aLevelThatNeverEndsTheOutbreakIsNeverTheSafest() throws IOException {
    String scenario =
        """
        WITH summaries AS (SELECT 2 AS levels, 1D AS u_max, 0.5D AS optimal_cost,
          array(double('inf'), 1D) AS constant_costs, log10(0.5D) AS log10_optimal_cost,
          1D AS best_constant_u, 1D AS constant_regret),
        """;
    assertThat(lines(SavedQueries.text("safest-level").replace("WITH", scenario), Format.CSV))
        .endsWith("1,1,1,0,0", "0,Infinity,1,0,1");
  }

  @Test
  void aLowerBoundNeverOutranksAKnownRegret() throws IOException {
    String scenario =
        """
        WITH summaries AS (SELECT 2 AS levels, 1D AS u_max, double('inf') AS optimal_cost,
          array(double('inf'), double('inf')) AS constant_costs, 1324D AS log10_optimal_cost,
          1D AS best_constant_u, 0D AS constant_regret),
        """;
    assertThat(lines(SavedQueries.text("safest-level").replace("WITH", scenario), Format.CSV))
        .endsWith("1,0,1,0,0", "0,0,1,0,1");
  }
}

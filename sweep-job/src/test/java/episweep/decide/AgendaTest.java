package episweep.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import episweep.cli.Invocation;
import episweep.decision.Decider;
import episweep.decision.Ensemble;
import episweep.query.Views;
import episweep.store.ResultFolder;
import episweep.store.StoredScenarios;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows are decided for together, and which questions are refused. */
@Tag("slow")
class AgendaTest {
  private static SparkSession spark;
  private static StoredScenarios scenarios;

  @BeforeAll
  static void solve(@TempDir Path temp) throws IOException {
    Files.writeString(
        temp.resolve("rows.csv"),
        """
        label,model,population,r0,epsilon,initial_infected,w
        draws,sir,20,2,0.5,1,1
        draws,sir,20,2,0.5,1,2
        draws,sir,20,2.5,0.5,1,0
        draws,sir,20,3,0.5,1,1e-3
        draws,sir,20,3.5,0.5,1,4
        draws,sir,20,4,0.5,1,4
        draws,sir,20,4.5,0.5,1,4
        draws,sir,20,5,0.5,1,4
        draws,sir,20,5.5,0.5,1,4
        models,sir,20,2,0.5,1,-1
        models,seir,20,2,0.5,1,1
        models,seir,20,2,0.25,1,1
        derived,sir,50,2,0.5,1,NaN
        derived,sir,100,2,0.5,2,1
        given,sir,50,2,0.5,2,0
        given,sir,100,2,0.5,2,0
        given,sir,50,2,0.5,1,0
        controls,sir,20,2,0.5,1,1
        controls,jab,20,2,0.5,1,1
        """);
    Path sweep =
        Files.writeString(
            temp.resolve("sweep.yaml"),
            """
            models:
              jab:
                compartments: [s, i, r]
                infected: [i]
                controls: {v: [0, 0.1]}
                events:
                  - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
                  - {from: i, to: r, rate: gamma * i}
                  - {from: s, to: r, rate: v * s}
            scenarios: {file: rows.csv, carry: [w]}
            grid: {levels: 3, zeta: 2, q_eff: 0.5}
            baselines: false
            """);
    Invocation.of("run", sweep, "--out", temp.resolve("out"), "--master", "local[1]").exits(0);
    spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.sql.ansi.enabled", "true")
            .config("spark.sql.shuffle.partitions", "1")
            .config("spark.sql.codegen.wholeStage", "false")
            .config("spark.sql.warehouse.dir", Path.of("target").toUri().toString())
            .getOrCreate();
    ResultFolder folder = ResultFolder.at(temp.resolve("out").toString(), new Configuration());
    Views.define(spark, folder);
    scenarios = StoredScenarios.of(folder.manifest());
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  private static List<Assignment> ask(
      String where, @Nullable String unknown, String sees, @Nullable String weight)
      throws IOException {
    return agenda(where, unknown, sees, weight).assignments.collect();
  }

  private static Agenda agenda(
      String where, @Nullable String unknown, String sees, @Nullable String weight)
      throws IOException {
    List<String> names = unknown == null ? List.of() : List.of(unknown.split(" ", -1));
    Question question =
        new Question(Question.parameters(names, spark), List.of(Sight.parse(sees)), weight, where);
    return new Agenda(spark, question, scenarios);
  }

  @ParameterizedTest
  @CsvSource({
    "draws, gamma, '[r0]'",
    "models, r0, '[epsilon, model]'",
    "derived, r0, '[population]'",
  })
  void namesWhatKeepsGroupsApart(String label, String unknown, String names) throws IOException {
    assertThat(agenda("label = '" + label + "'", unknown, "s", null).differences())
        .hasToString(names);
  }

  @ParameterizedTest
  @CsvSource({
    "draws, r0, '[9]'",
    "draws, gamma, '[1, 1, 1, 1, 1, 1, 1, 2]'",
    "draws, , '[1, 1, 1, 1, 1, 1, 1, 1, 1]'",
    "models, model, '[2, 2]'",
    "models, model epsilon, '[3]'",
    "models, epsilon, '[1, 2]'",
    "derived, population, '[2]'",
    "given, population, '[1, 2]'",
    "given, population initial_infected, '[3]'",
  })
  void groupsRowsThatDifferOnlyInWhatIsUnknown(String label, String unknown, String sizes)
      throws IOException {
    List<Assignment> assignments = ask("label = '" + label + "'", unknown, "s", null);

    assertThat(assignments.stream().map(one -> one.group().rows().size()).sorted().toList())
        .hasToString(sizes);
    assertThat(assignments).map(Assignment::id).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          label = 'draws'    | qeff2      | s       |   | did you mean q_eff?
          label = 'draws'    | u_max      | s       |   | u_max fixes the actions
          label = 'draws'    | r0         | s,bed   |   | --sees s,bed: in model sir
          label = 'draws'    | r0         | r0 * s  |   | r0 is unknown, so it cannot be seen
          label = 'draws'    | r0         | s,      |   | --sees must be none, all, or
          label = 'draws'    | r0         | s       | x | it is missing
          label = 'models'   | model      | s       | w | 0 or more, found -1
          label = 'derived'  | population | s       | w | NaN
          label = 'given'    | population | s       | w | the weights are all 0
          label = 'models'   | model      | all     |   | --sees none --sees s,i,r
          label = 'controls' | model      | s       |   | the same actions in every scenario
          label = 'nothing'  | r0         | s       |   | --where: no solved scenario
          lable = 'draws'    | r0         | s       |   | --where: [UNRESOLVED_COLUMN
          r0                 | r0         | s       |   | --where: expected a condition
          java_method('java.lang.Math', 'abs', 1) = '1' | r0 | s | | no method and no program
          1 = (SELECT max(n) FROM (SELECT TRANSFORM (1) USING 'cat' AS n FROM range(1))) | r0 | s | | no method and no program
          rand() < 0.5       | r0         | s       |   | the same rows every time
          """)
  void refuses(String where, String unknown, String sees, String weight, String message) {
    assertThatThrownBy(() -> ask(where, unknown, sees, weight))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGroupThatIsSpreadOverTasksGivesTheBitsOfOneTask() throws IOException {
    Assignment one = ask("label = 'draws'", "r0", "min(s, 15), u", "w").get(0);
    Ensemble together =
        Ensemble.of(Assignment.members(one.group().rows(), one.question(), scenarios));
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());

    assertThat(one.formulas()).containsExactly("min(s, 15)", "u");
    try (SpreadEnsemble spread = new SpreadEnsemble(context, one, scenarios, () -> {})) {
      assertThat(Decider.decide(spread, one.formulas()))
          .isEqualTo(Decider.decide(together, one.formulas()))
          .matches(decision -> decision.cost() < decision.constantCost());
    }
  }
}

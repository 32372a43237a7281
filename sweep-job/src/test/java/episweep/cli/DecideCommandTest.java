package episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import episweep.store.Folders;
import episweep.store.ResultFolder;
import episweep.store.decisions.DecisionWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecideCommandTest {
  private static final String SWEEP =
      """
      models:
        jab:
          compartments: [s, i, r]
          infected: [i]
          parameters: {price: 1.5}
          controls: {v: [0, 0.2]}
          events:
            - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
            - {from: i, to: r, rate: gamma * i}
            - {from: s, to: r, rate: v * s, cost: price}
      grid: {model: jab, population: 15, levels: 3, zeta: 2, q_eff: 0.6, r0: [2, 3.5]}
      """;

  @TempDir private Path temp;

  private Invocation run(Object... more) throws IOException {
    Path sweep = Files.writeString(temp.resolve("sweep.yaml"), SWEEP);
    return invoke(List.of("run", sweep, "--out", temp.resolve("out")), more);
  }

  private Invocation decide(Object... more) {
    return invoke(List.of("decide", temp.resolve("out"), "--unknown", "r0"), more);
  }

  private static Invocation invoke(List<Object> first, Object... more) {
    return Invocation.of(
        Stream.of(first, List.of(more), List.of("--master", "local[2]"))
            .flatMap(List::stream)
            .toArray());
  }

  private static JsonObject json(String line) {
    return JsonParser.parseString(line).getAsJsonObject();
  }

  private double exactCost(Path table, double r0) {
    String flags =
        "--model jab --population 15 --levels 3 --zeta 2 --q-eff 0.6 --runs 50 --r0 " + r0;
    Invocation simulate =
        Invocation.of(
                Stream.concat(
                        Stream.of(
                            "simulate",
                            "--format=json",
                            "--models=" + temp.resolve("sweep.yaml"),
                            "--policy=table:" + table),
                        Stream.of(flags.split(" ", -1)))
                    .toArray())
            .exits(0);
    assertThat(simulate.err()).doesNotContain("does not list");
    return json(simulate.out()).get("exact_cost").getAsDouble();
  }

  @Test
  @SuppressWarnings("try") // The writer only needs to hold the lock.
  @Tag("slow")
  void aDecisionIsStoredKeptReplacedAndRemoved() throws IOException {
    Path out = temp.resolve("out");
    Path table = temp.resolve("table.csv");
    run().exits(0);

    Invocation first =
        decide(
                "--sees=none",
                "--sees=1 / (i - 3)",
                "--sees=i, u",
                "--table",
                table,
                "--format=json")
            .exits(3);

    assertThat(first.err())
        .contains("Decided 2 in", "1 failed", "1 / (i - 3) is", "Seeing i,u, without knowing");
    JsonObject decision = json(first.out().lines().findFirst().orElseThrow());
    assertThat(decision.get("sees").getAsString()).isEqualTo("i,u");
    assertThat(decision.get("r0").isJsonNull()).isTrue();
    assertThat(decision.get("model_parameters")).hasToString("{\"price\":1.5}");
    assertThat(Files.readString(table)).startsWith("i,(u),u,v\n1,0,");
    assertThat(decision.get("cost").getAsDouble())
        .isLessThan(decision.get("constant_cost").getAsDouble())
        .isCloseTo((exactCost(table, 2) + exactCost(table, 3.5)) / 2, withinPercentage(1e-10));

    Map<String, Integer> files = Folders.fingerprint(out);
    assertThat(invoke(List.of("decide", out, "--table", table)).exits(2).err())
        .contains("--table needs one group, but there are 2 groups, which differ in r0.");
    assertThat(decide("--sees=i,u").exits(0).err()).contains("Nothing to do");
    try (DecisionWriter other =
        DecisionWriter.open(ResultFolder.at(out.toString(), new Configuration()), note -> {})) {
      assertThat(decide().exits(2).err()).contains("another episweep run");
    }
    assertThat(Folders.fingerprint(out)).isEqualTo(files);

    run("--set", "r0=5").exits(0);
    Files.createFile(out.resolve("_episweep/unfinished"));
    assertThat(decide("--sees=none").exits(0).err()).contains("has not finished", "removed 1");
    String query =
        "SELECT sees, scenarios, count(*) n FROM decisions JOIN decided_policies USING (decision_id) GROUP BY ALL ORDER BY 1";
    assertThat(invoke(List.of("sql", out, query, "--format=csv")).exits(0).out())
        .isEqualToNormalizingNewlines("sees,scenarios,n\n\"i,u\",2,45\nnone,3,1\n");

    Files.writeString(out.resolve("decisions/notes.txt"), "mine");
    run("--overwrite").exits(0);
    assertThat(out.resolve("decisions").toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void aTableTooLargeForTheMemoryIsRefusedBeforeAnyWork() throws IOException {
    Path out = temp.resolve("out");
    invoke(
            List.of("run", "--out", out, "--set", "r0=2", "--set", "population=8000"),
            "--set",
            "baselines=false")
        .exits(0);

    assertThat(decide("--sees=all,u").exits(2).err()).contains("--sees all,u", "needs a heap of");
    assertThat(out.resolve("decisions")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s,u/9,0.25     | 2 | row 2, column u: 0.25 is not a value of u
          s,u/9,1/9,0    | 2 | row 3: row 2 sees the same
          s,u/9,         | 2 | row 2, column u
          s,i/9,1        | 2 | expected a column u
          bed,u/9,1      | 2 | column bed
          u,u/0,1        | 2 | it is there twice
          s,u            | 2 | no rows
          s;u/98;0,5     | 0 | values that the table does not list
          """)
  void simulateChecksATable(String lines, int code, String message) throws IOException {
    Path table = Files.writeString(temp.resolve("table.csv"), lines.replace('/', '\n') + "\n");

    assertThat(Invocation.of("simulate", "--r0=3", "--policy=table:" + table).exits(code).err())
        .contains(message);
  }
}

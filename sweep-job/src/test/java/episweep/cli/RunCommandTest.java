package episweep.cli;

import static episweep.store.DuckDb.query;
import static episweep.store.DuckDb.table;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import episweep.store.DuckDb;
import episweep.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real runs in local mode, read back by Spark SQL and by DuckDB. */
class RunCommandTest {
  @TempDir private Path temp;

  private Path sweep(String text) throws IOException {
    return Files.writeString(Files.createTempFile(temp, "sweep", ".yaml"), text);
  }

  @Test
  void storesEachScenarioOnceAsItWasTyped() throws IOException {
    Path out = temp.resolve("out");
    Path sweep =
        sweep(
            """
            grid:
              model: [SIS, sir, seir]
              population: 12
              r0: 3.5
              epsilon: [0.2, 2]
              zeta: {from: 0.1, to: 0.3, step: 0.1}
              upsilon: 0.2
              h_shape: quadratic
              label: 007
            thresholds: [0.25]
            policies: true
            """);

    Invocation run = Invocation.of("run", sweep, "--out", out).exits(0);

    assertThat(run.out()).contains("12 solved, 0 failed", "counterexamples");
    assertThat(
            query(
                "SELECT model, epsilon, label, typeof(label) FROM "
                    + table(out, "summaries")
                    + " WHERE zeta = 0.3 ORDER BY 1, 2"))
        .containsExactly(
            "seir|0.2|007|VARCHAR",
            "seir|2.0|007|VARCHAR",
            "si|null|007|VARCHAR",
            "sir|null|007|VARCHAR");
    assertThat(query("SELECT count(*), count(error) FROM " + table(out, "failures")))
        .containsExactly("0|0");
    String monotone =
        query("SELECT count(*) FROM " + table(out, "summaries") + " WHERE is_monotone").get(0);
    assertThat(run.out()).containsPattern("Monotone[^\n]*: +" + monotone + "\n");

    JsonObject solved =
        row(
            Invocation.of(
                (Object[])
                    "solve --population 12 --r0 3.5 --zeta 0.3 --upsilon 0.2 --h-shape quadratic --label 007 --thresholds 0.25 --policies --format json"
                        .split(" ", -1)));
    JsonObject stored =
        row(
            Invocation.of(
                "sql",
                out,
                "SELECT * FROM summaries WHERE model = 'sir' AND zeta = 0.3",
                "--format",
                "json"));
    assertThat(stored).isEqualTo(solved);
    assertThat(solved.get("violations").getAsLong()).isPositive();
    assertThat(
            query(
                "SELECT first_violation['s'], thresholds[1].cost, policies[1].compartments['s'] FROM "
                    + table(out, "summaries")
                    + " WHERE model = 'sir' AND zeta = 0.3"))
        .containsExactly(
            solved.getAsJsonObject("first_violation").get("s")
                + "|"
                + solved.getAsJsonArray("thresholds").get(0).getAsJsonObject().get("cost")
                + "|1");
  }

  private static JsonObject row(Invocation command) {
    JsonObject row = JsonParser.parseString(command.exits(0).out()).getAsJsonObject();
    assertThat(row.remove("solve_millis")).isNotNull();
    return row;
  }

  @Test
  void resumesAWidenedAndReorderedGrid() throws IOException {
    Path out = temp.resolve("a folder: [1] {x}* 100%");
    Path fresh = temp.resolve("fresh");
    Path wider = sweep("grid: {zeta: [5, 2, 1], r0: [3, 2.5, 2], population: [400, 10]}");
    Invocation.of(
            "run", sweep("grid: {population: [10, 400], r0: [2, 3], zeta: [1, 5]}"), "--out", out)
        .exits(0);

    Invocation resumed =
        Invocation.of(
                "run",
                wider,
                "--out",
                out,
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer")
            .exits(0);
    Invocation again = Invocation.of("run", wider, "--out", out).exits(0);

    assertThat(resumed.err())
        .contains("8 of 18 already stored, 10 to solve")
        .contains("Solved 10 in");
    assertThat(again.err()).contains("Nothing to do").doesNotContain("Solved");
    Invocation.of("run", wider, "--out", fresh, "--master", "local[1]").exits(0);
    DuckDb.assertSameRows(Files.move(out, temp.resolve("plain")), fresh);
  }

  @Test
  void aFailureCostsOneScenarioAndLeavesWhenItSucceeds() throws IOException {
    Path out = temp.resolve("out");
    String grid =
        "method: textbook\ngrid: {model: si, population: 8, q_eff: 0.1, r0: %s}\nmax_iterations: %d";

    Invocation first =
        Invocation.of("run", sweep(grid.formatted("[0, 3, 3.5]", 400)), "--out", out).exits(3);

    assertThat(first.err()).contains("2 failed");
    assertThat(query("SELECT r0 FROM " + table(out, "summaries"))).containsExactly("0.0");
    assertThat(
            query(
                "SELECT r0 FROM "
                    + table(out, "failures")
                    + " WHERE error LIKE '%max_iterations%' ORDER BY 1"))
        .containsExactly("3.0", "3.5");

    Invocation.of("run", sweep(grid.formatted("[0, 3]", 1_000_000)), "--out", out).exits(0);

    assertThat(query("SELECT r0 FROM " + table(out, "summaries") + " ORDER BY 1"))
        .containsExactly("0.0", "3.0");
    assertThat(query("SELECT r0 FROM " + table(out, "failures"))).containsExactly("3.5");
  }

  @Test
  void failFastStopsAtTheFirstFailureAndKeepsWhatCameBefore() {
    Path out = temp.resolve("out");

    Invocation.of(
            "run",
            "--set",
            "r0=1,1e300,1e301,1e302",
            "--out",
            out,
            "--fail-fast",
            "--master",
            "local[1]")
        .exits(3);

    assertThat(Invocation.of("sql", out, "SELECT 1").exits(0).err()).contains("has not finished");

    assertThat(query("SELECT r0 FROM " + table(out, "summaries"))).containsExactly("1.0");
    assertThat(query("SELECT count(*) FROM " + table(out, "failures"))).containsExactly("1");
  }

  @Test
  void identicalRowsOfAListAreSolvedOnce() throws IOException {
    Path out = temp.resolve("out");
    Files.writeString(temp.resolve("draws.csv"), "r0,population\n2,10\n3,200\n2.0,10\n2,10\n");

    Invocation run = Invocation.of("run", sweep("scenarios: draws.csv"), "--out", out).exits(0);

    assertThat(run.err()).contains("2 of the 4 listed");
    assertThat(DuckDb.distinctRows(out)).isEqualTo(2);
  }

  @Test
  void manySmallFilesEndAsOneWithTheSameRows() throws IOException {
    Path out = temp.resolve("out");
    Path fresh = temp.resolve("fresh");
    String grid =
        "{policies: true, thresholds: [0.1], grid: {population: 15, upsilon: 0.1, r0: %s}}";
    Files.createDirectories(out.resolve("summaries"));
    for (int r0 = 1; r0 <= 9; r0++) {
      Path part = temp.resolve("part" + r0);
      Invocation.of("run", sweep(grid.formatted(r0)), "--out", part).exits(0);
      Folders.copy(part.resolve("summaries"), out.resolve("summaries"));
    }
    Files.copy(temp.resolve("part1/sweep.json"), out.resolve("sweep.json"));
    Path all = sweep(grid.formatted("{from: 1, to: 10, step: 1}"));

    Invocation merged = Invocation.of("run", all, "--out", out).exits(0);

    assertThat(out.resolve("summaries").toFile().list()).hasSize(1);
    Invocation whole = Invocation.of("run", all, "--out", fresh).exits(0);
    DuckDb.assertSameRows(out, fresh);
    assertThat(merged.out().lines().skip(1).limit(4))
        .containsExactlyElementsOf(whole.out().lines().skip(1).limit(4).toList());
  }
}

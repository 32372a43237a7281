package episweep.cli;

import static episweep.store.DuckDb.query;
import static episweep.store.DuckDb.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import episweep.store.DuckDb;
import episweep.store.Folders;
import episweep.store.ResultFolder;
import episweep.store.commit.FolderWriter;
import episweep.sweep.SweepReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A folder that release 1.0.0 wrote. Every later release must open it, so it is never remade. */
class StoredResultsTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");
  private static final Path SWEEP = FIXTURE.resolve("sweep.yaml");

  @TempDir private Path temp;
  private Path out;

  @BeforeEach
  void copyTheFixture() throws IOException {
    out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
  }

  @Test
  void isQueriedAndReportedOn() throws IOException {
    Invocation sql =
        Invocation.of(
            "sql",
            out,
            "SELECT scenario_id, round(optimal_cost, 6) AS cost, (SELECT count(*) FROM failures) AS failed FROM summaries WHERE model = 'sirs' AND r0 = 3.5 AND upsilon = 0",
            "--format",
            "csv");
    Invocation.of("report", out).exits(0);

    assertThat(sql.exits(0).out().lines())
        .containsExactly("scenario_id,cost,failed", "6fdc9aa4a2ea64a715ea273d37c268dd,75.301418,1");
    assertThat(out.resolve("report.html")).content().contains("sirs");
  }

  @Test
  void isResumed() throws IOException {
    Path wider =
        Files.writeString(
            temp.resolve("wider.yaml"),
            Files.readString(SWEEP).replace("[1.6, 3.5]", "[1.6, 2, 3.5]"));

    Invocation run = Invocation.of("run", wider, "--out", out).exits(3);

    assertThat(run.err()).contains("16 of 25 already stored, 9 to solve");
    assertThat(DuckDb.distinctRows(out)).isEqualTo(24);
    DuckDb.assertUpgraded(out, FIXTURE.resolve("results"), "summaries");
    assertThat(query("SELECT count(*) FROM " + table(out, "failures"))).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "policies: true | policies: false | policies is false in this sweep, but true in the stored results",
        "policies: true | 'policies: true\nbaselines: false' | baselines is false",
        "policies: true | 'policies: true\nmethod: textbook' | method is \"textbook\"",
        "policies: true | 'policies: true\ntolerance: 1e-6' | tolerance is 1.0E-6",
        "[0.1] | [0.2] | thresholds is [0.2] in this sweep, but [0.1]",
        "omega * r | 2 * omega * r | model sirs is defined differently"
      })
  void refusesRowsThatWouldMeanSomethingElse(String stored, String changed, String message)
      throws IOException {
    Path sweep =
        Files.writeString(
            temp.resolve("changed.yaml"), Files.readString(SWEEP).replace(stored, changed));

    assertRefusedAndUntouched(message, "run", sweep, "--out", out);
  }

  @Test
  void aNewerFormatSaysToUpgrade() throws IOException {
    Path manifest = out.resolve("sweep.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"format_version\": 1", "\"format_version\": 3"));

    assertRefusedAndUntouched("Upgrade episweep", "run", SWEEP, "--out", out, "--overwrite");
    assertRefusedAndUntouched("Upgrade episweep", "sql", out, "SELECT 1");
    assertRefusedAndUntouched("Upgrade episweep", "report", out);
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    Files.writeString(out.resolve("summaries/cut.parquet"), "PAR1");

    assertRefusedAndUntouched(
        "cut.parquet: not a whole Parquet file", "run", SWEEP, "--out", out, "--overwrite");
    assertRefusedAndUntouched("cut.parquet: not a whole Parquet file", "sql", out, "SELECT 1");
  }

  @Test
  void aFolderOfSomethingElseIsNeverTouched() throws IOException {
    Files.writeString(out.resolve("sweep.json"), "{\"grid\": {\"r0\": 2}}");

    assertRefusedAndUntouched(
        "holds something other than episweep results", "run", SWEEP, "--out", out, "--overwrite");
    assertRefusedAndUntouched(
        "holds something other than episweep results",
        "run",
        SWEEP,
        "--out",
        out.resolve("sweep.json"));
  }

  @Test
  @SuppressWarnings("try") // The writer only needs to hold its lock.
  void aFolderInUseIsRefused() throws IOException {
    try (FolderWriter writer = writer()) {
      assertThat(Invocation.of("run", SWEEP, "--out", out, "--overwrite").exits(2).err())
          .contains("another episweep run is writing");
    }
    assertThat(DuckDb.distinctRows(out)).isEqualTo(16);
  }

  @Test
  void aRunWhoseFolderWasReplacedCommitsNothing() throws IOException {
    FolderWriter writer = writer();
    Files.delete(out.resolve("_episweep/lock"));
    Files.createFile(out.resolve("_episweep/lock"));

    assertThatThrownBy(() -> writer.commit(List.of())).hasMessageContaining("was deleted");
    assertThatThrownBy(writer::close).hasMessageContaining("was deleted");
  }

  private FolderWriter writer() throws IOException {
    return FolderWriter.open(
        ResultFolder.at(out.toString(), new Configuration()),
        SweepReader.read(SWEEP.toString(), List.of(), Configuration::new),
        false,
        note -> {});
  }

  @Test
  @Tag("slow")
  void anUnfinishedRunShowsInTheReport() throws IOException {
    writer().close();

    Invocation.of("report", out).exits(0);

    assertThat(out.resolve("report.html")).content().contains("has not finished");
  }

  @Test
  void overwriteRemovesOnlyWhatEpisweepWrote() throws IOException {
    Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
    Path report = Files.writeString(out.resolve("report.html"), "<html>mine too</html>");

    Invocation.of("run", "--set", "r0=2", "--out", out, "--overwrite").exits(0);

    assertThat(query("SELECT r0 FROM " + table(out, "summaries"))).containsExactly("2.0");
    assertThat(query("SELECT r0 FROM " + table(out, "failures"))).isEmpty();
    assertThat(notes).hasContent("mine");
    assertThat(report).exists();

    Files.writeString(report, ResultFolder.REPORT_MARK);
    Invocation.of("run", "--set", "r0=2", "--out", out, "--overwrite").exits(0);
    assertThat(report).doesNotExist();
  }

  private void assertRefusedAndUntouched(String message, Object... command) throws IOException {
    Map<String, Integer> before = Folders.fingerprint(out);

    assertThat(Invocation.of(command).exits(2).err()).contains(message);

    assertThat(Folders.fingerprint(out)).isEqualTo(before);
  }
}

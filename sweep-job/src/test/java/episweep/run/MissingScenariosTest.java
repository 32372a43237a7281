package episweep.run;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.ResultFolder;
import episweep.store.commit.FolderWriter;
import episweep.sweep.ScenarioSpace;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingScenariosTest {
  private static final Configuration HADOOP = new Configuration();
  private static final List<String> STORED = List.of("population=3", "r0=2,4", "zeta=1,3,9000");

  @TempDir private static Path temp;
  private static ResultFolder folder;

  @BeforeAll
  static void store() throws IOException {
    Path out = temp.resolve("out");
    Invocation.of(
            "run",
            "--out",
            out,
            "--set",
            STORED.get(0),
            "--set",
            STORED.get(1),
            "--set",
            STORED.get(2))
        .exits(0);
    folder = ResultFolder.at(out.toString(), HADOOP);
  }

  @Test
  void theDriverAndTheExecutorsFindTheSame() throws IOException {
    Path list = Files.writeString(temp.resolve("list.csv"), "r0\n1\n2\n1\n4\n");
    Sweep sweep =
        SweepReader.read(
            null, List.of("scenarios=" + list, "population=3,900", "zeta=1:9000:1"), () -> HADOOP);
    ScenarioSpace space =
        sweep.space(new org.apache.hadoop.fs.Path(temp.resolve("scratch").toUri()), HADOOP);
    LongFunction<String> values = describer(space);
    long[] expected =
        LongStream.range(0, 4 * 18_000)
            .filter(index -> index / 18_000 != 2)
            .filter(index -> !values.apply(index).matches("3 [24] (1|3|9000)"))
            .toArray();
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("test")
            .set("spark.driver.host", "127.0.0.1");

    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      for (MissingScenarios found :
          List.of(
              new SearchOnDriver(space, sweep.solver(), folder).find(),
              new SearchOnExecutors(spark, space, sweep.solver(), true).find(folder))) {
        assertThat(found.distinct()).isEqualTo(3 * 18_000);
        assertThat(found.count()).isEqualTo(3 * 18_000 - 6);
        assertThat(found.slices().stream().flatMapToLong(Slice::indices).sorted().toArray())
            .isEqualTo(expected);
        assertThat(found.slices())
            .allMatch(
                slice ->
                    slice.secondsEach() > 1e-3 == values.apply(slice.from()).startsWith("900"));
      }
    }
  }

  private static LongFunction<String> describer(ScenarioSpace space) {
    var decoder = space.decoder(HADOOP);
    return index -> {
      var scenario = decoder.apply(index);
      return "%d %d %d"
          .formatted(scenario.population(), (int) scenario.get("r0"), (int) scenario.get("zeta"));
    };
  }

  @Test
  void aRunWithNothingToDoStartsNoSpark() throws IOException, InterruptedException {
    Sweep sweep = SweepReader.read(null, STORED, () -> HADOOP);
    StringWriter log = new StringWriter();

    try (FolderWriter writer = FolderWriter.open(folder, sweep, false, note -> {})) {
      new SweepRun(sweep, writer, new PrintWriter(log), false)
          .execute(
              () -> {
                throw new AssertionError("Spark was asked for");
              },
              false);
    }

    assertThat(log.toString()).contains("Nothing to do: all 6 already stored.");
    assertThat(folder.unfinished()).isEmpty();
  }
}

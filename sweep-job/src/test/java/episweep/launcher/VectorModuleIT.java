package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A solve gets the vector module if its work is large, however that is spelled. */
@Tag("slow")
class VectorModuleIT {
  private static final String WARNING = "incubator modules";
  private static final String DEATHS =
      """
      models:
        deaths:
          compartments: [s, i, r, d]
          infected: [i]
          events:
            - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
            - {from: i, to: r, rate: gamma * i}
            - {from: i, to: d, rate: 0.01 * i}
      """;

  @TempDir private Path temp;

  @Test
  void smallWorkGoesWithout() throws IOException {
    Files.writeString(temp.resolve("m.yaml"), DEATHS);

    for (String flags : List.of("--population 3000", "--models m.yaml --model deaths")) {
      assertThat(shell("\"$0\" solve --r0 2 " + flags).exits(0).err()).doesNotContain(WARNING);
    }
  }

  @Test
  void largeWorkGetsItAndTheSameRow() {
    String solve = "\"$0\" solve --r0 2 --set population=18000 --label 'a  é*' --cores ";

    Invocation with = shell(solve + 2).exits(0);
    Invocation without = shell("EPISWEEP_JAVA_OPTS=-Depisweep.may.restart=false " + solve + 1);

    assertThat(with.err()).containsOnlyOnce(WARNING);
    assertThat(without.exits(0).err()).isEmpty();
    assertThat(with.out().replaceAll("solve_millis.*", ""))
        .contains("a  é*")
        .isEqualTo(without.out().replaceAll("solve_millis.*", ""));
  }

  @Test
  void aPipeIsNotReadTwice() throws IOException {
    Files.writeString(temp.resolve("m.yaml"), DEATHS);

    Invocation solve =
        shell("\"$0\" solve --r0 2 --population 18000 --no-baselines --models <(cat m.yaml)");

    assertThat(solve.exits(0).out()).contains("optimal_cost");
  }

  @Test
  void aLongSolveShowsItsProgressAndEndsWhenTheLauncherIsKilled() {
    List<?> command = List.of(Program.LAUNCHER, "solve", "--r0", 2, "--population", 1_000_000);
    Map<String, String> terminal = Map.of("EPISWEEP_JAVA_OPTS", "-Depisweep.terminal=true");

    try (Program solve = new Program(temp, terminal, command)) {
      solve.await(() -> solve.log().matches("(?s).*\r\\[\\.{20}] +\\d+% .* left.*"));
      ProcessHandle restarted = solve.descendants().findFirst().orElseThrow();
      restarted.parent().orElseThrow().destroyForcibly();

      assertThat(restarted.onExit()).succeedsWithin(1, TimeUnit.MINUTES);
    }
  }

  private Invocation shell(String line) {
    return Program.run(temp, "bash", "-c", line, Program.LAUNCHER);
  }
}

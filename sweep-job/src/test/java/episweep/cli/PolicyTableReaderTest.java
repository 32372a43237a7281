package episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import episweep.policy.Policy;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.sweep.BadInputException;
import episweep.sweep.Mangler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTableReaderTest {
  private static final Scenario THIRDS =
      Scenario.builder()
          .set(Parameter.R0, 3)
          .set(Parameter.POPULATION, 6)
          .set(Parameter.LEVELS, 4)
          .build();

  @TempDir private Path temp;

  private Policy.Table read(String text) throws IOException {
    Path file = Files.write(temp.resolve("table.csv"), text.getBytes(StandardCharsets.UTF_8));
    return PolicyTableReader.read(file.toString(), THIRDS);
  }

  @Test
  void aLevelThatASpreadsheetRoundedIsStillThatLevel() throws IOException {
    String table = "(u),u\n0,%1$s\n%1$s,1\n1,1\n";

    assertThat(read(table.formatted("0.333333333333333")))
        .isEqualTo(read(table.formatted(1.0 / 3)));
  }

  @Test
  void aLevelThatCannotBeInForceIsRefused() {
    assertThatThrownBy(() -> read("(u),u\n0.33,1\n"))
        .hasMessageContaining("row 2, column (u): 0.33 is not a value of u");
  }

  /** A decimal comma, a name that is missing, and two rows on one line. A slash ends a line. */
  @ParameterizedTest
  @ValueSource(strings = {"s,u/1,0,5/", "s,,u/1,2,1/", "s,u/1,1,2,1/"})
  void aCellWithNoNameIsRefused(String lines) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .hasMessageContaining("this cell has no name in the header");
  }

  @Test
  void aMangledTableIsRefusedWithItsPlaceOrCanBeFollowed() throws IOException {
    String valid = "\"min(i, 2)\",floor(s / 4),(u),u\n1,0,0,0\n1,1,0,1\n2,0,1,1\n2,1,1,0\n";
    SplittableRandom random = new SplittableRandom(7);
    int followed = 0;
    for (int round = 0; round < Mangler.ROUNDS; round++) {
      String text = Mangler.mangle(valid, random);
      try {
        assertThat(Solver.standard().evaluate(THIRDS, read(text)).cost()).as(text).isPositive();
        followed++;
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage().lines())
            .as(text)
            .allMatch(line -> line.contains("table.csv"));
      }
    }
    assertThat(followed).isStrictlyBetween(0, Mangler.ROUNDS);
  }
}

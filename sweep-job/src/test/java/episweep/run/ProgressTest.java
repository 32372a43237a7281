package episweep.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Returns what is shown of a run that does a quarter of its work, 3,000 scenarios, in 30 s. */
  private static String shown(boolean terminal) {
    StringWriter log = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress =
        new Progress(List.of(Slice.range(0, 4000, 1)), new PrintWriter(log), terminal, clock::get);
    clock.set(1_000_000_000L);
    progress.show();
    clock.set(30_000_000_000L);
    progress.add(new CommitMessage(List.of(), 3000, 2, 30, false), 1000);
    progress.show();
    progress.show();
    progress.end();
    return log.toString();
  }

  @Test
  void aTerminalGetsABarThatIsErased() {
    assertThat(shown(true))
        .startsWith(
            "\r[....................]   0%  0 of 4,000\r[#####...............]  25%  3,000 of 4,000  100/s  90 s left\r    ")
        .contains(" \rSolved 2,998");
  }

  @Test
  void aLogGetsOccasionalLines() {
    assertThat(shown(false).lines())
        .containsExactly(
            " 25%  3,000 of 4,000  100/s  90 s left",
            "Solved 2,998 in 30 s without the vector module; 2 failed.");
  }
}

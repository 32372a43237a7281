package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.DuckDb;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("cluster")
class KilledDriverIT {
  @TempDir private Path out;

  private Program start() {
    return LongSweep.startSlowly(out, LongSweep.FILE, out);
  }

  @Test
  void killsAtSeededMomentsLoseAndRepeatNothing() throws IOException {
    Path expected = LongSweep.undisturbed();
    SplittableRandom moments = new SplittableRandom(2025);
    long stored = 0;
    for (int kill = 0; kill < 4; kill++) {
      int files = LongSweep.files(out);
      try (Program driver = start()) {
        // Half the kills fall anywhere in the start-up, and half soon after a commit.
        if (kill % 2 == 1) {
          driver.await(() -> LongSweep.files(out) > Math.max(1, files));
        }
        driver.endsWithin(moments.nextInt(kill % 2 == 1 ? 500 : 4000));
      }
      assertThat(LongSweep.rows(out)).isGreaterThanOrEqualTo(stored);
      stored = LongSweep.rows(out);
    }
    assertThat(stored).isPositive().isLessThan(LongSweep.rows(expected));

    Invocation resumed =
        Program.run(out, Program.LAUNCHER, "run", LongSweep.FILE, "--out", out).exits(0);

    assertThat(resumed.err().replace(",", "")).contains("Resuming: " + stored + " of");
    DuckDb.assertSameRows(out, expected);
  }

  @Test
  void aSecondRunIsRefusedAndAnInterruptedOneResumes() throws IOException {
    Path expected = LongSweep.undisturbed();
    try (Program first = start()) {
      first.await(() -> LongSweep.files(out) > 0);
      assertThat(Invocation.of("run", LongSweep.FILE, "--out", out).exits(2).err())
          .contains("another episweep run is writing");
      first.await(() -> LongSweep.files(out) > 1);
      first.interrupt();
      assertThat(first.finish().exits(128 + 15).err())
          .contains("Interrupted. What was committed is kept");
    }

    Program.run(out, Program.LAUNCHER, "run", LongSweep.FILE, "--out", out).exits(0);

    DuckDb.assertSameRows(out, expected);
  }
}

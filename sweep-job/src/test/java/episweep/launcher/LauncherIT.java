package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with its own Spark, from a folder with a space, through a chain of links. */
class LauncherIT {
  /** Spares a short run the class archive, which the integration profile's runs make and use. */
  private static final Map<String, String> NO_ARCHIVE = Map.of("EPISWEEP_ARCHIVE", "off");

  @TempDir private Path temp;
  private Path work;

  @BeforeEach
  void link() throws IOException {
    work = Files.createDirectories(temp.resolve("my studies"));
    Files.createSymbolicLink(temp.resolve("the launcher"), Program.LAUNCHER);
    Files.createSymbolicLink(
        Files.createDirectory(work.resolve("submit")).resolve("episweep"),
        Path.of("../../the launcher"));
    Files.createSymbolicLink(work.resolve("conf"), Folders.PROJECT.resolve("conf"));
  }

  private Invocation shell(String command) {
    return new Program(work, NO_ARCHIVE, List.of("sh", "-c", command)).finish();
  }

  @Test
  @Tag("slow")
  void theReadmesCommandsPrintWhatItShows() throws IOException {
    List<Transcript> steps = Transcript.in(Folders.PROJECT.resolve("README.md"));

    assertThat(steps).hasSizeGreaterThanOrEqualTo(3);
    for (Transcript step : steps) {
      assertThat(shell(step.command()).exits(0).out().stripTrailing())
          .as(step.command())
          .isEqualTo(step.output());
    }
    assertThat(work.toFile().list()).containsExactlyInAnyOrder("submit", "conf", "results");
  }

  @Test
  void aMistakeIsOneLineAndExitCode2() throws IOException {
    Files.writeString(work.resolve("sweep.yaml"), "grid:\n  r0: 2\n  q_eff: 80\n");

    Invocation run = shell("submit/episweep run sweep.yaml --out out").exits(2);

    assertThat(run.err()).containsPattern("sweep.yaml:3.* q_eff must be between 0 and 1, found 80");
    assertThat(work.resolve("out")).doesNotExist();
  }

  @Test
  void argumentsArriveAsTypedInAnyLocale() {
    String script =
        "exec submit/episweep solve --r0 2 --format json --label \"$(printf '@ \\316\\266 * $HOME')\"";

    Invocation solve =
        new Program(work, Map.of("LC_ALL", "C"), List.of("sh", "-c", script)).finish().exits(0);

    assertThat(solve.out()).contains("\"label\":\"@ ζ * $HOME\"");
  }

  @Test
  void theJarHoldsNoClassOutsideItsOwnPackage() throws IOException {
    try (JarFile jar = new JarFile(Program.JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("episweep/"));
    }
  }
}

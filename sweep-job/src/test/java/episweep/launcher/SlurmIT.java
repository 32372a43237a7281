package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.DuckDb;
import episweep.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe for Slurm with real drivers and executors, and scripts for srun and scontrol. */
@Tag("cluster")
class SlurmIT {
  private static final Path RECIPE = Folders.PROJECT.resolve("submit/slurm.sh");

  @TempDir private Path temp;
  private Path scratch;
  private Path out;
  private final Map<String, String> job = new HashMap<>();

  @BeforeEach
  void allocate() throws IOException {
    scratch = Files.createDirectory(temp.resolve("node scratch"));
    out = temp.resolve("my results");
    // As sbatch does, run a copy of the script.
    Files.copy(RECIPE, temp.resolve("slurm_script"));
    Scripts.write(
        temp.resolve("bin/scontrol"),
        """
        case $* in
          'show job 7') echo '   Command=%s sweep.yaml my results' ;;
          'show hostnames '*) echo "$3" | tr , '\\n' ;;
          '--oneliner show node '*) echo "NodeName=$4 CPUAlloc=2 CPUTot=16 RealMemory=32000" ;;
        esac
        """
            .formatted(RECIPE));
    Scripts.write(
        temp.resolve("bin/srun"),
        """
        # One refusal is enough to see. Later executors end as one does that the driver dismisses.
        [ -z "$OTHER_SECRET" ] || [ ! -e secrets ] || exit 0
        echo "$_SPARK_AUTH_SECRET" >> secrets
        while [ "${1#--}" != "$1" ]; do shift; done
        _SPARK_AUTH_SECRET=${OTHER_SECRET:-$_SPARK_AUTH_SECRET} exec "$@"
        """);
    job.put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
    job.put("TMPDIR", scratch.toString());
    job.put("SPARK_LOCAL_IP", SparkHome.LOOPBACK);
    job.put("SPARK_LOCAL_HOSTNAME", SparkHome.LOOPBACK);
    job.put("SLURM_JOB_ID", "7");
    job.put("SLURMD_NODENAME", "a");
    job.put("SLURM_JOB_NODELIST", "a");
    job.put("SLURM_JOB_CPUS_PER_NODE", "1");
    job.put("SLURM_MEM_PER_NODE", "2048");
  }

  private Program submit(String... flags) {
    List<Object> command = new ArrayList<>(List.of("bash", "slurm_script", LongSweep.FILE, out));
    command.addAll(List.of(flags));
    return new Program(temp, job, command);
  }

  private List<String> secrets() throws IOException {
    return Files.readAllLines(temp.resolve("secrets")).stream().distinct().toList();
  }

  /** ProcessHandle gives no arguments for a command line as long as an executor's. */
  private String commandLines(List<ProcessHandle> processes) {
    Stream<String> files = processes.stream().map(each -> "/proc/" + each.pid() + "/cmdline");
    return Program.run(temp, Stream.concat(Stream.of("cat"), files).toArray()).out();
  }

  @Test
  void aJobStoppedAtItsTimeLimitLeavesNothingBehindAndTheNextResumes() throws IOException {
    Path expected = LongSweep.undisturbed();
    // Without the optimising compiler, vector code is so slow that the signal always comes first.
    job.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    try (Program first = submit()) {
      first.await(() -> LongSweep.files(out) > 1);
      List<ProcessHandle> processes = first.descendants().toList();
      assertThat(commandLines(processes))
          .contains("episweep.cli.Main", "--driver-url")
          .doesNotContain(secrets().get(0));
      try (Stream<Path> folders = Files.list(scratch)) {
        assertThat(folders)
            .hasSize(2)
            .allSatisfy(
                folder ->
                    assertThat(Files.getPosixFilePermissions(folder))
                        .isEqualTo(PosixFilePermissions.fromString("rwx------")));
      }

      first.interrupt();

      Invocation stopped = first.finish();
      assertThat(stopped.code()).as(stopped.err()).isEqualTo(143);
      assertThat(stopped.err()).contains("Submit the same command to resume");
      assertThat(processes).noneMatch(ProcessHandle::isAlive);
      assertThat(scratch).isEmptyDirectory();
    }

    job.remove("JAVA_TOOL_OPTIONS");
    job.put("SLURM_JOB_NODELIST", "a,b");
    job.put("SLURM_JOB_CPUS_PER_NODE", "2,1");
    assertThat(submit().finish().exits(0).err())
        .contains("Resuming", "with the vector module")
        .doesNotContain("starting another");
    DuckDb.assertSameRows(out, expected);
    assertThat(secrets()).hasSize(2).allMatch(secret -> secret.matches("[0-9a-f]{64}"));
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void anExecutorWithAnotherSecretGetsNoWork() {
    Program.run(temp, Program.LAUNCHER, "--version").exits(0);
    job.put("OTHER_SECRET", "wrong");
    job.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");

    Invocation run = submit().finish();

    assertThat(run.code()).as(run.err()).isOne();
    assertThat(run.err()).contains("SaslException", "starting another", "no executor is left");
    assertThat(LongSweep.rows(out)).isZero();
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void sizesExecutorsFromTheAllocationAndSaysWhatToFetch() {
    job.put("EPISWEEP_CACHE", temp.resolve("empty cache").toString());
    job.put("SLURM_JOB_NODELIST", "a,b,c");
    job.put("SLURM_JOB_CPUS_PER_NODE", "8(x2),1");
    job.remove("SLURM_MEM_PER_NODE");
    String byShareOfTheNode = submit().finish().exits(1).err();
    job.put("SLURM_MEM_PER_CPU", "1000");
    String byCore = submit().finish().exits(1).err();

    // A heap is 80% of what is left after 256 MB. The driver, on a, has an eighth for its own.
    assertThat(byShareOfTheNode).contains("a: cores 8, heap 10391 MB", "b: cores 8, heap 12595 MB");
    assertThat(byCore)
        .contains("b: cores 8, heap 6195 MB", "c: cores 1, heap 595 MB")
        .contains("Spark is not in", "--version' on a machine with internet");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void refusesAJobThatCouldNotWorkOrCouldLoseWork() {
    assertThat(submit("--overwrite").finish().exits(2).err()).contains("requeued");
    job.put("SLURM_MEM_PER_NODE", "1024");
    assertThat(submit().finish().exits(2).err()).contains("1024 MB on a", "--mem=2G");
    job.put("SLURM_JOB_ID", "");
    assertThat(submit().finish().exits(2).err()).contains("sbatch [flags");
    assertThat(out).doesNotExist();
  }
}

package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A real process that a test has started. Closing it ends it, and every process that it started.
 */
final class Program implements AutoCloseable {
  static final Path LAUNCHER = Folders.PROJECT.resolve("submit/episweep");
  static final Path JAR = Folders.PROJECT.resolve("sweep-job/target/episweep.jar");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Only a guard against hanging: no test depends on how long anything takes. */
  private static final Duration PATIENCE = Duration.ofMinutes(6);

  private static final Path SCRATCH = Path.of("target/programs").toAbsolutePath();

  private final Process process;
  private final Path out;
  private final Path err;

  Program(Path folder, Map<String, String> environment, List<?> command) {
    try {
      out = Files.createTempFile(Files.createDirectories(SCRATCH), "program", ".out");
      err = out.resolveSibling(out.getFileName() + ".err");
      ProcessBuilder builder = new ProcessBuilder(command.stream().map(String::valueOf).toList());
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("EPISWEEP_") || name.equals("SPARK_HOME"));
      builder.environment().put("EPISWEEP_CACHE", SCRATCH.resolve("launcher cache").toString());
      builder.environment().putAll(environment);
      process =
          builder
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Program start(Path folder, Object... command) {
    return new Program(folder, Map.of(), List.of(command));
  }

  static Invocation run(Path folder, Object... command) {
    return start(folder, command).finish();
  }

  Invocation finish() {
    try (Program self = this) {
      await(() -> !self.process.isAlive());
      return new Invocation(process.exitValue(), read(out), read(err));
    }
  }

  /** Waits for something that is to happen before this process ends. */
  void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (boolean alive = true; !condition.getAsBoolean(); alive = !endsWithin(50)) {
      assertThat(alive && System.nanoTime() - deadline < 0)
          .as(() -> "still waiting, after:\n" + log())
          .isTrue();
    }
  }

  boolean endsWithin(long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  String log() {
    return read(out) + read(err);
  }

  Stream<ProcessHandle> descendants() {
    return process.descendants();
  }

  /** Sends SIGTERM, which a JVM treats as it does Ctrl-C. */
  void interrupt() {
    process.destroy();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}

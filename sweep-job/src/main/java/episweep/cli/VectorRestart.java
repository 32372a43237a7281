package episweep.cli;

import episweep.solver.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Runs a command again in a JVM that has the vector module, once its work is known to be large. The
 * module changes no result, but it is slow to start and draws a warning, and a JVM cannot add it
 * later.
 */
final class VectorRestart {
  /** Set by the launcher. Under spark-submit or in a program, the JVM is not ours to choose. */
  private static final String ALLOWED = "episweep.may.restart";

  private static final String PARENT = "episweep.restarted.by";
  private static final double SECONDS_WORTH_IT = 0.5;
  private static final long WATCH_MILLIS = 200;

  private VectorRestart() {}

  /** Returns whether to restart a command with these arguments and this estimate. */
  static boolean pays(List<String> arguments, double seconds) {
    return seconds >= SECONDS_WORTH_IT
        && Boolean.getBoolean(ALLOWED)
        && !Solver.isVectorised()
        // Such a name may stand for a file that only this process has open.
        && arguments.stream().noneMatch(word -> word.matches("(?s)(.*[=:])?/(dev|proc)/.*"));
  }

  /** Returns the exit code of the command in the new JVM. */
  static int run(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("--add-modules=jdk.incubator.vector");
    command.add("-D" + ALLOWED + "=false");
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  /** If this is the new JVM, makes it end with the old one, which is the one that people kill. */
  static void endWithParent() {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      TimerTask watch =
          new TimerTask() {
            @Override
            public void run() {
              if (!ProcessHandle.current()
                  .parent()
                  .map(ProcessHandle::pid)
                  .equals(Optional.of(parent))) {
                System.exit(ExitCode.OTHER);
              }
            }
          };
      new Timer("episweep-parent", true).schedule(watch, 0, WATCH_MILLIS);
    }
  }
}

package episweep.cli;

import java.io.PrintWriter;

/** Says what Ctrl-C or a kill means for a run, in place of the errors of Spark shutting down. */
final class Interruption implements AutoCloseable {
  private final Thread hook;

  Interruption(PrintWriter err) {
    hook =
        new Thread(
            () ->
                err.printf(
                    "%nInterrupted. What was committed is kept; run again on the same --out, without --overwrite, to resume.%n"));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns whether the JVM is shutting down, which it tells only by refusing to change a hook. */
  static boolean hasBegun() {
    return !remove(new Thread(() -> {}));
  }

  private static boolean remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  @Override
  public void close() {
    remove(hook);
  }
}

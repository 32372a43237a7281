package episweep.internal.algorithm;

import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;

/**
 * How a solve is carried out. Nothing here may change a bit of a result.
 *
 * @param threads how many may work on it now, the caller's included
 * @param progress is told the share that is done, by one thread at a time
 */
public record Execution(IntSupplier threads, DoubleConsumer progress) {
  /** On the calling thread, and unwatched. */
  public static final Execution PLAIN = new Execution(() -> 1, share -> {});

  /** Returns this execution for work that is too small to repay the start of a thread. */
  public Execution onOneThread() {
    return new Execution(PLAIN.threads, progress);
  }
}

package episweep.store;

import episweep.sweep.BadInputException;
import java.io.Closeable;
import java.io.IOException;

/** The right to change a result folder. It never outlives the process that holds it. */
sealed interface FolderLock extends Closeable permits SystemLock, Lease {
  /** Throws if the lock has been lost. Called before every change. */
  void verify() throws IOException;

  static BadInputException inUse(ResultFolder folder) {
    return new BadInputException(
        folder
            + ": another episweep run is writing to this folder. Wait for it, stop it, or choose another --out.");
  }
}

package episweep.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The work of one Spark task.
 *
 * @param slices its scenarios, in the order in which they are solved
 * @param budgetSeconds the time after which it starts no other, and hands back what is left
 */
record Batch(List<Slice> slices, double budgetSeconds) implements Serializable {
  long count() {
    return slices.stream().mapToLong(Slice::count).sum();
  }

  double seconds() {
    return slices.stream().mapToDouble(Slice::seconds).sum();
  }

  /** Returns what is left after so many scenarios. */
  Batch after(long done) {
    List<Slice> left = new ArrayList<>();
    long toSkip = done;
    for (Slice slice : slices) {
      if (toSkip < slice.count()) {
        left.add(slice.tail(toSkip));
      }
      toSkip = Math.max(0, toSkip - slice.count());
    }
    return new Batch(left, budgetSeconds);
  }
}

package episweep.run;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Scenarios of about equal cost, as a range of indices, or the part of one that is still missing.
 *
 * @param from the first index of the range
 * @param count the number of scenarios
 * @param offsets which indices, counted from the first; null if they are consecutive
 * @param secondsEach the solver's estimate for one of them
 */
record Slice(long from, long count, @Nullable BitSet offsets, double secondsEach)
    implements Serializable {
  static Slice range(long from, long count, double secondsEach) {
    return new Slice(from, count, null, secondsEach);
  }

  /** Takes some offsets from an index, and keeps them only if they have gaps. */
  static Slice of(long from, BitSet offsets, double secondsEach) {
    int count = offsets.cardinality();
    int first = Math.max(0, offsets.nextSetBit(0));
    return offsets.length() - first == count
        ? range(from + first, count, secondsEach)
        : new Slice(from + first, count, offsets.get(first, offsets.length()), secondsEach);
  }

  double seconds() {
    return (double) count * secondsEach;
  }

  LongStream indices() {
    return offsets == null
        ? LongStream.range(from, from + count)
        : offsets.stream().mapToLong(offset -> from + offset);
  }

  /** Returns the first so many scenarios. */
  Slice head(long size) {
    return offsets == null
        ? range(from, size, secondsEach)
        : of(from, offsets.get(0, cut(offsets, size)), secondsEach);
  }

  /** Returns all but the first so many. */
  Slice tail(long skipped) {
    if (offsets == null) {
      return range(from + skipped, count - skipped, secondsEach);
    }
    int cut = cut(offsets, skipped);
    return of(from + cut, offsets.get(cut, offsets.length()), secondsEach);
  }

  private static int cut(BitSet offsets, long before) {
    return offsets.stream().skip(before).findFirst().orElse(offsets.length());
  }
}

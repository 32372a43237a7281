package episweep.sweep.space;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;

/** A way to spread points over the unit cube. Stored results depend on every bit of them. */
public enum Design {
  /**
   * Sobol's sequence with Joe and Kuo's direction numbers. The seed gives each coordinate a digital
   * shift, which keeps the sequence's balance. A point does not depend on the count.
   */
  SOBOL(1_000_000_000),

  /** One point in each of {@code count} equal slices of every coordinate. It is held in memory. */
  LATIN_HYPERCUBE(1_000_000);

  private static final int SOBOL_BITS = 52;

  private final int mostPoints;

  Design(int mostPoints) {
    this.mostPoints = mostPoints;
  }

  /** Returns the name in sweep files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the largest count. */
  public int mostPoints() {
    return mostPoints;
  }

  /** Returns the points by index, for one thread, with a coordinate from 0 to 1 for each name. */
  IntFunction<double[]> points(List<String> names, int count, long seed) {
    List<RandomGenerator> streams = names.stream().map(name -> stream(name, seed)).toList();
    return this == SOBOL ? sobol(streams) : latinHypercube(streams, count);
  }

  private static RandomGenerator stream(String name, long seed) {
    return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, name.hashCode()});
  }

  private static IntFunction<double[]> sobol(List<RandomGenerator> streams) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(streams.size());
    long[] shifts =
        streams.stream().mapToLong(random -> random.nextLong() >>> (64 - SOBOL_BITS)).toArray();
    return index -> {
      double[] point = sequence.skipTo(index);
      for (int d = 0; d < point.length; d++) {
        long digits = (long) Math.scalb(point[d], SOBOL_BITS) ^ shifts[d];
        point[d] = Math.scalb((double) digits, -SOBOL_BITS);
      }
      return point;
    };
  }

  private static IntFunction<double[]> latinHypercube(List<RandomGenerator> streams, int count) {
    List<double[]> columns = streams.stream().map(random -> column(random, count)).toList();
    return index -> columns.stream().mapToDouble(column -> column[index]).toArray();
  }

  private static double[] column(RandomGenerator random, int count) {
    int[] slices = RandomDataGenerator.of(random).nextPermutation(count, count);
    double[] column = new double[count];
    for (int index = 0; index < count; index++) {
      column[index] = (slices[index] + random.nextDouble()) / count;
    }
    return column;
  }
}

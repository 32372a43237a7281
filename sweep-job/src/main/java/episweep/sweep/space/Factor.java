package episweep.sweep.space;

import java.io.Serializable;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.hadoop.conf.Configuration;

/** A grid, a sample or a list: numbered sets of choices. A sweep is the product of its factors. */
public interface Factor extends Serializable {
  /** The most scenarios in a sweep. Counts up to here are exact as doubles too. */
  long MOST_SCENARIOS = 1_000_000_000_000L;

  /** Returns the number of indices. */
  long size();

  /** Returns a decoder for one thread. A list that it returns is valid until its next call. */
  LongFunction<List<Choice>> decoder(Configuration hadoop);
}

package episweep.sweep;

import episweep.scenario.Scenario;
import java.io.Serializable;
import java.util.function.LongFunction;
import org.apache.hadoop.conf.Configuration;

/** The scenarios of a sweep, numbered from 0, in a form that is small enough to send to tasks. */
public interface ScenarioSpace extends Serializable {
  /** Returns the number of indices. */
  long size();

  /** Returns a decoder for one thread. It holds nothing open, and is fastest in ascending order. */
  LongFunction<Scenario> decoder(Configuration hadoop);
}

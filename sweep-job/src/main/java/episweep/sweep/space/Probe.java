package episweep.sweep.space;

import episweep.sweep.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A scenario, or a part of one, that stands for many when a sweep is checked and its work is
 * totalled.
 *
 * @param weight how many scenarios take about as long; 0 for an extreme, which only tests limits
 * @param places where a key was written
 */
public record Probe(List<Choice> choices, double weight, Function<String, Optional<Place>> places) {
  Probe(List<Choice> choices, double weight, Map<String, Place> places) {
    this(choices, weight, key -> Optional.ofNullable(places.get(key)));
  }

  /** Returns this probe joined with one of another factor. */
  public Probe and(Probe other) {
    List<Choice> both = new ArrayList<>(choices);
    both.addAll(other.choices);
    return new Probe(
        both, weight * other.weight, key -> places.apply(key).or(() -> other.places.apply(key)));
  }
}

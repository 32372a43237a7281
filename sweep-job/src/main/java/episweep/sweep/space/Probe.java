package episweep.sweep.space;

import episweep.sweep.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A scenario, or a part of one, that stands for many when a sweep is checked and its work is
 * totalled. If all probes of a sweep are valid, so are all its scenarios.
 *
 * @param weight how many scenarios take about as long; 0 for an extreme, which only tests limits
 * @param places where each key was written
 */
public record Probe(List<Choice> choices, double weight, Map<String, Place> places) {
  /** Returns every pairing of the probes of two factors. */
  public static List<Probe> cross(List<Probe> first, List<Probe> second) {
    return first.stream().flatMap(one -> second.stream().map(one::and)).toList();
  }

  /** Returns this probe joined with one of another factor. */
  public Probe and(Probe other) {
    List<Choice> both = new ArrayList<>(choices);
    both.addAll(other.choices);
    Map<String, Place> allPlaces = new HashMap<>(places);
    allPlaces.putAll(other.places);
    return new Probe(both, weight * other.weight, allPlaces);
  }
}

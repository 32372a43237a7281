package episweep.sweep.space;

import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Place;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The product of some axes. The last one varies fastest.
 *
 * @param places where each key was written
 */
public record Box(List<GridAxis> axes, Map<String, Place> places) implements Serializable {
  /** The most combinations of some keys that are checked one by one. */
  private static final int MOST_COMBINATIONS = 1_000_000;

  private static final Key MODEL = Key.of(Parameter.MODEL);

  /** Returns the number of points, as a double since it may not have been checked yet. */
  public double size() {
    double size = 1;
    for (GridAxis axis : axes) {
      size *= (double) axis.size();
    }
    return size;
  }

  /** Returns the axis of a key, if there is one. */
  public Optional<GridAxis> axis(Key key) {
    return axes.stream().filter(axis -> axis.key().name().equals(key.name())).findFirst();
  }

  /** Returns whether every point has a given value. */
  public boolean fixes(Choice choice) {
    return axes.stream().anyMatch(axis -> axis.size() == 1 && axis.at(0).equals(choice));
  }

  /** Returns this box with one axis replaced or added. */
  Box with(GridAxis axis) {
    List<GridAxis> changed = new ArrayList<>(axes);
    int position = axis(axis.key()).map(axes::indexOf).orElse(-1);
    if (position < 0) {
      changed.add(axis);
    } else {
      changed.set(position, axis);
    }
    return new Box(changed, places);
  }

  /** Returns the same points with the prices varying fastest, so that neighbours share work. */
  public Box withPricesLast() {
    return new Box(
        axes.stream().sorted(Comparator.comparing(axis -> axis.key().isPrice())).toList(), places);
  }

  /** Returns the model of a box that has only one. */
  public Model model() {
    return Choice.modelOf(point(axis -> 0));
  }

  /** Returns a box for each model of each box, without the axes that mean nothing to it. */
  public static List<Box> byModel(List<Box> boxes) {
    return boxes.stream().flatMap(box -> box.byModel().stream()).toList();
  }

  private List<Box> byModel() {
    List<Box> boxes = new ArrayList<>();
    Optional<GridAxis> models = axis(MODEL);
    for (long index = 0; index < models.map(GridAxis::size).orElse(1L); index++) {
      Box box = models.isPresent() ? with(models.get().slice(index, 1)) : this;
      Model model = box.model();
      boxes.add(new Box(box.axes.stream().filter(a -> a.key().appliesTo(model)).toList(), places));
    }
    return boxes;
  }

  /** Returns a point in the middle, which stands for all. */
  public Probe middle() {
    return new Probe(point(axis -> axis.size() / 2), size(), places);
  }

  /**
   * Returns points such that, if they break no rule or limit, none does: the largest, the one with
   * most infected in the fewest people, and the smallest. A model's own formulas may fail anywhere,
   * so every combination of each set of joint keys is added.
   */
  public Stream<Probe> extremes(List<Set<String>> jointKeys) {
    List<Choice> largest = point(axis -> axis.size() - 1);
    List<Choice> crowded =
        point(axis -> axis.key().parameter() == Parameter.POPULATION ? 0 : axis.size() - 1);
    return Stream.concat(
            Stream.of(largest, crowded, point(axis -> 0)).distinct(),
            jointKeys.stream().flatMap(this::combinations))
        .map(point -> new Probe(point, 0, places));
  }

  /** Returns the points that differ from the smallest in the given keys only. */
  private Stream<List<Choice>> combinations(Set<String> keys) {
    Box varied =
        new Box(
            axes.stream().map(a -> keys.contains(a.key().name()) ? a : a.slice(0, 1)).toList(),
            places);
    checkCombinations(varied.size(), places, keys);
    Grid all = new Grid(List.of(varied));
    return LongStream.range(1, all.size()).mapToObj(all.decoder()).map(List::copyOf);
  }

  static void checkCombinations(double count, Map<String, Place> places, Set<String> jointKeys) {
    if (count > MOST_COMBINATIONS) {
      List<String> keys = places.keySet().stream().filter(jointKeys::contains).sorted().toList();
      throw new Mistake(
          Objects.requireNonNull(places.get(keys.get(0))),
          "the values of %s give a model's initial counts, until or prices more than the limit of %d combinations"
              .formatted(String.join(", ", keys), MOST_COMBINATIONS));
    }
  }

  private List<Choice> point(ToLongFunction<GridAxis> index) {
    return axes.stream().map(axis -> axis.at(index.applyAsLong(axis))).toList();
  }
}

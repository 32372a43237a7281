package episweep.sweep.space;

import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.sweep.text.Place;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * The product of some axes. The last one varies fastest.
 *
 * @param places where each key was written
 */
public record Box(List<Axis> axes, Map<String, Place> places) implements Serializable {
  private static final Key MODEL = Key.of(Parameter.MODEL);

  /** Returns the number of points, as a double since it may not have been checked yet. */
  public double size() {
    double size = 1;
    for (Axis axis : axes) {
      size *= (double) axis.size();
    }
    return size;
  }

  /** Returns the axis of a key, if there is one. */
  public Optional<Axis> axis(Key key) {
    return axes.stream().filter(axis -> axis.key().name().equals(key.name())).findFirst();
  }

  /** Returns this box with one axis replaced or added. */
  Box with(Axis axis) {
    List<Axis> changed = new ArrayList<>(axes);
    int position = axis(axis.key()).map(axes::indexOf).orElse(-1);
    if (position < 0) {
      changed.add(axis);
    } else {
      changed.set(position, axis);
    }
    return new Box(changed, places);
  }

  /** Returns the model of a box that has only one. */
  Model model() {
    return Choice.modelOf(point(axis -> 0));
  }

  /** Returns a box for each model, without the axes that mean nothing to it. */
  public List<Box> byModel() {
    List<Box> boxes = new ArrayList<>();
    Optional<Axis> models = axis(MODEL);
    for (long index = 0; index < models.map(Axis::size).orElse(1L); index++) {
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
   * Returns the points that can break a rule or a limit if any can: the largest, the one with most
   * infected in the fewest people, and that one with each other shape and at each other end of a
   * model's own parameter.
   */
  public List<Probe> extremes() {
    List<List<Choice>> points = new ArrayList<>();
    points.add(point(axis -> axis.size() - 1));
    List<Choice> crowded =
        point(axis -> axis.key().parameter() == Parameter.POPULATION ? 0 : axis.size() - 1);
    points.add(crowded);
    for (int position = 0; position < axes.size(); position++) {
      Axis axis = axes.get(position);
      boolean shape = axis.key().kind() == Parameter.Kind.SHAPE;
      long others = shape ? axis.size() - 1 : axis.key().parameter() == null ? 1 : 0;
      for (long index = 0; index < others; index++) {
        List<Choice> point = new ArrayList<>(crowded);
        point.set(position, axis.at(index));
        points.add(point);
      }
    }
    return points.stream().map(point -> new Probe(point, 0, places)).toList();
  }

  private List<Choice> point(ToLongFunction<Axis> index) {
    return axes.stream().map(axis -> axis.at(index.applyAsLong(axis))).toList();
  }
}

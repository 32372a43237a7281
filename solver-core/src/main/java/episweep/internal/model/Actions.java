package episweep.internal.model;

import episweep.internal.numeric.Decimals;
import episweep.scenario.Controls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Every way to give each control one of its values. Control 0 is u, and the further ones follow as
 * the model lists them. Actions are numbered by u first and then by those, so with u alone an
 * action is a level.
 */
public final class Actions {
  private final Controls levels;
  private final List<String> names = new ArrayList<>(List.of("u"));

  /** By control, its values in ascending order. */
  private final double[][] values;

  /** By control, what its next value adds to the number of an action. */
  private final int[] strides;

  public Actions(Controls levels, Map<String, List<Double>> further) {
    this.levels = levels;
    names.addAll(further.keySet());
    values = new double[names.size()][];
    values[0] = new double[levels.count()];
    Arrays.setAll(values[0], levels::u);
    int control = 1;
    for (List<Double> listed : further.values()) {
      values[control++] = listed.stream().mapToDouble(Double::doubleValue).toArray();
    }
    strides = new int[values.length];
    int stride = 1;
    for (control = values.length - 1; control >= 0; control--) {
      strides[control] = stride;
      stride *= values[control].length;
    }
  }

  public int count() {
    return strides[0] * values[0].length;
  }

  /** Returns the levels of u, with h and z at each. */
  public Controls levels() {
    return levels;
  }

  /** Returns whether actions differ in more than u. */
  public boolean areCompound() {
    return strides[0] > 1;
  }

  public List<String> controls() {
    return Collections.unmodifiableList(names);
  }

  /** Returns the number of values that a control has. */
  public int choices(int control) {
    return values[control].length;
  }

  /** Returns which of its values a control has in an action. */
  public int index(int control, int action) {
    return action / strides[control] % values[control].length;
  }

  /** Returns which of its values a control has in any of some actions, in a new set. */
  public BitSet valuesOf(int control, BitSet actions) {
    BitSet indices = new BitSet();
    actions.stream().forEach(action -> indices.set(index(control, action)));
    return indices;
  }

  public double value(int control, int action) {
    return values[control][index(control, action)];
  }

  /** Returns the first action in which a control has a value. Such actions add up to any other. */
  public int with(int control, int index) {
    return strides[control] * index;
  }

  /** Returns the first action with a control's nearest value to a number, the lower of two. */
  public int nearest(int control, double number) {
    double[] own = values[control];
    int found = Arrays.binarySearch(own, number);
    int above = Math.min(found >= 0 ? found : -found - 1, own.length - 1);
    int below = Math.max(0, above - 1);
    // A number that is halfway as typed may be a few last digits past it as a double.
    double slack = 0x1p-50 * (Math.abs(own[below]) + Math.abs(own[above]));
    return with(control, number <= (own[below] + own[above]) / 2 + slack ? below : above);
  }

  /**
   * Returns the action nearest to some values, with the other controls at their first.
   *
   * @throws IllegalArgumentException if one names no control
   */
  public int nearest(Map<String, Double> numbers) {
    int action = 0;
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      action += nearest(control(number.getKey()), number.getValue());
    }
    return action;
  }

  /**
   * Returns the number of the control with a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int control(String name) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException("the controls are " + names + ", found " + name);
    }
    return names.indexOf(name);
  }

  /** Returns the value of each control in an action, by name. */
  public Map<String, Double> named(int action) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int control = 0; control < values.length; control++) {
      named.put(names.get(control), value(control, action));
    }
    return Collections.unmodifiableMap(named);
  }

  /** Returns an action in words, such as {@code u = 0.3, v = 0}. */
  public String describe(int action) {
    StringJoiner words = new StringJoiner(", ");
    named(action).forEach((name, value) -> words.add(name + " = " + Decimals.text(value)));
    return words.toString();
  }
}

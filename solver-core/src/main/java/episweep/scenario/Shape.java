package episweep.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/** How transmission h, or targeted effort z, depends on the control level u. */
public final class Shape implements Serializable {
  private static final long serialVersionUID = 1;

  /** h = 1 - q_eff u, or z = u. */
  public static final Shape LINEAR = new Shape("linear", 1);

  /** The square of the linear shape. */
  public static final Shape QUADRATIC = new Shape("quadratic", 2);

  /** The cube of the linear shape. */
  public static final Shape CUBIC = new Shape("cubic", 3);

  private final String text;
  private final int power;

  private Shape(String text, int power) {
    this.text = text;
    this.power = power;
  }

  /**
   * Reads a shape as it is typed.
   *
   * @throws IllegalArgumentException if the text is no shape
   */
  public static Shape parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    for (Shape shape : List.of(LINEAR, QUADRATIC, CUBIC)) {
      if (shape.text.equals(name)) {
        return shape;
      }
    }
    throw new IllegalArgumentException("must be linear, quadratic or cubic, found " + text);
  }

  /** Returns the shape's value at one level, given that of the linear shape there. */
  double at(double linear, double u, Scenario scenario) {
    return power == 1 ? linear : power == 2 ? linear * linear : linear * linear * linear;
  }

  /** Returns the plain form that results hold. */
  @Override
  public String toString() {
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shape shape && text.equals(shape.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}

package episweep.sweep.space;

import episweep.scenario.Model;
import episweep.scenario.Parameter;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Something that a sweep can vary.
 *
 * @param parameter null for a declared model's own parameter
 */
public record Key(String name, @Nullable Parameter parameter) implements Serializable {
  /** Returns the key of a parameter. */
  public static Key of(Parameter parameter) {
    return new Key(parameter.key(), parameter);
  }

  /** Returns the key of a declared model's own parameter. */
  public static Key own(String name) {
    return new Key(name, null);
  }

  /** Returns the type of its values. */
  public Parameter.Kind kind() {
    return parameter == null ? Parameter.Kind.REAL : parameter.kind();
  }

  /** Returns whether its values are whole numbers. */
  public boolean isWhole() {
    return kind() == Parameter.Kind.WHOLE;
  }

  /** Returns whether its value changes how long a scenario of a given model takes. */
  boolean decidesCost() {
    return parameter == Parameter.POPULATION || parameter == Parameter.LEVELS;
  }

  /** Returns whether it means anything to a model. */
  public boolean appliesTo(Model model) {
    return parameter == null ? model.parameters().containsKey(name) : model.uses(parameter);
  }

  /**
   * Returns the choice of a number for this key.
   *
   * @throws IllegalArgumentException if it is out of bounds
   */
  public Choice.OfNumber choose(double value) {
    if (parameter == null && !Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, found " + value);
    }
    return new Choice.OfNumber(this, parameter == null ? value + 0.0 : parameter.check(value));
  }
}

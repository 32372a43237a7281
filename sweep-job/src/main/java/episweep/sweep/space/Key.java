package episweep.sweep.space;

import episweep.scenario.Model;
import episweep.scenario.Parameter;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a sweep can vary.
 *
 * @param parameter null unless it is built in
 * @param defaultForRules null unless it is declared under {@code rule_parameters}
 */
public record Key(String name, @Nullable Parameter parameter, @Nullable Double defaultForRules)
    implements Serializable {
  /** Returns the key of a parameter. */
  public static Key of(Parameter parameter) {
    return new Key(parameter.key(), parameter, null);
  }

  /** Returns the key of a declared model's own parameter. */
  public static Key own(String name) {
    return new Key(name, null, null);
  }

  /** Returns the key of a parameter of the rules. */
  public static Key forRules(String name, double defaultValue) {
    return new Key(name, null, defaultValue);
  }

  /** Returns whether it is a declared model's own parameter. */
  public boolean isOwn() {
    return parameter == null && defaultForRules == null;
  }

  /** Returns whether it was built in after the first release, so that files may use its name. */
  public boolean isNewer() {
    return parameter != null && !parameter.isOriginal();
  }

  /** Returns its default, if it is a parameter of the rules. */
  public Optional<Choice> ruleDefault() {
    return Optional.ofNullable(defaultForRules).map(this::choose);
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
  public boolean decidesCost() {
    return parameter == Parameter.POPULATION || parameter == Parameter.LEVELS;
  }

  /** Returns whether a scenario takes another time if it is 0, though not with its size. */
  public boolean decidesCostByBeingZero() {
    return parameter == Parameter.DISCOUNT_RATE
        || parameter == Parameter.REVIEW_INTERVAL
        || parameter == Parameter.ACTION_DELAY
        || parameter == Parameter.SWITCH_COST;
  }

  /** Returns whether it changes what things cost, and never how the epidemic goes. */
  boolean isPrice() {
    return parameter == Parameter.ZETA
        || parameter == Parameter.Z_SHAPE
        || parameter == Parameter.UPSILON
        || parameter == Parameter.BASE_COST;
  }

  /** Returns whether it means anything to a model. */
  public boolean appliesTo(Model model) {
    return parameter != null
        ? model.uses(parameter)
        : !isOwn() || model.parameters().containsKey(name);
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

package episweep.scenario;

/** A value, or a combination of values, that describes no scenario. */
public final class InvalidScenarioException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String key;

  InvalidScenarioException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** Returns the name of the parameter to correct. */
  public String key() {
    return key;
  }
}

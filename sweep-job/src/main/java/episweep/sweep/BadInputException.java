package episweep.sweep;

/** The user's input is refused, before anything is written. The message is all that they see. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the refusal. Each line of the message names a place and a cause. */
  public BadInputException(String message) {
    super(message);
  }
}

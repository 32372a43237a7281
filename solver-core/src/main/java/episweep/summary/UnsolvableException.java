package episweep.summary;

/** A valid scenario has no result that can be vouched for. The message says why. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the failure, given its cause in words that a user can act on. */
  public UnsolvableException(String message) {
    super(message);
  }
}

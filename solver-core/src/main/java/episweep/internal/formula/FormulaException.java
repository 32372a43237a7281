package episweep.internal.formula;

/** Text that is no formula. The message gives the cause, and {@link #offset} the place. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;

  FormulaException(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** Returns the number of characters before the mistake. */
  public int offset() {
    return offset;
  }
}

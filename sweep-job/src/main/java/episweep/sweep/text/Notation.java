package episweep.sweep.text;

/** What is known of the way in which a source writes its numbers. */
public enum Notation {
  /** A sweep file or a flag, where a comma may also separate the values of a list. */
  TYPED,
  /** A table that writes one and a half as 1.5. */
  DECIMAL_POINT,
  /** A table that writes it as 1,5. */
  DECIMAL_COMMA,
  /** A table that does not show which, or that does both. */
  UNDECIDED
}

package episweep.internal.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * An exact rational number. Immutable.
 *
 * <p>The infinities and NaN can be held, as 1/0, -1/0 and 0/0, but arithmetic is for finite
 * fractions only. A result with more than {@link #MAX_BITS} bits above or below the line is rounded
 * to a double, so that no formula can take long.
 */
public final class Fraction {
  public static final Fraction ZERO = of(0, 1);
  private static final Fraction ONE = of(1, 1);

  /** Room for a product of several numbers from either end of a double's range. */
  private static final int MAX_BITS = 4096;

  private static final int SIGNIFICAND_BITS = 53;

  /** The least positive double is 2 to minus this power. */
  private static final int LEAST_BIT = 1074;

  private final BigInteger numerator;
  private final BigInteger denominator;

  /** The denominator is not negative. Common factors stay, since finding them is the slow part. */
  private Fraction(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the quotient of a whole number and a positive one. */
  public static Fraction of(long numerator, long denominator) {
    return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the decimal that was {@linkplain Decimals#typed typed} for a double: 0.1 is 1/10. */
  public static Fraction of(double value) {
    if (!Double.isFinite(value)) {
      return of((long) Math.signum(value), 0);
    }
    if (value == (int) value) {
      return of((int) value, 1);
    }
    BigDecimal typed = Decimals.typed(value);
    return typed.scale() <= 0
        ? new Fraction(typed.toBigInteger(), BigInteger.ONE)
        : new Fraction(typed.unscaledValue(), BigInteger.TEN.pow(typed.scale()));
  }

  private static Fraction capped(BigInteger numerator, BigInteger denominator) {
    Fraction fraction = new Fraction(numerator, denominator);
    if (fraction.bits() > MAX_BITS) {
      fraction = fraction.inLowestTerms();
    }
    return fraction.bits() > MAX_BITS ? of(fraction.doubleValue()) : fraction;
  }

  private int bits() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  private Fraction inLowestTerms() {
    BigInteger common = numerator.gcd(denominator);
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  public boolean isFinite() {
    return denominator.signum() != 0;
  }

  /** Returns -1, 0 or 1 as this is negative, 0 or positive. */
  public int signum() {
    return numerator.signum();
  }

  public Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  public Fraction plus(Fraction other) {
    return capped(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  public Fraction times(Fraction other) {
    return capped(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Divides by a fraction other than 0. */
  public Fraction dividedBy(Fraction other) {
    Fraction size = times(new Fraction(other.denominator, other.numerator.abs()));
    return other.signum() < 0 ? size.negate() : size;
  }

  /** Returns the greatest whole number that is not above this. */
  public Fraction floor() {
    return new Fraction(
        numerator.subtract(numerator.mod(denominator)).divide(denominator), BigInteger.ONE);
  }

  /**
   * Returns a power if it is plainly a fraction of modest size: the exponent is whole, or it is
   * half a whole number and this is the square of a fraction. The base must not be 0.
   */
  public Optional<Fraction> toThePowerOf(Fraction exponent) {
    Fraction base = inLowestTerms();
    Fraction power = exponent.inLowestTerms();
    if (power.denominator.equals(BigInteger.TWO) && signum() > 0) {
      Fraction root = new Fraction(base.numerator.sqrt(), base.denominator.sqrt());
      return root.numerator.pow(2).equals(base.numerator)
              && root.denominator.pow(2).equals(base.denominator)
          ? root.toThePowerOf(new Fraction(power.numerator, BigInteger.ONE))
          : Optional.empty();
    }
    double times = Math.abs(power.numerator.doubleValue());
    if (!power.denominator.equals(BigInteger.ONE) || times * base.bits() > MAX_BITS) {
      return Optional.empty();
    }
    Fraction product =
        new Fraction(base.numerator.pow((int) times), base.denominator.pow((int) times));
    return Optional.of(power.signum() < 0 ? ONE.dividedBy(product) : product);
  }

  /** Returns the nearest double, except that only 0 gives 0: a tinier value gives the least one. */
  public double doubleValue() {
    if (bits() <= SIGNIFICAND_BITS || signum() == 0) {
      return (double) numerator.longValue() / denominator.doubleValue();
    }
    // The quotient gets at least two bits more than the double will keep.
    BigInteger size = numerator.abs();
    int shift =
        2 + Math.min(SIGNIFICAND_BITS - size.bitLength() + denominator.bitLength(), LEAST_BIT);
    BigInteger[] division =
        size.shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    int extra = Math.max(division[0].bitLength() - SIGNIFICAND_BITS, shift - LEAST_BIT);
    // A remainder sets the last bit, so that what is just above a half does not look like a tie.
    long quotient = division[0].longValueExact() | division[1].signum();
    long kept = quotient >> extra;
    long dropped = quotient - (kept << extra);
    long half = 1L << (extra - 1);
    if (dropped > half || (dropped == half && kept % 2 == 1)) {
      kept++;
    }
    return signum() * Math.max(Math.scalb((double) kept, extra - shift), Double.MIN_VALUE);
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}

package episweep.internal.linewise;

import episweep.internal.formula.Operator;

/**
 * Element-wise loops over the first n entries. Each is small and uses one index throughout, which
 * is what the compiler needs to vectorise it; no rounding changes if it does.
 */
final class Loops {
  private Loops() {}

  static void apply(Operator operator, double[] a, double[] b, double[] c, double[] out, int n) {
    switch (operator) {
      case ADD -> add(a, b, out, n);
      case MULTIPLY -> multiply(a, b, out, n);
      case SUBTRACT -> subtract(a, b, out, n);
      default -> {
        for (int j = 0; j < n; j++) {
          out[j] = operator.apply(a[j], b[j], c[j]);
        }
      }
    }
  }

  static void add(double[] a, double[] b, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] + b[j];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] - b[j];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * b[j];
    }
  }

  static void shift(double[] a, double amount, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] + amount;
    }
  }

  static void scale(double[] a, double factor, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * factor;
    }
  }

  static void divide(double[] a, double divisor, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] / divisor;
    }
  }

  static void addProduct(double[] a, double[] b, double[] sum, int n) {
    for (int j = 0; j < n; j++) {
      sum[j] += a[j] * b[j];
    }
  }

  /**
   * Adds as {@link #add} does, and leaves a fault other than 0 where a is negative or not finite.
   */
  static void addChecked(double[] a, double[] b, double[] out, double[] faults, int n) {
    for (int j = 0; j < n; j++) {
      double value = a[j];
      out[j] = value + b[j];
      faults[j] += Math.abs(value) - value;
    }
  }
}

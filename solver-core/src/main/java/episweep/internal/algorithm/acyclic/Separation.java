package episweep.internal.algorithm.acyclic;

import static episweep.internal.model.Quantity.Fixed.ONE;
import static episweep.internal.model.Quantity.Fixed.ZERO;

import episweep.internal.formula.Operator;
import episweep.internal.model.Quantity;
import episweep.internal.model.Quantity.Compound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Separation of variables: writes a quantity as a sum of products of something that the state fixes
 * and something that the action fixes. The usual cost becomes {@code (zeta i) z + (i) 1}, so a pass
 * evaluates two formulas a state however many actions there are.
 */
final class Separation {
  private static final int MOST_CROSS_PRODUCTS = 8;

  /**
   * One product.
   *
   * @param factor a function of the state alone
   * @param weight a function of the action alone, or of both where they cannot be separated, as in
   *     {@code min(i, 10 * u)}
   */
  record Product(Quantity factor, Quantity weight) {
    boolean isSeparate() {
      return !(weight instanceof Compound);
    }
  }

  private final int actions;

  Separation(int actions) {
    this.actions = actions;
  }

  /** Returns a quantity as one product. */
  static Product whole(Quantity quantity) {
    return quantity.dependsOnAction() ? new Product(ONE, quantity) : new Product(quantity, ONE);
  }

  /** Returns products that add up to a quantity, none of them 0 and at most one free of actions. */
  List<Product> of(Quantity quantity) {
    List<Product> products = new ArrayList<>();
    Quantity shared = ZERO;
    for (Product product : expand(quantity)) {
      if (product.weight().equals(ONE)) {
        shared = Quantity.of(Operator.ADD, shared, product.factor());
      } else {
        products.add(product);
      }
    }
    products.add(whole(shared));
    products.removeIf(product -> product.factor().isZero() || product.weight().isZero());
    return products;
  }

  private List<Product> expand(Quantity quantity) {
    if (!(quantity instanceof Compound compound) || !quantity.dependsOnAction()) {
      return List.of(whole(quantity));
    }
    Operator operator = compound.operator();
    Quantity a = compound.a();
    Quantity b = compound.b();
    List<Product> products = new ArrayList<>();
    if (operator == Operator.ADD) {
      products.addAll(expand(a));
      products.addAll(expand(b));
      return products;
    }
    boolean multiplies = operator == Operator.MULTIPLY || operator == Operator.PRICED;
    if ((multiplies || operator == Operator.DIVIDE) && !b.dependsOnAction()) {
      addChanged(a, factor -> Quantity.of(operator, factor, b), products);
    } else if (operator == Operator.IF && !a.dependsOnAction()) {
      addChanged(b, factor -> Quantity.of(operator, a, factor, ZERO), products);
      addChanged(compound.c(), factor -> Quantity.of(operator, a, ZERO, factor), products);
    } else if (multiplies || (operator == Operator.DIVIDE && b instanceof Quantity.ByAction)) {
      addCrossed(expand(a), multiplies ? Operator.MULTIPLY : operator, expand(b), products);
    }
    boolean separated = !products.isEmpty() && products.stream().allMatch(Product::isSeparate);
    return separated ? products : List.of(whole(quantity));
  }

  private void addChanged(Quantity part, UnaryOperator<Quantity> change, List<Product> products) {
    expand(part).forEach(p -> products.add(new Product(change.apply(p.factor()), p.weight())));
  }

  private void addCrossed(
      List<Product> left, Operator operator, List<Product> right, List<Product> products) {
    for (Product a :
        left.size() * right.size() <= MOST_CROSS_PRODUCTS ? left : List.<Product>of()) {
      for (Product b : right) {
        Quantity weight = Quantity.of(operator, a.weight(), b.weight());
        products.add(
            new Product(
                Quantity.of(Operator.MULTIPLY, a.factor(), b.factor()),
                a.isSeparate() && b.isSeparate() && weight instanceof Compound
                    ? tabulated(weight)
                    : weight));
      }
    }
  }

  private Quantity tabulated(Quantity weight) {
    double[] values = new double[actions];
    Arrays.setAll(values, action -> weight.at(new int[0], action));
    return new Quantity.ByAction(values);
  }
}

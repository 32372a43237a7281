package episweep.internal.choice;

import episweep.internal.components.Componentwise;
import episweep.internal.linewise.Linewise;
import episweep.internal.ordered.OrderedPasses;
import episweep.internal.problem.Algorithm;
import episweep.internal.textbook.Textbook;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Model;
import episweep.summary.Method;

/** Which algorithm carries out a method for a model. */
public final class Algorithms {
  private Algorithms() {}

  public static Algorithm choose(Method method, Model model) {
    if (method == Method.TEXTBOOK) {
      return new Textbook();
    }
    if (model instanceof BuiltInModel builtIn) {
      return new OrderedPasses(builtIn);
    }
    return Linewise.suits(model) ? new Linewise() : new Componentwise();
  }
}

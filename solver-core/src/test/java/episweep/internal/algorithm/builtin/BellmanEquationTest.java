package episweep.internal.algorithm.builtin;

import static episweep.solver.Closeness.assertClose;

import episweep.internal.numeric.WideDouble;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Controls;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The J of the tuned passes is a fixed point of the uniformised equation, in every state. */
class BellmanEquationTest {
  static IntStream seeds() {
    return IntStream.range(1000, 1060);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void holds(int seed) {
    Scenario.Builder builder =
        AwkwardScenarios.builder(seed)
            .set(Parameter.POPULATION, 20)
            .set(Parameter.INITIAL_INFECTED, 1)
            .set(Parameter.EPSILON, 0.7);
    Scenario scenario = builder.build();
    double[][][] j = scenario.model() == BuiltInModel.SI ? siTable(builder) : table(scenario);
    int n = scenario.population();
    for (int s = 0; s <= n; s++) {
      for (int e = 0; e <= (scenario.model() == BuiltInModel.SEIR ? n - s : 0); e++) {
        for (int i = scenario.model() == BuiltInModel.SI ? n - s : 0; i <= n - s - e; i++) {
          if (e + i > 0) {
            assertClose(
                "J" + Arrays.asList(s, e, i), j[s][e][i], sweep(scenario, j, s, e, i), 1e-14);
          }
        }
      }
    }
  }

  private static double sweep(Scenario scenario, double[][][] j, int s, int e, int i) {
    Controls controls = scenario.controls();
    int n = scenario.population();
    double gamma = scenario.get(Parameter.GAMMA);
    boolean seir = scenario.model() == BuiltInModel.SEIR;
    double incubation = seir ? scenario.get(Parameter.EPSILON) * e : 0;
    double contacts = scenario.get(Parameter.R0) * gamma * s * i / n;
    double nu = 2 * contacts + incubation + gamma * i;
    double afterInfection = s == 0 ? 0 : seir ? j[s - 1][e + 1][i] : j[s - 1][0][i + 1];
    double afterIncubation = e == 0 ? 0 : j[s][e - 1][i + 1];
    double afterRecovery =
        i == 0 ? 0 : j[scenario.model() == BuiltInModel.SI ? s + 1 : s][e][i - 1];
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < controls.count(); k++) {
      double g =
          scenario.get(Parameter.BASE_COST)
              + scenario.get(Parameter.ZETA) * i * controls.z(k)
              + i
              + scenario.get(Parameter.UPSILON) * n * controls.u(k);
      double infection = contacts * controls.h(k);
      double stay = 2 * contacts - infection;
      least =
          Math.min(
              least,
              (g
                      + infection * afterInfection
                      + incubation * afterIncubation
                      + gamma * i * afterRecovery
                      + stay * j[s][e][i])
                  / nu);
    }
    return least;
  }

  private static double[][][] siTable(Scenario.Builder builder) {
    int n = builder.build().population();
    double[][][] j = new double[n + 1][1][n + 2];
    for (int i = 1; i <= n; i++) {
      j[n - i][0][i] =
          Solver.standard().solve(builder.set(Parameter.INITIAL_INFECTED, i).build()).optimalCost();
    }
    return j;
  }

  private static double[][][] table(Scenario scenario) {
    int n = scenario.population();
    Coefficients model = new Coefficients(scenario);
    double[][][] j = new double[n + 1][n + 2][n + 2];
    if (scenario.model() == BuiltInModel.SIR) {
      double[] cost = new double[n + 2];
      SirLine line = new SirLine(model, cost, LineSolver.inverses(n));
      for (int s = 0; s < n; s++) {
        line.begin(s, n - s);
        line.solveUpTo(n - s);
        j[s][0] = restored(model, cost);
      }
    } else {
      double[][] cost = SeirLine.triangle(n, 1);
      SeirLine line = new SeirLine(model, cost, LineSolver.inverses(n));
      for (int s = 0; s < n; s++) {
        for (int e = 0; e <= n - s; e++) {
          line.solveLine(s, e, n - s - e);
          j[s][e] = restored(model, cost[e]);
        }
      }
    }
    return j;
  }

  private static double[] restored(Coefficients model, double[] line) {
    return Arrays.stream(line)
        .map(value -> model.restore(Lane.Rate.COST, WideDouble.of(value)).toDouble())
        .toArray();
  }
}

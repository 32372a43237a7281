package episweep.benchmark;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import episweep.solver.Solver;
import episweep.summary.Summary;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a state for the built-in models, beside the plain loop. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@State(Scope.Benchmark)
public class KernelBenchmark {
  private static final int SIR_STATES = 10_000 * 10_001 / 2;
  private static final int SEIR_STATES = 500 * 501 * 505 / 6;
  private static final Solver STRUCTURE = Solver.standard().withBaselines(false);

  @Param({"linear", "quadratic"})
  public String shape;

  private Scenario sir;
  private Scenario seir;

  @Setup
  public void describe() {
    Scenario.Builder builder = Scenario.builder().set(Parameter.R0, 3.5).hShape(Shape.parse(shape));
    sir = builder.set(Parameter.POPULATION, 10_000).build();
    seir = builder.model(BuiltInModel.SEIR).set(Parameter.POPULATION, 500).build();
  }

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  public double sirPlain() {
    return PlainLoop.sir(sir);
  }

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  public Summary sirTuned() {
    return STRUCTURE.solve(sir);
  }

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  public Summary sirWithBaselines() {
    return Solver.standard().solve(sir);
  }

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  @Fork(value = 1, jvmArgs = "-Xmx1g")
  public Summary sirWithScalarBaselines() {
    return Solver.standard().solve(sir);
  }

  @Benchmark
  @OperationsPerInvocation(SEIR_STATES)
  public double seirPlain() {
    return PlainLoop.seir(seir);
  }

  @Benchmark
  @OperationsPerInvocation(SEIR_STATES)
  public Summary seirTuned() {
    return STRUCTURE.solve(seir);
  }

  @Benchmark
  @OperationsPerInvocation(SEIR_STATES)
  public Summary seirWithBaselines() {
    return Solver.standard().solve(seir);
  }
}

package episweep.benchmark;

import episweep.scenario.ExampleModels;
import episweep.scenario.Scenario;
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
import org.openjdk.jmh.annotations.Warmup;

/** Declared SIR in nanoseconds a state, beside the plain loop, and SIRS in milliseconds a solve. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class DeclaredBenchmark {
  private static final int SIR_STATES = 10_000 * 10_001 / 2;
  private static final Scenario SIR = ExampleModels.scenario("sir", "population=10000 r0=3.5");
  private static final Scenario SIRS =
      ExampleModels.scenario("sirs", "population=200 r0=3.5 omega=0.1 q_eff=0.5");
  private static final Scenario STIFF_SIRS =
      ExampleModels.scenario("sirs", "population=200 r0=6 omega=5 q_eff=0.2");

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  public double sirPlain() {
    return PlainLoop.sir(SIR);
  }

  @Benchmark
  @OperationsPerInvocation(SIR_STATES)
  public Summary sirDeclared() {
    return Solver.standard().withBaselines(false).solve(SIR);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Summary sirsWithBaselines() {
    return Solver.standard().solve(SIRS);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Summary stiffSirsWithBaselines() {
    return Solver.standard().solve(STIFF_SIRS);
  }
}

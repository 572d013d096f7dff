package dev.bimorph.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One program, as generated code, as hand-written Java and in Frege. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class ProgramBenchmark {
  @Param("FIB")
  public String which = "";

  private Program program = Program.FIB;
  private IntUnaryOperator inFrege = IntUnaryOperator.identity();

  @Setup
  public void choose() throws ReflectiveOperationException {
    program = Program.valueOf(which);
    inFrege = program.isClassic() ? program.frege() : inFrege;
  }

  @Benchmark
  public int generated() {
    return program.generated.applyAsInt(program.size);
  }

  @Benchmark
  public int byHand() {
    return program.byHand.applyAsInt(program.size);
  }

  @Benchmark
  public int frege() {
    return inFrege.applyAsInt(program.size);
  }
}

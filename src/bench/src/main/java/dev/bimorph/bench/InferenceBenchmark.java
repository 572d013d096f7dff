package dev.bimorph.bench;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.List;
import java.util.concurrent.TimeUnit;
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

/** Warm inference of the large corpus, with its groups and coverage checks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
public class InferenceBenchmark {
  @Param({"ML", "BR"})
  public String which = "";

  private List<Definition> definitions = List.of();

  @Setup
  public void read() {
    definitions = Definitions.of(new Corpus(Corpus.LARGE).java(TypeSystem.valueOf(which)));
  }

  @Benchmark
  public int infer() {
    return Definitions.check(definitions);
  }
}

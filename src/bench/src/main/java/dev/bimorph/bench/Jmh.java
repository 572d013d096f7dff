package dev.bimorph.bench;

import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time of one JMH benchmark. */
record Jmh(double millis) {
  private static final int ROUNDS = 3;

  /** A benchmark method, and the value of its class's parameter. */
  record Case(Class<?> benchmarks, String method, String parameter) {}

  /** The cases take turns, each time in a new JVM, and the best iteration of each counts. */
  static List<Jmh> compare(Case... cases) throws RunnerException {
    Jmh[] best = new Jmh[cases.length];
    for (int i = 0; i < ROUNDS * cases.length; i++) {
      int which = i % cases.length;
      Jmh next = run(cases[which]);
      if (i < cases.length || next.millis < best[which].millis) {
        best[which] = next;
      }
    }
    return List.of(best);
  }

  /** The heap is touched first, or the first use of each page would be what is measured. */
  private static Jmh run(Case chosen) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(chosen.benchmarks().getName() + "." + chosen.method() + "$")
                    .param("which", chosen.parameter())
                    .forks(1)
                    .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    return new Jmh(result.getPrimaryResult().getStatistics().getMin());
  }
}

package dev.bimorph.processor.kernel;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.bimorph.TypeSystem;
import dev.bimorph.backend.conjuncts.ConjunctPassing;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.testing.Typer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each of these holes once let a term through that then failed with a {@code ClassCastException}. A
 * test writes one back into our own source, compiles that, and finds that the kernel stops the
 * term.
 */
class SoundnessHolesTest {
  /**
   * {@code sound} stands in the source of {@code className}, and {@code unsound} takes its place.
   */
  record Hole(
      String name,
      String className,
      String sound,
      String unsound,
      Probe probe,
      String outcomeToday,
      String refusal) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Types and lowers a term. It runs in the class loader that has the hole. */
  public record Probe(String system, String declared, String term) {
    /** "typed", an error's code, or the last line of an internal error. */
    public static String outcome(String system, String declared, String term) {
      Verdict verdict =
          Typer.of(TypeSystem.valueOf(system)).withIterations(0).declaring(declared).check(term);
      Problem problem = verdict instanceof Verdict.Refused refused ? refused.problem() : null;
      try {
        if (verdict instanceof Verdict.Accepted accepted) {
          ConjunctPassing.rewrite(accepted.group());
        }
      } catch (Rejection rejection) {
        problem = rejection.problem();
      }
      if (problem == null || problem.code() != Code.INTERNAL) {
        return problem == null ? "typed" : problem.code().label();
      }
      List<String> lines =
          Systems.messagesFor(Audience.Tool.COMPILER).details(problem, TypeSystem.valueOf(system));
      return lines.get(lines.size() - 1);
    }
  }

  static Stream<Hole> holes() {
    return Stream.of(
        new Hole(
            "RECJ gives a function with two conjuncts an argument for one",
            "language.infer.bottomup.LastRule",
            "engine.collapse(copy, call.span())",
            "graph.arrows(copy.parameters.stream().map(w -> w.get(0)).toList(), copy.result)",
            new Probe(
                "INTERSECTION", "", "rec f = fun g -> if g true then g 1 else f (fun b -> not b)"),
            "Untypable",
            "kernel rule INSTANCE, after INTERSECTION"),
        new Hole(
            "uses at different conjuncts share one copy of a group's member",
            "backend.conjuncts.ConjunctPassing",
            "if (!choice.isEmpty()) {",
            "if (!choice.isEmpty()) { for (Demand d : demands) { if (d.definition().equals(use.binder())) { choice = d.choice(); } }",
            new Probe(
                "ML_PRIME",
                "",
                "let rec a = fun x -> ?y x and b = fun x -> a x in (b 1 + 1, not (b true))"),
            "typed",
            "kernel rule INSTANCE, after ConjunctPassing"),
        new Hole(
            "an inner rec renames the type of a free variable",
            "language.infer.topdown.MlPrime",
            "checks.replaceAll(inner -> inner.fixing(ofFreeVariables));\n    written.endGroup(writtenBefore, t, fixed, ofFreeVariables);",
            "written.endGroup(writtenBefore, t, fixed, List.of());",
            new Probe(
                "ML_PRIME",
                "",
                "rec f = fun n -> fst (?y, if n == 0 then 0 else (rec g = f) 0 + 1)"),
            "typed",
            "kernel rule INSTANCE, after ML_PRIME"),
        new Hole(
            "a forall misses the cycle that it stands over",
            "language.infer.rank2.Rank2Pass",
            "graph.enterLevel(); // The nodes of a cycle get the present level, so this must come first.\n    parameter.bound().forEach(variable -> importer.bind(variable, graph.variable()));\n    Node body = importer.of(parameter.body());\n    graph.leaveLevel();",
            "graph.enterLevel(); parameter.bound().forEach(variable -> importer.bind(variable, graph.variable())); graph.leaveLevel(); Node body = importer.of(parameter.body());",
            new Probe(
                "RANK2_RECURSIVE",
                "(forall a. a -> mu s. a * (unit -> s)) -> string",
                "fun f -> let x = fst (snd (f 1) ()) in x ^ x"),
            "Signature",
            "kernel rule INSTANCE, after RANK2_RECURSIVE"),
        new Hole(
            "a forall parameter returns a reference",
            "language.check.Admission",
            "requirePureParameters(goal.declared().typing().type(), goal.declared().span());",
            "",
            new Probe(
                "RANK2",
                "(forall a. unit -> a list ref) -> (forall a. a list ref -> a -> a) -> int",
                "fun make swap -> let r = make () in swap r true; swap r 1"),
            "Unsupported",
            "kernel rule VALUE_RESTRICTION, after RANK2"));
  }

  @ParameterizedTest
  @MethodSource("holes")
  void theKernelStopsWhatTheHoleLetsThrough(Hole hole)
      throws IOException, ReflectiveOperationException {
    Probe probe = hole.probe();
    assertThat(Probe.outcome(probe.system(), probe.declared(), probe.term()))
        .isEqualTo(hole.outcomeToday());
    Object outcome =
        new Patched(compiledWith(hole))
            .loadClass(Probe.class.getName())
            .getMethod("outcome", String.class, String.class, String.class)
            .invoke(null, probe.system(), probe.declared(), probe.term());
    assertThat(outcome).isEqualTo(hole.refusal());
  }

  private static Compilation compiledWith(Hole hole) throws IOException {
    String name = "dev.bimorph." + hole.className();
    String module = hole.className().substring(0, hole.className().indexOf('.'));
    String source =
        Files.readString(Path.of("..", module, "src/main/java", name.replace('.', '/') + ".java"))
            .replace("\r\n", "\n");
    assertThat(source).contains(hole.sound());
    Compilation compilation =
        Compiler.javac()
            .withOptions("-proc:none")
            .compile(
                JavaFileObjects.forSourceString(
                    name, source.replace(hole.sound(), hole.unsound())));
    assertThat(compilation.errors()).isEmpty();
    return compilation;
  }

  /** Loads all our classes afresh, and prefers those that have just been compiled. */
  private static final class Patched extends ClassLoader {
    private final Compilation compilation;

    Patched(Compilation compilation) {
      super(ClassLoader.getPlatformClassLoader());
      this.compilation = compilation;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("dev.bimorph.")) {
        return SoundnessHolesTest.class.getClassLoader().loadClass(name);
      }
      String path = "/" + name.replace('.', '/') + ".class";
      JavaFileObject patched =
          compilation.generatedFiles().stream()
              .filter(file -> file.getName().endsWith(path))
              .findFirst()
              .orElse(null);
      try (InputStream in =
          patched != null
              ? patched.openInputStream()
              : SoundnessHolesTest.class.getResourceAsStream(path)) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException unreadable) {
        throw new ClassNotFoundException(name, unreadable);
      }
    }
  }
}

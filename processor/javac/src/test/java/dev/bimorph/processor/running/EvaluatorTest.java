package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The library's evaluator gives the values and the failures of generated code, in every system. */
class EvaluatorTest {
  private static final int TERMS = Integer.getInteger("bimorph.terms", 120) / 5;

  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void itAgreesWithGeneratedCode(TypeSystem system) {
    List<Program> programs = CompiledValuesTest.withoutEffects(system, TERMS);
    for (Compiled compiled : Compiled.all("system = " + system, programs)) {
      String text =
          compiled.program().definitions().stream()
              .map(each -> "let " + each.name() + " = " + each.text() + " ;;\n")
              .collect(Collectors.joining());
      Result.Typed term =
          (Result.Typed)
              Inference.in(
                      system,
                      Scope.standard().importing("java.util.function.*").loading(text, system))
                  .infer("V");
      String built = compiled.run(EffectLog.counting(), (name, conjunct) -> name).outcome();
      String run = term.run().toString();
      if (built.startsWith("fails: ")) {
        assertWithMessage(text).that(run).contains(built.substring("fails: ".length()));
      } else {
        assertWithMessage(text).that(flat(run)).isEqualTo(flat(built));
      }
    }
  }

  /** The two printers differ in their brackets, and in how much they show of code. */
  private static String flat(String value) {
    String outer =
        value
            .replace("<fun>", "<code>")
            .replaceAll("[()]|UNIT|Double\\.|POSITIVE_", "")
            .replace("NEGATIVE_", "-")
            .replace("INFINITY", "Infinity");
    while (outer.contains("{")) {
      outer = outer.replaceAll("\\{[^{}]*}", "<code>");
    }
    return outer;
  }
}

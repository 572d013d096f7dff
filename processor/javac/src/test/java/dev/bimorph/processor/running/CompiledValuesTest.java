package dev.bimorph.processor.running;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.testing.JavaMembers;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.running.Program.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Accepted random terms compile without a warning, and give the evaluator's value and log. */
class CompiledValuesTest {
  private static final int TERMS = Integer.getInteger("bimorph.terms", 90);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);
  private static final List<String> ARGUMENTS =
      List.of(
          "0",
          "2",
          "true",
          "[]",
          "[1, 2]",
          "(1, true)",
          "(inl 1)",
          "(fun i -> i)",
          "(fun i -> [i])",
          "(fun i -> 1)",
          "3L",
          "0.5",
          "\"a\"");

  /** Two thirds of the terms are drawn with these forms too. */
  private static final List<Form> EXTRAS =
      List.of(Form.SCALAR, Form.EQUALITY, Form.FIX, Form.ASCRIPTION, Form.JAVA, Form.EFFECT);

  /** What the terms must hold between them, each as a regular expression. */
  private static final List<String> KINDS =
      List.of(
          "rec ",
          "\\dL",
          "\\d\\.\\d",
          "\"a",
          " [=!]= ",
          "fix ",
          " : ",
          "(Long|Math|String)\\.",
          "Effects");

  /** Where types are not principal, a use may need another type than the function was given. */
  private static final Set<TypeSystem> NOT_PRINCIPAL =
      Set.of(
          TypeSystem.BRNI,
          TypeSystem.RANK2,
          TypeSystem.RECURSIVE,
          TypeSystem.RANK2_RECURSIVE,
          TypeSystem.RANK_N);

  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void termsWithoutReferences(TypeSystem system) {
    List<Form> forms = List.of(Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.OBJECT);
    agree(
        Typer.of(system),
        forms.subList(0, Systems.rulesOf(system).has(SystemRules.Extension.OBJECTS) ? 5 : 4),
        "");
  }

  @ParameterizedTest
  @EnumSource(names = {"ML", "RANK1"})
  void termsWithReferences(TypeSystem system) {
    agree(
        Typer.of(system).withReferences(),
        List.of(Form.REC, Form.DATA, Form.CASE, Form.REFERENCE),
        "ref");
  }

  /** Programs that need no class of the tests' own. */
  static List<Program> withoutEffects(TypeSystem system, int count) {
    List<Form> forms = new ArrayList<>(List.of(Form.REC, Form.GROUP, Form.DATA, Form.CASE));
    forms.addAll(EXTRAS);
    forms.remove(Form.EFFECT);
    if (Systems.rulesOf(system).has(SystemRules.Extension.OBJECTS)) {
      forms.add(Form.OBJECT);
    }
    return programs(Typer.of(system), forms, "", count);
  }

  private static void agree(Typer typer, List<Form> forms, String mustMention) {
    List<Program> programs = new ArrayList<>(programs(typer, forms, mustMention, TERMS / 2));
    programs.addAll(
        programs(
            typer, Stream.concat(forms.stream(), EXTRAS.stream()).toList(), mustMention, TERMS));
    Comparison comparison = new Comparison();
    String attributes = "system = " + typer.system() + ", imperative = " + typer.imperative();
    for (Compiled compiled : Compiled.all(attributes, programs)) {
      comparison.exactly(compiled, 1);
      String text = compiled.program().toString();
      KINDS.forEach(kind -> comparison.count(kind, Pattern.compile(kind).matcher(text).find()));
    }
    comparison.assertNoDifference(TERMS / 30);
  }

  private static List<Program> programs(
      Typer typer, List<Form> forms, String mustMention, int count) {
    long seed = SEED + typer.system().name().hashCode();
    RandomTerms terms = new RandomTerms(seed, forms.toArray(Form[]::new));
    Random random = new Random(seed);
    return Stream.generate(() -> terms.next(18))
        .filter(term -> term.contains(mustMention) && typer.types(JavaMembers.withStandIns(term)))
        .distinct()
        .map(term -> program(typer, term, random))
        .filter(program -> program != null && Interpreted.hasVerdict(program))
        .limit(count)
        .toList();
  }

  /** The function is a definition of its own, and where it can, the use calls its entry point. */
  private static Program program(Typer typer, String term, Random random) {
    String use = saturated(typer, JavaMembers.withStandIns(term), random);
    // In a definition of its own an operator may take its default, whatever a later use would need.
    boolean choosesOperator =
        use != null
            && Pattern.compile("[L.\"]").matcher(use).find()
            && Pattern.compile(" [-+*/%<>=!]=? |\\(-").matcher(term).find();
    String function = NOT_PRINCIPAL.contains(typer.system()) || choosesOperator ? term : "F";
    return use == null || !typer.readsAsWritten(JavaMembers.withStandIns(term) + use)
        ? null
        : new Program(
            List.of(new Definition("F", term), new Definition("V", function + use)), List.of());
  }

  /** Arguments that leave no function, or null if none were found. */
  private static String saturated(Typer typer, String term, Random random) {
    for (int attempt = 0; attempt < 12; attempt++) {
      StringBuilder use = new StringBuilder();
      String type = typer.outcome(term);
      for (int i = 0; i < 4 && isFunction(type); i++) {
        use.append(' ').append(ARGUMENTS.get(random.nextInt(ARGUMENTS.size())));
        type = typer.outcome(term + use);
      }
      if (!Character.isUpperCase(type.charAt(0)) && !isFunction(type)) {
        return use.toString();
      }
    }
    return null;
  }

  private static boolean isFunction(String outcome) {
    return !Character.isUpperCase(outcome.charAt(0)) && Typer.typing(outcome).type().is(Head.ARROW);
  }
}

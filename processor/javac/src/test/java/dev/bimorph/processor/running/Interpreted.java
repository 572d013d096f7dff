package dev.bimorph.processor.running;

import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.testing.Evaluator;
import dev.bimorph.language.testing.JavaMembers;
import dev.bimorph.language.testing.Typer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A program as the untyped evaluator runs it. Definitions and Java members become free variables,
 * and a definition is computed when it is first read, once for all calls.
 */
final class Interpreted {
  private static final int STEPS = 5_000;

  private final Program program;
  private final Map<String, Expr> terms = new LinkedHashMap<>();
  private final Map<String, Object> computed = new HashMap<>();
  private final Evaluator evaluator = new Evaluator(STEPS, this::valueOf);
  private EffectLog log;
  private Function<String, Object> arguments;

  Interpreted(Program program) {
    this.program = program;
    for (Program.Definition definition : program.definitions()) {
      String text =
          definition
              .text()
              .replaceAll("\\b([A-Z]\\w*)\\.(\\w+)", "$1__$2")
              .replaceAll("\\b[A-Z]", "?$0");
      terms.put(definition.name(), Typer.parse(text));
    }
  }

  /** Whether the evaluator finishes the program, and does nothing unspecified on the way. */
  static boolean hasVerdict(Program program) {
    try {
      for (EffectLog log : List.of(EffectLog.counting(), EffectLog.repeatable())) {
        new Interpreted(program).run(log, name -> log.argument(name, name));
      }
      return true;
    } catch (Evaluator.NoVerdict | ClassCastException unknown) {
      // Without types it cannot know that a literal is read as a long or a double.
      return false;
    }
  }

  Map<String, Expr> terms() {
    return terms;
  }

  List<Expr> running() {
    return evaluator.running();
  }

  /** {@code newArguments} gives the value of each parameter and free variable, by its name. */
  Run run(EffectLog newLog, Function<String, Object> newArguments) {
    log = newLog;
    arguments = newArguments;
    evaluator.refuel();
    return Run.of(
        log,
        () -> {
          Object value = valueOf(program.entry().name());
          for (String parameter : program.parameters()) {
            value = Evaluator.apply(value, arguments.apply(parameter));
          }
          return value;
        });
  }

  private Object valueOf(String name) {
    String member = name.replace("__", ".");
    if (member.equals(JavaMembers.NEXT)) {
      return (Function<Object, Object>) label -> log.next((Integer) label);
    } else if (!terms.containsKey(name)) {
      return JavaMembers.valueOf(member).orElseGet(() -> arguments.apply(name));
    } else if (!computed.containsKey(name)) {
      computed.put(name, evaluator.valueOf(terms.get(name)));
    }
    return computed.get(name);
  }
}

package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.rules.Forms;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Ascribes each argument that a function wants as one form of a sealed interface, so that a {@link
 * ConversionChoice} can ask whether it is known to be one.
 *
 * <p>Before, with {@code AREA : Circle -> int}: {@code map AREA circles}. After: {@code map (fun x
 * -> AREA (x : Circle)) circles}.
 */
final class FormParameters {
  private final Library library;
  private final JavaClasses java;

  /** For each name, the types of its parameters up to the last that is a form. */
  private final Map<Binder, List<Type>> wanted = new HashMap<>();

  private FormParameters(Library library, JavaClasses java) {
    this.library = library;
    this.java = java;
  }

  /** Empty if nothing in the group wants a form. */
  static List<DefinitionToType> ascribed(List<DefinitionToType> group, Library library) {
    FormParameters pass = new FormParameters(library, group.get(0).java());
    group.forEach(goal -> pass.note(goal.binder(), goal.term()));
    group.forEach(goal -> Exprs.forEach(goal.term(), pass::note));
    return pass.wanted.values().stream().allMatch(List::isEmpty)
        ? List.of()
        : DefinitionToType.mapTerms(group, pass::rewrite);
  }

  private void note(Expr term) {
    List<Binder> defined = Exprs.definedBy(term);
    IntStream.range(0, defined.size())
        .forEach(i -> note(defined.get(i), Exprs.children(term).get(i)));
    Export export =
        term instanceof Expr.Var use && !wanted.containsKey(use.binder())
            ? library.exportOf(use.binder())
            : null;
    if (export != null) {
      List<Type> parameters = new ArrayList<>();
      for (Type rest = export.typing().result();
          rest.is(Head.ARROW) && !rest.has(Type.Feature.CYCLE);
          rest = rest.part(1).body()) {
        parameters.add(rest.part(0));
      }
      want(((Expr.Var) term).binder(), parameters);
    }
  }

  /** The lambdas of a definition come first, and then a {@code let} for each ascribed parameter. */
  private void note(Binder name, Expr definition) {
    Map<Binder, Type> parameters = new LinkedHashMap<>();
    Expr rest = definition instanceof Expr.Rec rec ? rec.definition() : definition;
    for (; rest instanceof Expr.Lam lambda; rest = lambda.body()) {
      parameters.put(lambda.parameter(), Type.UNIT);
    }
    for (; rest instanceof Expr.Let let; rest = let.body()) {
      if (let.definition() instanceof Expr.Construct up
          && up.form() instanceof Constant.Foreign conversion
          && Forms.sourceOf(conversion.member()) != null
          && up.operand(0) instanceof Expr.Construct ascription
          && ascription.operand(0) instanceof Expr.Var given) {
        parameters.replace(given.binder(), conversion.type().part(0));
      }
    }
    want(name, new ArrayList<>(parameters.values()));
  }

  private void want(Binder name, List<Type> parameters) {
    int count = parameters.size();
    while (count > 0 && Forms.namedBy(java, parameters.get(count - 1)) == null) {
      count--;
    }
    wanted.put(name, parameters.subList(0, count));
  }

  private Expr rewrite(Expr term) {
    Expr function = term instanceof Expr.App call ? call.function() : term;
    List<Type> parameters =
        function instanceof Expr.Var use ? wanted.getOrDefault(use.binder(), List.of()) : List.of();
    if (parameters.isEmpty()) {
      return Exprs.mapChildren(term, this::rewrite);
    }
    List<Expr> arguments =
        new ArrayList<>(
            term instanceof Expr.App call
                ? call.arguments().stream().map(this::rewrite).toList()
                : List.of());
    boolean mayWait =
        arguments.stream().allMatch(argument -> Functions.doesNothing(argument, library));
    List<Binder> missing = new ArrayList<>();
    while (mayWait && arguments.size() < parameters.size()) {
      missing.add(Binder.local("value"));
      arguments.add(new Expr.Var(function.span(), missing.get(missing.size() - 1)));
    }
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      if (Forms.namedBy(java, parameters.get(i)) != null) {
        arguments.set(
            i,
            Constructs.ascription(
                arguments.get(i).span(), arguments.get(i), parameters.get(i), true));
      }
    }
    return Exprs.lambdas(missing, Constructs.apply(term.span(), function, arguments));
  }
}

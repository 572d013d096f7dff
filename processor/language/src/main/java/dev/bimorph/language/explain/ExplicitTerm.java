package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A core as Ohori and Yoshida's explicitly typed term. A type abstraction is written {@code fun [a]
 * -> e}, and a type application {@code e [t]}.
 */
public final class ExplicitTerm extends CoreAsTerm {
  private static final int MOST_PARTS = 500;

  private final TypePrinter printer = TypePrinter.forDerivation();
  private final Map<Binder, Type> schemes = new HashMap<>();

  private ExplicitTerm(Core whole, Map<Binder, Type> definitions) {
    super(new BinderNames(whole), MOST_PARTS);
    definitions.forEach((name, type) -> schemes.put(name, type.closure()));
    Cores.forEach(
        whole,
        part -> {
          CoreBindings.bindingsOf(part)
              .forEach(binding -> schemes.put(binding.binder(), CoreBindings.schemeOf(binding)));
          if (part instanceof Core.Match match) {
            match.arms().forEach(arm -> arm.pattern().forEachName(schemes::put));
          }
        });
  }

  public static String print(Verdict.Accepted accepted) {
    Binding whole = bindingOf(accepted);
    ExplicitTerm explicit =
        new ExplicitTerm(whole.definition(), accepted.group().premises().definitions());
    return TermPrinter.print(explicit.definition(whole), explicit.names::of);
  }

  /** How many type variables the core of a definition abstracts over, in any system. */
  public static int typeAbstractions(Verdict.Accepted accepted) {
    Binding whole = bindingOf(accepted);
    List<Type> abstracted = new ArrayList<>(whole.over().variables());
    Cores.forEach(whole.definition(), part -> abstracted.addAll(CoreBindings.generalisedAt(part)));
    return abstracted.size();
  }

  private static Binding bindingOf(Verdict.Accepted accepted) {
    return accepted.group().core().bindingOf(accepted.definition().binder());
  }

  private Expr abstracted(List<Type> variables, Core term) {
    if (variables.isEmpty()) {
      return of(term);
    }
    return new Expr.Lam(
        term.span(),
        Binder.local(
            variables.stream().map(printer::print).collect(Collectors.joining(" ", "[", "]"))),
        of(term));
  }

  private Expr applied(Expr function, Type scheme, Core use) {
    Map<Type, Type> images = Substitutions.of(scheme, use.type());
    List<Expr> arguments = new ArrayList<>();
    if (use.type().bound().size() < scheme.bound().size()) {
      for (Type variable : scheme.bound()) {
        Type image = images.getOrDefault(variable, variable);
        if (!use.type().bound().contains(image)) {
          arguments.add(word(use, "[" + printer.print(image) + "]"));
        }
      }
    }
    return arguments.isEmpty() ? function : new Expr.App(use.span(), function, arguments);
  }

  @Override
  Expr definition(Binding binding) {
    return abstracted(binding.over().variables(), binding.definition());
  }

  @Override
  public Expr variable(Core.Variable e) {
    return applied(super.variable(e), schemes.getOrDefault(e.binder(), e.type()), e);
  }

  @Override
  public Expr lambda(Core.Lambda e) {
    Binder annotated =
        Binder.local(
            "(" + names.of(e.parameter()) + " : " + printer.print(e.parameterType()) + ")");
    return new Expr.Lam(e.span(), annotated, of(e.body()));
  }

  @Override
  public Expr generalisation(Core.Generalisation e) {
    return abstracted(e.variables(), e.term());
  }

  @Override
  public Expr instance(Core.Instance e) {
    return applied(of(e.term()), e.term().type(), e);
  }
}

package dev.bimorph.language.check;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Facts;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Budget;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.language.types.Quantifiers;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.TypePrinter;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One inference of a definition or a recursive group in one system, on a fresh graph. */
final class Trial {
  /** A faulty definition fits anywhere, so that it causes no error in those that use it. */
  private static final Type ANYTHING = Type.variable();

  private final Library library;
  private final TypeSystem system;
  private final Rules rules;
  private final Settings settings;
  private final boolean imperative;
  private final Budget budget;
  private final Set<Binder> members = new HashSet<>();
  private final Map<Binder, Type> definitions = new HashMap<>();
  private final SortedMap<String, Binder> free = new TreeMap<>();
  private final Map<Binder, List<Binder>> openDefinitions = new HashMap<>();
  private boolean namesAMember;

  Trial(Library library, Settings settings, TypeSystem system, Budget budget) {
    this.library = library;
    this.system = system;
    this.rules = Systems.rulesOf(system);
    this.settings = settings;
    this.imperative = settings.imperative() && rules.has(Rules.Extension.REFERENCES);
    this.budget = budget;
  }

  static List<Engine.Member> members(List<Definition> group, boolean withDeclaredTypes) {
    List<Engine.Member> members = new ArrayList<>(group.size());
    for (Definition definition : group) {
      Declared declared = withDeclaredTypes ? definition.declared() : null;
      members.add(
          new Engine.Member(definition.binder(), requireNonNull(definition.term()), declared));
    }
    return members;
  }

  /** Throws a rejection if the group has no type here, or if the budget runs out. */
  List<Engine.Inferred> run(List<Engine.Member> group, Facts facts) {
    try {
      return infer(group, facts);
    } catch (Budget.Exhausted exhausted) {
      throw new Rejection(
          new Problem.OutOfBudget(Code.LIMIT, group.get(0).term().span(), budget.steps()));
    }
  }

  private List<Engine.Inferred> infer(List<Engine.Member> group, Facts facts) {
    for (Engine.Member member : group) {
      members.add(member.binder());
    }
    for (Engine.Member member : group) {
      Exprs.forEach(member.term(), this::admit);
    }
    List<Engine.Member> prepared = new ArrayList<>();
    for (Engine.Member member : group) {
      Expr term =
          openDefinitions.isEmpty()
              ? member.term()
              : Exprs.replaceUses(member.term(), this::supplied);
      if (group.size() == 1 && namesAMember) {
        term = new Rec(term.span(), member.binder(), term);
      }
      prepared.add(new Engine.Member(member.binder(), term, admitted(member.declared())));
    }
    Context context = new Context(definitions, settings.iterations(), imperative, budget, facts);
    List<Engine.Inferred> results = rules.engine().infer(prepared, context);
    // A term without any type is Untypable whatever is declared, so this comes last.
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null && prepared.get(i).declared() == null) {
        throw declared.fails(
            results.get(i).typing(),
            hasTheFreeVariables(declared)
                ? Reason.OUTSIDE_THE_SYSTEM
                : Reason.OTHER_FREE_VARIABLES);
      }
    }
    return results;
  }

  private @Nullable Declared admitted(@Nullable Declared declared) {
    if (declared == null || !hasTheFreeVariables(declared)) {
      return null;
    }
    Typing typing = rules.admit(declared.typing(), budget);
    return typing == null ? null : new Declared(typing, declared.span());
  }

  private boolean hasTheFreeVariables(Declared declared) {
    return declared.typing().free().equals(List.copyOf(free.keySet()));
  }

  /** Refuses what the system lacks, and collects what the engine must be told. */
  private void admit(Expr e) {
    if (e instanceof Var use) {
      if (use.binder().is(Binder.Kind.FREE)) {
        admitFree(use.binder(), use.span(), "free variables");
      } else if (use.binder().is(Binder.Kind.DEFINITION)) {
        admitDefinition(use);
      }
    } else if (e instanceof Const c) {
      admit(c.constant(), c.span());
    }
  }

  private void admit(Constant constant, Span span) {
    if (constant instanceof Builtin builtin) {
      if (builtin.usesReferences()) {
        String negation = builtin == Builtin.GET ? " To negate a boolean, write `not`." : "";
        requireImperative(span, "`" + builtin.spelling() + "` works on references." + negation);
      }
    } else if (constant instanceof Constant.Foreign foreign && foreign.member().needsImperative()) {
      String name = foreign.member().spelling();
      requireImperative(span, "`" + name + "` returns a generic container that may be mutable.");
    } else if (constant instanceof Constant.Ascription ascription) {
      if (ascription.type().has(Type.Feature.CYCLE)) {
        require(Rules.Extension.RECURSIVE_TYPES, span, "recursive types");
      }
      if (ascription.type().has(Type.Feature.OBJECT)) {
        require(Rules.Extension.OBJECTS, span, "objects");
      }
    } else if (constant instanceof Constant.ObjectOf
        || constant instanceof Constant.Select
        || constant instanceof Constant.Update) {
      require(
          Rules.Extension.OBJECTS,
          span,
          "objects",
          "A Java method takes its receiver as an argument, as in `Order.total o`.");
    }
  }

  private void admitFree(Binder variable, Span span, String what) {
    require(Rules.Extension.FREE_VARIABLES, span, what);
    free.put(variable.name(), variable);
  }

  private void admitDefinition(Var use) {
    Binder name = use.binder();
    if (members.contains(name)) {
      namesAMember = true;
    } else if (!definitions.containsKey(name)) {
      Export export = library.exportOf(name);
      definitions.put(name, export == null ? ANYTHING : imported(use, export));
    }
  }

  private Type imported(Var use, Export export) {
    Type type = export.typing().type();
    if (export.imperative() && !imperative && type.has(Type.Feature.VARIABLE)) {
      throw Rejection.unsupported(
          use.span(),
          "`"
              + use.binder()
              + "` is imperative, and its type has variables: "
              + TypePrinter.forMessage().print(type),
          "Without the value restriction it could make a polymorphic reference.",
          "Make this definition imperative too, or declare a type without variables for that one.");
    }
    if (!export.typing().free().isEmpty()) {
      type = closed(use, export.typing());
    }
    Typing admitted = rules.admit(Typing.closed(type), budget);
    if (admitted == null && type.has(Type.Feature.FORALL) && Quantifiers.isRank1(type)) {
      admitted = rules.admit(Typing.closed(Quantifiers.prenex(type, budget)), budget);
    }
    if (admitted == null) {
      throw Rejection.unsupported(
          use.span(),
          "`"
              + use.binder()
              + "` has a type that "
              + system
              + " lacks: "
              + TypePrinter.forMessage().print(export.typing()),
          "Use " + export.system() + " here too, or declare a simpler type for it.");
    }
    return admitted.type();
  }

  /** An open definition is a function of its free variables, each given once for each conjunct. */
  private Type closed(Var use, Typing typing) {
    List<Type> conjuncts = new ArrayList<>();
    List<Binder> arguments = new ArrayList<>();
    Iterator<String> names = typing.free().iterator();
    for (Type assumption : typing.assumptions()) {
      Binder variable = library.free(names.next());
      admitFree(variable, use.span(), "free variables, and `" + use.binder() + "` has some");
      conjuncts.addAll(assumption.conjuncts());
      arguments.addAll(Collections.nCopies(assumption.conjuncts().size(), variable));
    }
    openDefinitions.put(use.binder(), arguments);
    return Type.arrows(conjuncts, typing.result());
  }

  private Expr supplied(Var use) {
    List<Binder> variables = openDefinitions.getOrDefault(use.binder(), List.of());
    return Terms.apply(
        use.span(), use, variables.stream().<Expr>map(y -> new Var(use.span(), y)).toList());
  }

  private void require(Rules.Extension extension, Span span, String what, String... more) {
    if (!rules.has(extension)) {
      List<String> advice = new ArrayList<>(List.of(more));
      advice.add(0, "They exist in " + Systems.having(extension) + ".");
      throw Rejection.unsupported(
          span, system + " has no " + what + ".", advice.toArray(String[]::new));
    }
  }

  private void requireImperative(Span span, String why) {
    if (!imperative) {
      throw Rejection.unsupported(
          span,
          why,
          "That needs @Typed(imperative = true), in one of "
              + Systems.having(Rules.Extension.REFERENCES)
              + ".");
    }
  }
}

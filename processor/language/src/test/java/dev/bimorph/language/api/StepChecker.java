package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds one printed step against the rule that it names. It sees nothing but the text. */
final class StepChecker {
  private final PrintedStep step;
  private final List<PrintedStep> premises;
  private final Expr term;

  private StepChecker(PrintedStep step) {
    this.step = step;
    this.premises = step.premises();
    List<String> parameters =
        step.context().keySet().stream().filter(name -> !name.startsWith("?")).toList();
    Expr closed =
        LoneTerm.read(
                parameters.stream()
                        .map(name -> "fun " + name + " -> ")
                        .collect(Collectors.joining())
                    + step.term(),
                Typer.withJdk(new Library()))
            .term();
    require(closed != null, "the context closes the term");
    for (int i = 0; i < parameters.size(); i++) {
      closed = ((Expr.Lam) closed).body();
    }
    this.term = closed;
  }

  /** Checks a step and all above it, and adds their rules to {@code rules}. */
  static void checkAll(PrintedStep step, Set<String> rules) {
    rules.add(step.rule());
    new StepChecker(step).check();
    step.premises().forEach(premise -> checkAll(premise, rules));
  }

  private void require(boolean holds, String what) {
    assertWithMessage("%s, in%s", what, step.line()).that(holds).isTrue();
  }

  private void check() {
    switch (step.rule().toUpperCase(Locale.ROOT)) {
      case "VAR", "VARP" -> variable();
      case "CON", "PROD", "PROJ", "INJ", "IF" -> constant();
      case "->I", "ABS", "ABSVAC" -> abstraction((Expr.Lam) term);
      case "->E", "APP", "APPL" -> application((Expr.App) term);
      case "INST", "TAPP", "SPC" -> instance();
      case "GEN", "TABS" -> generalisation();
      case "LET" -> let((Expr.Let) term);
      case "CASE" -> match((Expr.Construct) term);
      case "TRY" -> attempt((Expr.Construct) term);
      case "OBJECT", "SELECT", "UPDATE" -> object((Expr.Construct) term);
      case "REC",
          "RECNI",
          "FIX",
          "FIX-M",
          "FIX-P",
          "LETREC",
          "LETREC-M",
          "LETREC-P",
          "RECP",
          "RECJ",
          "RECML",
          "RECVAC",
          "MONOFIX",
          "POLYFIX" ->
          recursion();
      default -> require(false, "the rule is known");
    }
  }

  private void variable() {
    PrintedStep.Entry entry = step.context().get(((Expr.Var) term).binder().toString());
    require(premises.isEmpty(), "a name has no premise");
    if (entry.needs().isEmpty()) {
      require(
          isInstance(step.type(), entry.type(), entry.type().freeVariables())
              || provides(entry.type(), step.type()),
          "the type is an instance of the scheme");
    } else {
      List<Type> fixed =
          new ArrayList<>(
              pair(entry.needs(), entry.needs().keySet(), entry.type()).freeVariables());
      fixed.removeAll(entry.bound());
      require(
          isInstance(
              pair(step.context(), entry.needs().keySet(), step.type()),
              pair(entry.needs(), entry.needs().keySet(), entry.type()),
              fixed),
          "the pair is an instance of the scheme");
    }
  }

  private void constant() {
    Symbol constant =
        term instanceof Expr.Construct construct
            ? construct.form()
            : ((Expr.Const) term).constant();
    Type general =
        constant instanceof Constant.Literal literal
            ? Type.of(literal.head())
            : constant instanceof Constant.ListOf list
                ? list.type()
                : constant instanceof Constant.Ascription to
                    ? Type.arrow(
                        to.type().isGround() && premises.get(0).type().is(Head.INT)
                            ? Type.INT
                            : to.type(),
                        to.type())
                    : constant instanceof Builtin operator
                            && (operator.isArithmetic() || operator.isComparison())
                            && !premises.isEmpty()
                        ? operator.typeAt(premises.get(0).type())
                        : ((Constant.OfFixedType) constant).type();
    requireParts(Exprs.children(term), Set.of());
    Map<Type, Type> images = new HashMap<>();
    require(
        matches(
            general,
            Type.arrows(premises.stream().map(PrintedStep::type).toList(), step.type()),
            images),
        "the constant has the operands' types and the result's");
  }

  private static boolean matches(Type general, Type type, Map<Type, Type> images) {
    return general.isVariable()
        ? same(images.computeIfAbsent(general, key -> type), type)
        : general.is(type.head())
            && IntStream.range(0, general.parts().size())
                .allMatch(i -> matches(general.part(i), type.part(i), images));
  }

  private void abstraction(Expr.Lam lambda) {
    requireParts(List.of(lambda.body()), Set.of(lambda.parameter().name()));
    PrintedStep.Entry parameter = premises.get(0).context().get(lambda.parameter().name());
    require(
        step.type().is(Head.ARROW) && same(step.type().part(1), premises.get(0).type()),
        "the result is the body's type");
    require(
        parameter == null
            || (provides(step.type().part(0), parameter.type()) && !step.rule().equals("ABSVAC")),
        "the parameter has the type that the body assumes");
  }

  private void application(Expr.App call) {
    int last = call.arguments().size() - 1;
    List<Expr> parts =
        new ArrayList<>(
            List.of(
                last == 0
                    ? call.function()
                    : new Expr.App(
                        call.span(), call.function(), call.arguments().subList(0, last))));
    parts.addAll(Collections.nCopies(premises.size() - 1, call.argument(last)));
    requireParts(parts, Set.of());
    Type function = premises.get(0).type();
    require(
        function.is(Head.ARROW) && same(function.part(1), step.type()),
        "the type is the function's result");
    require(
        provides(
            Type.intersection(premises.stream().skip(1).map(PrintedStep::type).toList()),
            function.part(0)),
        "the argument has each conjunct of the parameter");
  }

  private void instance() {
    PrintedStep general = premises.get(0);
    require(premises.size() == 1 && general.term().equals(step.term()), "the term stays");
    if (step.rule().equals("SPC") || !general.type().has(Type.Feature.FORALL)) {
      require(specialises(general, Set.of()), "the pair is a specialisation");
    } else {
      requireContext(general, Set.of());
      require(
          isInstance(step.type(), general.type(), general.type().freeVariables()),
          "the type is an instance");
    }
  }

  /**
   * Whether one substitution takes a premise's type to this step's, and what it needs of names to
   * what this step has.
   */
  private boolean specialises(PrintedStep general, Set<String> bound) {
    List<String> needed =
        general.context().keySet().stream()
            .filter(name -> !bound.contains(name) && !isScheme(general.context().get(name)))
            .toList();
    return step.context().keySet().containsAll(needed)
        && isInstance(
            pair(step.context(), needed, step.type()),
            pair(general.context(), needed, general.type()),
            List.of());
  }

  private void generalisation() {
    requireParts(List.of(term), Set.of());
    Type body = premises.get(0).type();
    requireGeneralised(step.type(), body, premises.get(0), Set.of());
  }

  /**
   * The scheme is the type with some variables quantified, none of which is free in the premise's
   * context.
   */
  private void requireGeneralised(Type scheme, Type type, PrintedStep premise, Set<String> except) {
    List<Type> quantified = new ArrayList<>(type.freeVariables());
    quantified.removeAll(scheme.freeVariables());
    require(same(scheme, Type.forall(quantified, type)), "the scheme quantifies the type");
    premise
        .context()
        .forEach(
            (name, entry) ->
                require(
                    except.contains(name) || Collections.disjoint(freeIn(entry), quantified),
                    "no variable of the context is quantified"));
  }

  private void let(Expr.Let let) {
    String name = let.binder().name();
    List<PrintedStep> definitions = premises.subList(0, premises.size() - 1);
    PrintedStep body = premises.get(definitions.size());
    requireTerms(
        Stream.concat(definitions.stream().map(each -> let.definition()), Stream.of(let.body()))
            .toList());
    requireContext(body, Set.of(name));
    require(same(step.type(), body.type()), "the type is the body's");
    PrintedStep.Entry entry = body.context().get(name);
    if (definitions.size() == 1) {
      requireScheme(entry, definitions.get(0), Set.of());
    } else {
      definitions.forEach(each -> requireContext(each, Set.of()));
      require(
          entry == null
              || provides(
                  Type.intersection(definitions.stream().map(PrintedStep::type).toList()),
                  entry.type()),
          "the definition has each conjunct of the name");
    }
  }

  /** What a later premise assumes of a name must follow from the name's definition. */
  private void requireScheme(PrintedStep.Entry entry, PrintedStep definition, Set<String> group) {
    if (entry != null && !entry.needs().isEmpty()) {
      require(same(entry.type(), definition.type()), "the pair has the definition's type");
      entry
          .needs()
          .forEach(
              (name, need) ->
                  require(
                      !definition.context().containsKey(name)
                          || provides(need.type(), definition.context().get(name).type()),
                      "the pair has the definition's needs"));
      requireContext(
          definition,
          Stream.concat(group.stream(), entry.needs().keySet().stream())
              .collect(Collectors.toSet()));
    } else if (entry != null) {
      requireContext(definition, group);
      requireGeneralised(entry.type(), definition.type(), definition, group);
    }
  }

  private void recursion() {
    List<Expr.Binding> group =
        term instanceof Expr.Rec rec ? rec.asGroup() : ((Expr.LetRec) term).group();
    Set<String> names =
        group.stream().map(member -> member.binder().name()).collect(Collectors.toSet());
    requireTerms(Exprs.children(term));
    for (int i = 0; i < group.size(); i++) {
      String name = group.get(i).binder().name();
      PrintedStep definition = premises.get(i);
      for (PrintedStep caller : premises.subList(0, group.size())) {
        if (caller.context().containsKey(name)) {
          calls(caller.context().get(name), definition, names);
        }
      }
      if (term instanceof Expr.LetRec) {
        requireScheme(premises.get(group.size()).context().get(name), definition, names);
      }
    }
    if (term instanceof Expr.LetRec) {
      require(same(step.type(), premises.get(group.size()).type()), "the type is the body's");
      requireContext(premises.get(group.size()), names);
    } else if (step.substitutions().isEmpty()) {
      require(specialises(premises.get(0), names), "the whole has an instance of the body's pair");
    } else {
      bimorphic(premises.get(0), names);
    }
  }

  /** What each rule lets the calls of a definition assume. */
  private void calls(PrintedStep.Entry assumed, PrintedStep definition, Set<String> group) {
    require(!step.rule().equals("RECVAC"), "nothing calls a vacuous definition");
    if (Set.of("FIX-M", "LETREC-M", "Monofix", "RECML").contains(step.rule())) {
      require(same(assumed.type(), definition.type()), "the calls have the body's type");
    } else if (isScheme(assumed)) {
      requireScheme(assumed, definition, group);
    } else {
      require(
          assumed.type().conjuncts().stream()
              .allMatch(call -> isInstance(call, definition.type(), List.of())),
          "each call has an instance of the body's type");
    }
  }

  /**
   * Tatsuta and Damiani: all calls have one instance of the body's type, and the whole has another.
   */
  private void bimorphic(PrintedStep body, Set<String> name) {
    requireContext(body, name);
    PrintedStep.Entry calls = body.context().get(name.iterator().next());
    require(
        calls == null
            || same(
                calls.type(),
                Quantifiers.substitute(body.type(), new HashMap<>(step.substitutions().get(0)))),
        "s1 gives the type of the calls");
    require(
        same(
            step.type(),
            Quantifiers.substitute(
                body.type(),
                new HashMap<>(step.rule().equals("rec") ? step.substitutions().get(1) : Map.of()))),
        "s2 gives the type of the whole");
    step.context()
        .values()
        .forEach(
            entry ->
                require(
                    Collections.disjoint(freeIn(entry), step.substitutions().get(0).keySet()),
                    "s1 leaves the context alone"));
  }

  private void match(Expr.Construct match) {
    requireTerms(Exprs.children(match));
    requireContext(premises.get(0), Set.of());
    Iterator<PrintedStep> rest = premises.listIterator(1);
    for (Form.Case.Arm arm : ((Form.Case) match.form()).arms()) {
      for (Type wanted : arm.guarded() ? List.of(Type.BOOL, step.type()) : List.of(step.type())) {
        PrintedStep part = rest.next();
        require(same(part.type(), wanted), "an arm has the type of the whole");
        requireContext(
            part, arm.pattern().binders().stream().map(Binder::name).collect(Collectors.toSet()));
        pattern(arm.pattern(), premises.get(0).type(), part);
      }
    }
  }

  private void attempt(Expr.Construct attempt) {
    requireTerms(Exprs.children(attempt));
    for (int i = 0; i < premises.size(); i++) {
      require(same(premises.get(i).type(), step.type()), "a part has the type of the whole");
      requireContext(
          premises.get(i),
          attempt.operands().get(i).binders().stream()
              .map(Binder::name)
              .collect(Collectors.toSet()));
    }
  }

  private void pattern(Pattern pattern, Type type, PrintedStep arm) {
    if (pattern instanceof Pattern.Name name) {
      PrintedStep.Entry entry = arm.context().get(name.binder().name());
      require(
          entry == null || same(entry.type(), type) || isInstance(entry.type(), type, List.of()),
          "a pattern's name has the type of its place");
    } else if (pattern instanceof Pattern.Data || pattern instanceof Pattern.Value) {
      Map<Type, Type> images = new HashMap<>();
      require(
          type.body().isVariable()
              ? !type.isSimple()
              : matches(
                  pattern.constructorType().after(pattern.parts().size()), type.body(), images),
          "a pattern has the type of its place");
      for (int i = 0; i < pattern.parts().size() && !images.isEmpty(); i++) {
        pattern(
            pattern.parts().get(i),
            Quantifiers.substitute(
                pattern.constructorType().after(i).part(0), new HashMap<>(images)),
            arm);
      }
    }
  }

  private void object(Expr.Construct form) {
    requireTerms(Exprs.children(form));
    if (form.form() instanceof Form.Select select) {
      requireContext(premises.get(0), Set.of());
      require(
          same(member(premises.get(0).type(), select.label()), step.type()),
          "the type is the member's");
      return;
    }
    List<Form.ObjectMember> members =
        form.form() instanceof Form.ObjectOf object
            ? object.members()
            : List.of(
                form.form() instanceof Form.Update update
                    ? update.member()
                    : new Form.ObjectMember(
                        ((Placeholder.Copy) form.form()).labels().get(0), false));
    int first = premises.size() - members.size();
    require(first == 0 || same(premises.get(0).type(), step.type()), "an update keeps the type");
    for (int i = first; i < premises.size(); i++) {
      PrintedStep body = premises.get(i);
      Set<String> self =
          form.operands().get(i).binders().stream().map(Binder::name).collect(Collectors.toSet());
      requireContext(body, self);
      require(
          same(body.type(), member(step.type(), members.get(i - first).label())),
          "a member has its type");
      self.forEach(
          name ->
              require(
                  !body.context().containsKey(name)
                      || same(body.context().get(name).type(), step.type()),
                  "self has the object's type"));
    }
  }

  private static Type member(Type object, String label) {
    return object.part(object.head().labels().indexOf(label));
  }

  private void requireTerms(List<Expr> parts) {
    assertWithMessage("the premises of%s", step.line())
        .that(premises.stream().map(PrintedStep::term).toList())
        .isEqualTo(parts.stream().map(TermPrinter::print).toList());
  }

  private void requireParts(List<Expr> parts, Set<String> bound) {
    requireTerms(parts);
    premises.forEach(premise -> requireContext(premise, bound));
  }

  /**
   * A premise assumes nothing that its conclusion does not, but for the names that the step binds.
   */
  private void requireContext(PrintedStep premise, Set<String> bound) {
    premise
        .context()
        .forEach(
            (name, entry) -> {
              PrintedStep.Entry outer = step.context().get(name);
              require(
                  bound.contains(name)
                      || (outer != null
                          && (outer.text().equals(entry.text())
                              || provides(outer.type(), entry.type()))),
                  "the context has " + name);
            });
  }

  private static boolean isScheme(PrintedStep.Entry entry) {
    return !entry.needs().isEmpty() || entry.type().is(Head.FORALL);
  }

  private static List<Type> freeIn(PrintedStep.Entry entry) {
    return pair(entry.needs(), entry.needs().keySet(), entry.type()).freeVariables().stream()
        .filter(variable -> !entry.bound().contains(variable))
        .toList();
  }

  private static Type pair(
      Map<String, PrintedStep.Entry> context, Collection<String> names, Type type) {
    return Type.arrows(names.stream().map(name -> context.get(name).type()).toList(), type);
  }

  private static boolean provides(Type offered, Type wanted) {
    return wanted.conjuncts().stream()
        .allMatch(conjunct -> offered.conjuncts().stream().anyMatch(each -> same(each, conjunct)));
  }

  /** A variable that both sides take as a parameter can only stay itself. */
  private static boolean same(Type one, Type other) {
    List<Type> fixed = Type.arrow(one, other).freeVariables();
    return TypeComparison.isRenaming(
        Typing.closed(Type.arrows(fixed, one)), Typing.closed(Type.arrows(fixed, other)));
  }

  private static boolean isInstance(Type specific, Type general, List<Type> fixed) {
    return TypeComparison.isInstance(
        Typing.closed(Type.arrows(fixed, specific.body())),
        Typing.closed(Type.arrows(fixed, general.body())));
  }
}

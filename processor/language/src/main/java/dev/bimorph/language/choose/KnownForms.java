package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Forms;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows through a term what Java has declared, so that a class that is known stays known. To a
 * term's type every form of a sealed interface is the same, but in {@code function Clash (Overlap _
 * _ as o) -> o.text} this knows that {@code o} is an {@code Overlap}.
 */
public final class KnownForms {
  private final JavaClasses java;
  private final Library library;
  private final Function<Expr, @Nullable JavaType> ofCall;
  private final Map<Binder, Supplier<@Nullable JavaType>> names = new HashMap<>();
  private final List<Expr.Construct> matches = new ArrayList<>();
  private final Set<Binder> asked = new HashSet<>();
  private final Map<Binder, JavaType> found = new HashMap<>();

  /**
   * {@code ofCall} gives the declared result of a call that is still a choice, once that is known.
   */
  KnownForms(
      List<DefinitionToType> group, Library library, Function<Expr, @Nullable JavaType> ofCall) {
    this.java = group.get(0).java();
    this.library = library;
    this.ofCall = ofCall;
    group.forEach(goal -> Exprs.forEach(goal.term(), this::noteNames));
  }

  /**
   * Each pattern's family has only the forms that can stand there, so that no arm is missed for the
   * others.
   */
  public static List<DefinitionToType> withNarrowFamilies(
      List<DefinitionToType> group, Library library) {
    KnownForms forms = new KnownForms(group, library, call -> null);
    return forms.matches.stream().anyMatch(forms::mayKnowAForm)
        ? DefinitionToType.mapTerms(group, forms::narrowed)
        : group;
  }

  /** Spares most terms the copy: nothing is known of the matched value, and no record is nested. */
  private boolean mayKnowAForm(Expr.Construct match) {
    for (Form.Case.Arm arm : ((Form.Case) match.form()).arms()) {
      for (Pattern part : arm.pattern().parts()) {
        if (part.hasRecord(record -> true)) {
          return true;
        }
      }
    }
    return of(match.operand(0)) != null;
  }

  private Expr narrowed(Expr term) {
    Expr inner = Exprs.mapChildren(term, this::narrowed);
    if (!(term instanceof Expr.Construct e && e.form() instanceof Form.Case match)) {
      return inner;
    }
    JavaType matched = of(e.operand(0));
    List<Form.Case.Arm> arms =
        match.arms().stream()
            .map(arm -> new Form.Case.Arm(narrowed(arm.pattern(), matched), arm.guarded()))
            .toList();
    return Constructs.with(e, new Form.Case(arms), Exprs.children(inner));
  }

  private Pattern narrowed(Pattern pattern, @Nullable JavaType known) {
    List<Pattern> parts =
        IntStream.range(0, pattern.parts().size())
            .mapToObj(i -> narrowed(pattern.parts().get(i), partOf(pattern, i, known)))
            .toList();
    if (pattern instanceof Pattern.Foreign record
        && known instanceof JavaType.Named named
        && Forms.familyOf(named.declaration()) != null) {
      return new Pattern.Foreign(
          record.span(),
          record.deconstructor().among(SealedTypes.keysOf(named.declaration())),
          parts);
    }
    return pattern.with(parts);
  }

  /**
   * The form that a value is known to have, or the elements of so many lists around it; else null.
   */
  static @Nullable ClassDeclaration formIn(@Nullable JavaType known, int depth) {
    return depth > 0
        ? formIn(elementOf(known), depth - 1)
        : known instanceof JavaType.Named named && SealedTypes.isForm(named.declaration())
            ? named.declaration()
            : null;
  }

  private void noteNames(Expr term) {
    if (term instanceof Expr.Let let) {
      names.put(let.binder(), () -> of(let.definition()));
    } else if (term instanceof Expr.Construct e && e.form() instanceof Form.Case match) {
      matches.add(e);
      match.arms().forEach(arm -> noteNames(arm.pattern(), () -> of(e.operand(0))));
    } else if (term instanceof Expr.App call) {
      List<Type> parameters = parametersOfPrelude(call);
      for (int i = 0; i < parameters.size(); i++) {
        Type wanted = parameters.get(i);
        for (Expr given = call.argument(i);
            given instanceof Expr.Lam lambda && wanted.is(Head.ARROW);
            given = lambda.body(), wanted = wanted.part(1)) {
          Type passed = wanted.part(0);
          names.put(lambda.parameter(), () -> at(passed, call));
        }
      }
    }
  }

  private void noteNames(Pattern pattern, Supplier<@Nullable JavaType> known) {
    if (pattern instanceof Pattern.Name name) {
      Supplier<@Nullable JavaType> alternative = names.get(name.binder());
      names.put(
          name.binder(),
          alternative == null
              ? known
              : () -> common(Arrays.asList(alternative.get(), known.get())));
    }
    for (int i = 0; i < pattern.parts().size(); i++) {
      int index = i;
      noteNames(pattern.parts().get(i), () -> partOf(pattern, index, known.get()));
    }
  }

  private @Nullable JavaType partOf(Pattern pattern, int index, @Nullable JavaType known) {
    if (pattern instanceof Pattern.Foreign record) {
      ClassDeclaration owner = java.find(record.deconstructor().owner());
      JavaType declared = owner == null ? null : owner.components().get(index).result();
      return declared != null
              && known instanceof JavaType.Named named
              && named.declaration().equals(owner)
          ? upper(declared.substitute(named.substitution()))
          : declared;
    } else if (pattern instanceof Pattern.As named && index == 1) {
      JavaType own = classOf(named.whole());
      return own != null ? own : known;
    } else if (pattern instanceof Pattern.Data data
        && !(data.constructor() == Builtin.CONS && index == 1)) {
      boolean isPair =
          data.constructor() == Builtin.PAIR
              && known != null
              && known.is("dev.bimorph.Pair")
              && known.parts().size() == 2;
      return isPair
          ? upper(requireNonNull(known).parts().get(index))
          : data.constructor() == Builtin.CONS || data.constructor() == Builtin.SOME
              ? elementOf(known)
              : null;
    }
    return known;
  }

  private @Nullable JavaType classOf(Pattern pattern) {
    ClassDeclaration owner =
        pattern instanceof Pattern.Foreign record
            ? java.find(record.deconstructor().owner())
            : null;
    return owner != null
        ? named(owner)
        : pattern instanceof Pattern.Or
            ? common(pattern.parts().stream().<@Nullable JavaType>map(this::classOf).toList())
            : null;
  }

  /**
   * What Java would know of a term's value, where that may be more than its type says; else null.
   */
  @Nullable JavaType of(Expr term) {
    JavaType declared = ofCall.apply(term);
    if (declared != null) {
      return declared;
    } else if (term instanceof Expr.Var use) {
      return of(use.binder());
    } else if (term instanceof Expr.Let let) {
      return of(let.body());
    } else if (term instanceof Expr.App call) {
      Export export =
          parametersOfPrelude(call).isEmpty()
              ? null
              : library.exportOf(((Expr.Var) call.function()).binder());
      return export == null
          ? null
          : at(export.typing().type().after(call.arguments().size()), call);
    }
    Symbol form =
        term instanceof Expr.Construct e
            ? e.form()
            : term instanceof Expr.Const c && c.constant().arity() == 0 ? c.constant() : null;
    List<Expr> operands = Exprs.children(term);
    if (form instanceof Constant.Foreign constant) {
      return resultOf(constant.member());
    } else if (form instanceof Constant.Ascription ascription
        && Forms.namedBy(java, ascription.type()) == null) {
      return null;
    } else if (form == Builtin.IF || form instanceof Constant.ListOf) {
      JavaType common =
          common(
              operands.stream()
                  .skip(form == Builtin.IF ? 1 : 0)
                  .<@Nullable JavaType>map(this::of)
                  .toList());
      return form == Builtin.IF ? common : listOf(common);
    } else if (form == Builtin.CONS) {
      boolean isLast = operands.get(1) instanceof Expr.Const c && c.constant() == Builtin.NIL;
      return listOf(
          isLast
              ? of(operands.get(0))
              : common(Arrays.asList(of(operands.get(0)), elementOf(of(operands.get(1))))));
    } else if (form == Builtin.PAIR) {
      ClassDeclaration pair = java.find(new JavaClass("dev.bimorph", List.of("Pair"), true, true));
      return pair == null
          ? null
          : new JavaType.Named(
              pair,
              operands.stream()
                  .map(part -> Objects.requireNonNullElse(of(part), JavaType.Unknown.TYPE))
                  .toList());
    }
    return form == Builtin.HD
        ? elementOf(of(operands.get(0)))
        : form == Builtin.TL ? of(operands.get(0)) : null;
  }

  /** What is found stays true, and a name that depends on itself is unknown. */
  private @Nullable JavaType of(Binder name) {
    Supplier<@Nullable JavaType> source = names.get(name);
    if (source != null && !found.containsKey(name) && asked.add(name)) {
      Optional.ofNullable(source.get()).ifPresent(known -> found.put(name, known));
      asked.remove(name);
    }
    return found.get(name);
  }

  private @Nullable JavaType resultOf(JavaMember member) {
    Type ascribed = Forms.sourceOf(member);
    if (ascribed != null) {
      JavaType known = named(requireNonNull(Forms.namedBy(java, ascribed)));
      for (int i = 0; i < Forms.depthOf(ascribed); i++) {
        known = listOf(known);
      }
      return known;
    }
    MemberDeclaration declared = member.declaration();
    ClassDeclaration owner =
        declared == null && member.invocation() == JavaMember.Invocation.CONSTANT
            ? java.find(member.owner())
            : null;
    return declared != null
        ? declared.result()
        : owner != null && owner.constants().contains(member.name()) ? named(owner) : null;
  }

  /** The parameters of a function of the prelude that is given all its arguments; else none. */
  private List<Type> parametersOfPrelude(Expr.App call) {
    Export export =
        call.function() instanceof Expr.Var name && library.isOfPrelude(name.binder())
            ? library.exportOf(name.binder())
            : null;
    List<Type> parameters = new ArrayList<>();
    for (Type rest = export == null ? Type.UNIT : export.typing().type();
        rest.is(Head.ARROW);
        rest = rest.part(1)) {
      parameters.add(rest.part(0));
    }
    return parameters.size() == call.arguments().size() ? parameters : List.of();
  }

  /**
   * A polymorphic function has no values of a type variable but those that it is given. So if
   * {@code xs} are circles, then so are the elements of {@code filter p xs}, and what {@code p} is
   * called on.
   */
  private @Nullable JavaType at(Type type, Expr.App call) {
    if (!type.isVariable()) {
      return type.is(Head.LIST) || type.is(Head.OPTIONAL) ? listOf(at(type.part(0), call)) : null;
    }
    List<@Nullable JavaType> sources = new ArrayList<>();
    List<Type> parameters = parametersOfPrelude(call);
    for (int i = 0; i < parameters.size(); i++) {
      Type given = parameters.get(i);
      Expr argument = call.argument(i);
      for (; given.is(Head.ARROW); given = given.part(1)) {
        argument = argument instanceof Expr.Lam lambda ? lambda.body() : null;
      }
      if (given.nodes().contains(type)) {
        JavaType known = argument == null ? null : of(argument);
        for (; given.is(Head.LIST); given = given.part(0)) {
          known = elementOf(known);
        }
        sources.add(given.isVariable() ? known : null);
      }
    }
    return common(sources);
  }

  /** The nearest class of a family that all have. */
  private @Nullable JavaType common(List<@Nullable JavaType> all) {
    if (all.isEmpty() || !all.stream().allMatch(JavaType.Named.class::isInstance)) {
      return null;
    } else if (all.stream().distinct().count() == 1) {
      return all.get(0);
    }
    List<ClassDeclaration> classes =
        all.stream().map(each -> ((JavaType.Named) requireNonNull(each)).declaration()).toList();
    return classes.get(0).withSupertypes().stream()
        .filter(
            above ->
                SealedTypes.isForm(above)
                    && classes.stream().allMatch(each -> Supertypes.isSubclass(each, above)))
        .reduce((a, b) -> Supertypes.isSubclass(b, a) ? b : a)
        .map(KnownForms::named)
        .orElse(null);
  }

  private static JavaType named(ClassDeclaration type) {
    return new JavaType.Named(
        type, Collections.nCopies(type.parameters().size(), JavaType.Unknown.TYPE));
  }

  private @Nullable JavaType listOf(@Nullable JavaType element) {
    ClassDeclaration list = element == null ? null : java.find(JavaClass.of(List.class));
    return list == null ? null : new JavaType.Named(list, List.of(element));
  }

  private static @Nullable JavaType elementOf(@Nullable JavaType container) {
    boolean hasElements =
        container instanceof JavaType.ArrayOf
            || (container != null
                && container.parts().size() == 1
                && Stream.of("List", "Optional", "Set", "Collection")
                    .anyMatch(name -> container.is("java.util." + name)));
    return hasElements ? upper(requireNonNull(container).parts().get(0)) : null;
  }

  private static @Nullable JavaType upper(JavaType argument) {
    return argument instanceof JavaType.Wildcard wildcard ? wildcard.upper() : argument;
  }
}

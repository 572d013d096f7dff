package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.calls.DefaultOverload;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives every choice of a group its default, before any inference. If the group then has a type,
 * and javac would call the same overloads at that type, no other choice was possible. So a program
 * that needs only defaults is inferred once.
 *
 * <p>Before: {@code fun x -> Math.abs x}, with four overloads. After: the same with the constant
 * {@code Math.abs(int)}. An operator is left as it is, since it already has its type on {@code
 * int}.
 */
final class Defaults {
  private final JavaClasses java;
  private final boolean hasObjects;
  private final List<DefinitionToType> group;
  private final boolean isImperative;
  private @Nullable Builtin ofBang;

  /** A name that was bound with a type counts as ascribed wherever it is an argument. */
  private final Map<Binder, Type> ascribed = new HashMap<>();

  private final IdentityHashMap<Expr, JavaMember> members = new IdentityHashMap<>();

  /** The overloads that the types could overrule. */
  private final Set<Constant> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The operands of Java's calls without their lambdas, and the binders of those lambdas. */
  private final Set<Expr> callbacks = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Binder> callbackBinders = new HashSet<>();

  private boolean isComplete = true;

  /** {@code isImperative} is whether the group asks for the value restriction outright. */
  Defaults(List<DefinitionToType> group, boolean hasObjects, boolean isImperative) {
    this.group = group;
    this.isImperative = isImperative;
    this.java = group.get(0).java();
    this.hasObjects = hasObjects;
  }

  /** Whether each choice in the terms so far had a default. */
  boolean isComplete() {
    return isComplete;
  }

  /** The default of a call in the terms so far, or null. */
  @Nullable JavaMember of(Expr call) {
    return members.get(call);
  }

  /** The default of {@code !}. */
  Builtin ofBang() {
    if (ofBang == null) {
      boolean hasReferences =
          isImperative
              || group.stream()
                  .anyMatch(
                      goal ->
                          Exprs.anyConstant(
                              goal.term(),
                              symbol -> symbol == Builtin.REF || symbol == Builtin.SET));
      ofBang = hasReferences ? Builtin.GET : Builtin.NOT;
    }
    return ofBang;
  }

  /** Most terms name no member, and are not copied. */
  Expr in(Expr term) {
    return Exprs.anyConstant(
            term,
            symbol ->
                symbol instanceof Placeholder
                    || symbol instanceof Form.Select
                    || symbol == Builtin.GET
                    || hasUnqualified(symbol))
        ? rewrite(term)
        : term;
  }

  private static boolean hasUnqualified(Symbol symbol) {
    boolean found = false;
    if (symbol instanceof Form.Case match) {
      for (Form.Case.Arm arm : match.arms()) {
        found |= hasUnqualified(arm.pattern());
      }
    }
    return found;
  }

  private static boolean hasUnqualified(Pattern pattern) {
    boolean found = pattern instanceof Pattern.Unqualified;
    for (Pattern part : pattern.parts()) {
      found |= hasUnqualified(part);
    }
    return found;
  }

  private Expr rewrite(Expr term) {
    OverloadSet set = WrittenCall.overloadsIn(term);
    if (set != null) {
      return call(term, set, requireNonNull(WrittenCall.of(term)));
    } else if (term instanceof Expr.Const c && c.constant() == Placeholder.Hole.HOLE) {
      isComplete = false;
    } else if (term instanceof Expr.Let let
        && let.definition() instanceof Expr.Construct definition
        && definition.form() instanceof Constant.Ascription ascription) {
      ascribed.put(let.binder(), ascription.type());
    }
    Expr inner = Exprs.mapChildren(term, this::rewrite);
    if (inner instanceof Expr.Construct e && e.form() == Placeholder.ByType.BIND) {
      return BindChoice.spelledOut(e, false);
    } else if (inner instanceof Expr.Construct e
        && (e.form() instanceof Placeholder.ByType || hasUnqualified(e.form()))) {
      isComplete = false;
      return e;
    }
    if (inner instanceof Expr.Construct bang
        && bang.form() == Builtin.GET
        && ofBang() == Builtin.NOT) {
      return Constructs.of(bang.span(), bang.head(), Builtin.NOT, Exprs.children(bang));
    }
    if (!(inner instanceof Expr.Construct e
        && (e.form() instanceof Form.Select || e.form() instanceof Placeholder))) {
      return inner;
    }
    // A receiver is an object by default, where the system has objects.
    isComplete &= hasObjects;
    if (e.form() instanceof Placeholder.MethodCall call) {
      return Constructs.apply(
          e.span(),
          Constructs.selection(
              e.operand(0).span().to(e.head()), e.head(), e.operand(0), call.name()),
          List.of(Constructs.tuple(e.head(), Exprs.children(e).subList(1, call.arity()))));
    }
    return e.form() instanceof Placeholder.Copy copy
        ? Constructs.updates(e.span(), copy, e.operands())
        : e;
  }

  private void noteCallback(Expr operand) {
    Expr body = operand;
    for (; body instanceof Expr.Lam lambda; body = lambda.body()) {
      callbackBinders.add(lambda.parameter());
    }
    callbacks.add(body);
  }

  private Expr call(Expr term, OverloadSet set, WrittenCall written) {
    Span name =
        term instanceof Expr.App call
            ? call.function().span()
            : term instanceof Expr.Construct e ? e.head() : term.span();
    List<Expr> arguments = new ArrayList<>(written.operands());
    arguments.forEach(this::noteCallback);
    arguments.replaceAll(this::rewrite);
    List<JavaType> views = arguments.stream().map(this::plainView).toList();
    JavaMember member = DefaultOverload.of(java, set, written, views, name).orElse(null);
    // What a `null` is depends on the member, and only a choice finds out.
    if (member == null
        || written.passesNull()
        || IntStream.range(0, arguments.size()).anyMatch(written::isNull)) {
      isComplete = false;
      return term;
    }
    members.put(term, member);
    // Only a choice finds out whether Java passes a box there, which may mean another overload.
    boolean takesFromJava =
        (callbacks.contains(term) && arguments.size() < member.parameters().size())
            || written.operands().stream()
                .anyMatch(
                    each -> each instanceof Expr.Var use && callbackBinders.contains(use.binder()));
    isComplete &= member.rivals().isEmpty() || !takesFromJava;
    // The types may show that its container holds no variable, and then the definition is pure.
    isComplete &= isImperative || !member.needsImperative();
    Constant chosen = new Constant.Foreign(member);
    if (mayBeOverruled(member, arguments)) {
      doubtful.add(chosen);
    }
    boolean dropsUnit = member.parameters().isEmpty() && written.isUnit(0);
    return Constructs.apply(
        term.span(),
        new Expr.Const(name, chosen),
        dropsUnit ? arguments.subList(1, arguments.size()) : arguments);
  }

  /**
   * Nothing is more specific than a parameter of just the argument's type, unless Java sees a box
   * there.
   */
  private static boolean mayBeOverruled(JavaMember chosen, List<Expr> arguments) {
    MemberDeclaration member = requireNonNull(chosen.declaration());
    boolean hasRival =
        member.spreadFrom() != null
            || chosen.rivals().stream()
                .anyMatch(
                    rival ->
                        rival.arity() == member.arity()
                            && rival.hasReceiver() == member.hasReceiver());
    return hasRival
        && (!member.parameters().stream()
                .allMatch(type -> type instanceof JavaType.Primitive || type.is("java.lang.String"))
            || arguments.stream()
                .anyMatch(
                    argument -> declaredType(symbolOf(argument)) instanceof JavaType.Variable));
  }

  private static @Nullable Symbol symbolOf(Expr term) {
    return term instanceof Expr.Construct construct
        ? construct.form()
        : term instanceof Expr.Const c && c.constant().arity() == 0 ? c.constant() : null;
  }

  private static @Nullable JavaType declaredType(@Nullable Symbol symbol) {
    MemberDeclaration called =
        symbol instanceof Constant.Foreign foreign ? foreign.member().declaration() : null;
    return called == null ? null : called.result();
  }

  /**
   * What can be seen of an argument without inference: that it is a literal, a list, ascribed, or a
   * Java call's result.
   */
  private JavaType plainView(Expr argument) {
    Symbol symbol = symbolOf(argument);
    Type type = argument instanceof Expr.Var use ? ascribed.get(use.binder()) : null;
    if (symbol instanceof Constant.Literal literal) {
      type = Type.of(literal.head());
    } else if (symbol instanceof Constant.Foreign foreign) {
      type = foreign.type().after(foreign.arity());
    } else if (symbol instanceof Constant.ListOf || symbol == Builtin.NIL) {
      type = Builtin.NIL.type();
    } else if (symbol instanceof Constant.Ascription ascription) {
      type = ascription.type();
    }
    return type == null
        ? JavaType.Unknown.TYPE
        : JavaViews.ofResult(java, type, declaredType(symbol));
  }

  /** Whether javac is sure to call each default overload, at the types that this core has. */
  boolean areConfirmedBy(TypedGroup core) {
    List<Core> overruled = new ArrayList<>();
    for (Binding binding : doubtful.isEmpty() ? List.<Binding>of() : core.bindings()) {
      Cores.forEach(
          binding.definition(),
          part -> {
            if (part instanceof Core.Primitive partial
                ? doubtful.contains(partial.constant())
                : part instanceof Core.Operation call
                    && doubtful.contains(call.constant())
                    && !isJavasChoice(call)) {
              overruled.add(part);
            }
          });
    }
    return overruled.isEmpty();
  }

  private boolean isJavasChoice(Core.Operation call) {
    JavaMember member = ((Constant.Foreign) call.constant()).member();
    MemberDeclaration chosen = requireNonNull(member.declaration());
    List<JavaType> views =
        call.operands().stream()
            .map(
                operand ->
                    JavaViews.ofResult(
                        java,
                        operand.type(),
                        operand instanceof Core.Operation inner
                            ? declaredType(inner.constant())
                            : null))
            .toList();
    List<MemberDeclaration> all =
        Stream.concat(Stream.of(chosen, chosen.unspread()), member.rivals().stream())
            .filter(each -> each.arity() == chosen.arity())
            .distinct()
            .toList();
    Overloads.Resolution resolution = Overloads.resolve(java, all, views);
    // A record that is made right there would count with its own class, which its type hides.
    return resolution.isCertain()
        && resolution.best().equals(List.of(chosen))
        && views.stream()
            .noneMatch(
                view ->
                    view instanceof JavaType.Named named
                        && named.declaration().sort() == ClassDeclaration.Sort.SEALED_INTERFACE);
  }
}

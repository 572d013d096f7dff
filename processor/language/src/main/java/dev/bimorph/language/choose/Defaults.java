package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedGroup;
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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives every choice of a group its default, before any inference. If the group then has a type,
 * and javac would call the same overloads at that type, no other choice was possible. So a program
 * that needs only defaults is inferred once.
 */
final class Defaults {
  private final JavaClasses java;
  private final boolean hasObjects;

  /** A name that was bound with a type counts as ascribed wherever it is an argument. */
  private final Map<Binder, Type> ascribed = new HashMap<>();

  private final IdentityHashMap<Expr, JavaMember> members = new IdentityHashMap<>();

  /** The overloads that the types could overrule. */
  private final Set<Constant> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean isComplete = true;

  Defaults(JavaClasses java, boolean hasObjects) {
    this.java = java;
    this.hasObjects = hasObjects;
  }

  /** Whether each choice in the terms so far had a default. */
  boolean isComplete() {
    return isComplete;
  }

  /** The default of a member's name in the terms so far, or null. */
  @Nullable JavaMember of(Expr.Const name) {
    return members.get(name);
  }

  Expr in(Expr term) {
    Expr function = term instanceof Expr.App call ? call.function() : term;
    if (function instanceof Expr.Const name
        && name.constant() instanceof Constant.Overloaded overloaded) {
      List<Expr> arguments =
          new ArrayList<>(term instanceof Expr.App call ? call.arguments() : List.of());
      arguments.replaceAll(this::in);
      return call(term.span(), name, overloaded.members(), arguments);
    } else if (term instanceof Expr.Const c && c.constant() == Constant.Hole.HOLE) {
      isComplete = false;
    } else if (term instanceof Expr.Let let
        && let.definition() instanceof Expr.Construct definition
        && definition.form() instanceof Constant.Ascription ascription) {
      ascribed.put(let.binder(), ascription.type());
    }
    Expr inner = Exprs.mapChildren(term, this::in);
    if (inner instanceof Expr.Construct e
        && (e.form() instanceof Constant.Select || e.form() instanceof Constant.Copy)) {
      isComplete &= hasObjects;
      return e.form() instanceof Constant.Copy copy
          ? Constructs.updates(e.span(), copy, e.operands())
          : e;
    }
    return inner;
  }

  /** A member without parameters may be given {@code ()}, or nothing. */
  private Expr call(Span whole, Expr.Const name, OverloadSet set, List<Expr> arguments) {
    List<DefaultOverload.KnownArgument> known = new ArrayList<>();
    StringBuilder description = new StringBuilder();
    for (Expr argument : arguments) {
      known.add(describe(argument));
      description.append(known.get(known.size() - 1).description()).append(';');
    }
    JavaMember member =
        set.defaultFor(
                description.toString(),
                () -> DefaultOverload.among(java, set.candidates(), known, name.span()))
            .orElse(null);
    if (member == null) {
      isComplete = false;
      return Constructs.apply(whole, name, arguments);
    }
    members.put(name, member);
    Constant chosen = new Constant.Foreign(member);
    if (mayBeOverruled(requireNonNull(member.declaration()), member.rivals())) {
      doubtful.add(chosen);
    }
    boolean dropsUnit =
        member.parameters().isEmpty() && !known.isEmpty() && known.get(0).isUnitLiteral();
    return Constructs.apply(
        whole,
        new Expr.Const(name.span(), chosen),
        dropsUnit ? arguments.subList(1, arguments.size()) : arguments);
  }

  /**
   * Nothing is more specific than a parameter of just the argument's type. A list stays with its
   * varargs.
   */
  private static boolean mayBeOverruled(MemberDeclaration member, List<MemberDeclaration> rivals) {
    return !member.has(MemberDeclaration.Trait.VARARGS)
        && rivals.stream()
            .anyMatch(
                rival ->
                    rival.arity() == member.arity() && rival.hasReceiver() == member.hasReceiver())
        && !member.parameters().stream()
            .allMatch(type -> type instanceof JavaType.Primitive || type.is("java.lang.String"));
  }

  private DefaultOverload.KnownArgument describe(Expr argument) {
    Constant form =
        argument instanceof Expr.Construct construct
            ? construct.form()
            : argument instanceof Expr.Const c && c.constant().arity() == 0 ? c.constant() : null;
    Type type = argument instanceof Expr.Var use ? ascribed.get(use.binder()) : typeOf(form);
    Type result =
        form instanceof Constant.Foreign foreign ? foreign.type().after(foreign.arity()) : type;
    return new DefaultOverload.KnownArgument(
        type == null || type.is(Head.VARIABLE) ? null : type,
        result == null ? null : result.head().javaClass(),
        CallChoice.isUnit(argument));
  }

  private static @Nullable Type typeOf(@Nullable Constant form) {
    if (form instanceof Constant.Literal literal) {
      return Type.of(literal.head());
    } else if (form instanceof Constant.Foreign foreign
        && foreign.member().invocation() == JavaMember.Invocation.CONSTANT) {
      return foreign.type();
    } else if (form instanceof Constant.ListOf || form == Builtin.NIL) {
      return Builtin.NIL.type();
    }
    return form instanceof Constant.Ascription ascription ? ascription.type() : null;
  }

  /** Whether javac is sure to call each default overload, at the types that this core has. */
  boolean areConfirmedBy(TypedGroup core) {
    List<Core> overruled = new ArrayList<>();
    for (Binding binding : doubtful.isEmpty() ? List.<Binding>of() : core.bindings()) {
      Cores.forEach(
          binding.definition(),
          part -> {
            if (!isConfirmed(part)) {
              overruled.add(part);
            }
          });
    }
    return overruled.isEmpty();
  }

  private boolean isConfirmed(Core part) {
    if (part instanceof Core.Primitive partial) {
      return !doubtful.contains(partial.constant());
    } else if (!(part instanceof Core.Operation call && doubtful.contains(call.constant()))) {
      return true;
    } else {
      JavaMember member = ((Constant.Foreign) call.constant()).member();
      MemberDeclaration chosen = requireNonNull(member.declaration());
      List<JavaType> views =
          Cores.typesOf(call.operands()).stream()
              .map(type -> JavaViews.ofArgument(java, type))
              .toList();
      List<MemberDeclaration> all = new ArrayList<>(List.of(chosen));
      member.rivals().stream().filter(rival -> rival.arity() == chosen.arity()).forEach(all::add);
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
}

package dev.bimorph.language.infer;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;

/** The draft of each form of the core. */
public final class Drafts {
  /** For a type that is only assumed, or whose derivation is yet to come. */
  public static final Draft NONE_YET =
      builder -> {
        throw new IllegalStateException("a type without a derivation");
      };

  private Drafts() {}

  public static Draft variable(Span span, Binder name, Freezable type) {
    return builder -> new Core.Variable(span, name, builder.type(type));
  }

  /** A use of a definition with needs, which are given at the same instance as its type. */
  public static Draft variable(Span span, Binder name, List<Assumption> needs, Freezable type) {
    return builder ->
        new Core.Variable(
            span, name, builder.types(Assumption.types(needs)), List.of(), builder.type(type));
  }

  public static Draft constant(Expr.Const e, Freezable type) {
    Constant constant = (Constant) e.constant();
    return builder ->
        constant.arity() == 0
            ? new Core.Operation(e.span(), e.span(), constant, List.of(), builder.type(type))
            : new Core.Primitive(e.span(), constant, builder.type(type));
  }

  public static Draft lambda(Span span, Binder parameter, Freezable parameterType, Draft body) {
    return builder -> {
      Type from = builder.type(parameterType);
      Core inside = builder.fixing(from, body);
      return new Core.Lambda(span, parameter, inside, Type.arrow(from, inside.type()));
    };
  }

  public static Draft application(Span span, Draft function, List<Draft> arguments) {
    return builder -> {
      Core head = function.finish(builder);
      return new Core.Application(
          span, head, builder.all(arguments), head.type().after(arguments.size()));
    };
  }

  public static Draft let(Span span, Draft.Definition definition, Draft body) {
    return builder -> {
      int scope = builder.enter();
      Binding binding = builder.bind(definition);
      Core inside = body.finish(builder);
      builder.leave(scope);
      return new Core.Let(span, binding, inside);
    };
  }

  /** {@code use} is a draft of the name itself. */
  public static Draft rec(Span span, Draft.Recursion recursion, Draft use) {
    return builder -> {
      int scope = builder.enter();
      Group group = builder.bind(recursion);
      builder.leave(scope);
      return new Core.Rec(span, group, (Core.Variable) use.finish(builder));
    };
  }

  public static Draft letRec(Span span, Draft.Recursion recursion, Draft body) {
    return builder -> {
      int scope = builder.enter();
      Group group = builder.bind(recursion);
      Core inside = body.finish(builder);
      builder.leave(scope);
      return new Core.LetRec(span, group, inside);
    };
  }

  public static Draft generalisation(List<Node> variables, Draft term) {
    return variables.isEmpty()
        ? term
        : builder -> new Core.Generalisation(builder.types(variables), term.finish(builder));
  }

  public static Draft instance(Draft term, Freezable type) {
    return builder -> new Core.Instance(term.finish(builder), builder.type(type));
  }

  /** Each of {@code conjuncts} is a draft of the definition's name. */
  public static Draft conjunction(Draft.Definition definition, List<Draft> conjuncts) {
    return builder -> new Core.Conjunction(builder.bind(definition), builder.uses(conjuncts));
  }

  /** A {@code rec} whose definition never names it, and so gives it whatever type it has. */
  public static Draft vacuousRec(Expr.Rec rec, Draft definition) {
    return builder -> {
      Core term = definition.finish(builder);
      Binding binding = new Binding(rec.binder(), builder.over(term.type()), term);
      return new Core.Rec(
          rec.span(),
          new Group(Abstraction.NONE, List.of(binding)),
          new Core.Variable(rec.span(), rec.binder(), term.type()));
    };
  }
}

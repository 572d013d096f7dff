package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.ConstantTypes;
import dev.bimorph.language.infer.ConstructTyping;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.ValueRestriction;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.RigidVariables;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Damas and Milner's rules for everything but recursion. */
public abstract class TopDown implements Expr.Visitor<TypedTerm> {
  protected final InferenceContext context;
  protected final Graph graph;
  protected final ConstantTypes constants;
  private final ValueRestriction restriction = new ValueRestriction();

  /**
   * Binders are unique, so leaving a scope removes nothing. A type with generic nodes is a scheme.
   */
  private final Map<Binder, Node> environment = new HashMap<>();

  /** The types of the enclosing monomorphic binders, outermost first. */
  protected final List<Node> monomorphic = new ArrayList<>();

  protected TopDown(InferenceContext context, boolean regular) {
    this.context = context;
    this.graph = new Graph(context.budget(), regular, context.trace());
    this.constants = new ConstantTypes(graph);
  }

  /** Types a recursive group, and makes its names polymorphic from here on. */
  protected abstract Draft.Recursion bindGroup(List<Expr.Binding> group);

  /** Types definitions of a class. */
  protected TypedGroup definitions(List<DefinitionToType> group) {
    return publish(group, bindAll(group).members());
  }

  protected final Draft.Recursion bindAll(List<DefinitionToType> group) {
    return group.size() == 1
        ? new Draft.Recursion(List.of(bindLet(group.get(0).binder(), group.get(0).term())))
        : bindGroup(DefinitionToType.bindings(group));
  }

  /** Definitions that are bound already, with their declared types if those hold. */
  protected final TypedGroup publish(List<DefinitionToType> group, List<Draft.Definition> drafts) {
    List<Typing> inferred = new ArrayList<>();
    for (DefinitionToType goal : group) {
      Node scheme = schemeOf(goal.binder());
      Typing typing = Typing.closed(new Freezer().freeze(scheme));
      if (context.imperative()
          && !context.isTentative()
          && goal.declared() == null
          && isLeftOpen(scheme)) {
        throw new Rejection(new Problem.LeftOpen(goal.term().span(), typing.type()));
      }
      inferred.add(typing);
    }
    List<TypedGroup.Published> published = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      DefinitionToType goal = group.get(i);
      if (goal.declared() != null) {
        requireInstance(schemeOf(goal.binder()), goal.declared(), inferred.get(i));
      }
      published.add(goal.publish(inferred.get(i)));
    }
    return CoreBuilder.finish(drafts, published);
  }

  private boolean isLeftOpen(Node scheme) {
    return graph.variablesAbove(0, List.of(scheme)).stream()
        .anyMatch(variable -> variable.level() == Graph.OUTERMOST);
  }

  private void requireInstance(Node scheme, Declared declared, Typing inferred) {
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    Node wanted = new Importer(graph, rigid).of(declared.typing().type());
    if (!graph.unify(graph.instantiate(scheme), wanted)) {
      throw declared.fails(inferred, Problem.DeclarationFails.Reason.NOT_AN_INSTANCE);
    } else if (rigid.escaped()) {
      throw declared.fails(inferred, Problem.DeclarationFails.Reason.VALUE_RESTRICTION);
    }
    graph.leaveLevel();
  }

  protected TypedTerm infer(Expr term) {
    context.budget().spend(1);
    return term.accept(this);
  }

  /**
   * Unifies the blamed term's type with {@code expected}. Going under lambdas first sharpens
   * errors.
   */
  protected Draft check(Blame blame, Node expected) {
    if (blame.term() instanceof Expr.Lam lambda
        && !blame.isOfLink()
        && graph.expose(expected, Head.ARROW)) {
      enterMonomorphic(lambda.parameter(), expected.part(0));
      Draft body = check(blame.forBody(lambda.body()), expected.part(1));
      leaveMonomorphic(1);
      return Drafts.lambda(lambda.span(), lambda.parameter(), expected.part(0), body);
    }
    TypedTerm found = infer(blame.term());
    if (!blame.unify(graph, expected, found.type())) {
      throw blame.mismatch(graph, expected, found.type());
    }
    return found.draft();
  }

  /** VAR: a name has any instance of its scheme. */
  @Override
  public TypedTerm variable(Expr.Var e) {
    Node scheme = environment.get(e.binder());
    return occurrence(
        e,
        scheme != null
            ? graph.instantiate(scheme)
            : Importer.fresh(graph, context.imported(e.binder())));
  }

  protected static TypedTerm occurrence(Expr.Var e, Node type) {
    return new TypedTerm(type, Drafts.variable(e.span(), e.binder(), type));
  }

  @Override
  public final TypedTerm constant(Expr.Const e) {
    Node type = constants.typeOf(e.constant());
    return new TypedTerm(type, Drafts.constant(e, type));
  }

  /** ABS: x : t |- e : u gives fun x -> e : t -> u. */
  @Override
  public final TypedTerm lambda(Expr.Lam e) {
    Node t = graph.variable();
    enterMonomorphic(e.parameter(), t);
    TypedTerm u = infer(e.body());
    leaveMonomorphic(1);
    return new TypedTerm(
        graph.arrow(t, u.type()), Drafts.lambda(e.span(), e.parameter(), t, u.draft()));
  }

  /** APP: f : t -> u and a : t give f a : u. */
  @Override
  public TypedTerm application(Expr.App e) {
    TypedTerm function = infer(e.function());
    List<Draft> arguments = new ArrayList<>(e.arguments().size());
    Node rest = function.type();
    for (int i = 0; i < e.arguments().size(); i++, rest = rest.part(1)) {
      arguments.add(argument(e, i, function.type(), rest));
    }
    return new TypedTerm(rest, Drafts.application(e.span(), function.draft(), arguments));
  }

  /**
   * Checks an argument against {@code rest}, which is what the earlier ones left of {@code
   * function}.
   */
  protected final Draft argument(Expr.App call, int index, Freezable function, Node rest) {
    if (!graph.exposeAt(call.span(), rest, Head.ARROW)) {
      throw Blame.notAFunction(call, index, function);
    }
    return check(Blame.ofArgument(call, index), rest.part(0));
  }

  @Override
  public TypedTerm construct(Expr.Construct e) {
    // The scrutinee comes first, so that a pattern which does not fit it gets the blame.
    TypedTerm scrutinee = e.form() instanceof Form.Case ? infer(e.operand(0)) : null;
    ConstructTyping typing =
        scrutinee == null ? constants.typingOf(e) : constants.typingOfCase(e, scrutinee.type());
    List<Draft> operands = new ArrayList<>(e.operands().size());
    Node rest = typing.type();
    for (Expr.Operand operand : e.operands()) {
      operands.add(
          scrutinee != null && operands.isEmpty()
              ? scrutinee.draft()
              : operand(operand, rest.part(0)));
      rest = rest.part(1);
    }
    return new TypedTerm(rest, typing.draft(operands));
  }

  protected final Draft operand(Expr.Operand operand, Node expected) {
    Node body = expected;
    for (Binder binder : operand.binders()) {
      enterMonomorphic(binder, body.part(0));
      body = body.part(1);
    }
    Draft draft = check(Blame.of(operand), body);
    leaveMonomorphic(operand.binders().size());
    return draft;
  }

  /** LET: the name has the closure of its definition's type. */
  @Override
  public TypedTerm let(Expr.Let e) {
    Draft.Definition definition = bindLet(e.binder(), e.definition());
    return within(e, definition, infer(e.body()));
  }

  protected static TypedTerm within(Expr.Let e, Draft.Definition definition, TypedTerm body) {
    return new TypedTerm(body.type(), Drafts.let(e.span(), definition, body.draft()));
  }

  @Override
  public TypedTerm letRec(Expr.LetRec e) {
    Draft.Recursion group = bindGroup(e.group());
    return within(e, group, infer(e.body()));
  }

  protected static TypedTerm within(Expr.LetRec e, Draft.Recursion group, TypedTerm body) {
    return new TypedTerm(body.type(), Drafts.letRec(e.span(), group, body.draft()));
  }

  /** A whole {@code rec}, whose name the context takes at {@code type}. */
  protected static TypedTerm recAt(Expr.Rec e, Draft.Recursion group, Node type) {
    return new TypedTerm(
        type, Drafts.rec(e.span(), group, Drafts.variable(e.span(), e.binder(), type)));
  }

  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    graph.enterLevel();
    TypedTerm typed = infer(definition);
    graph.leaveLevel();
    return close(binder, typed, mayGeneralise(definition));
  }

  /** False if the value restriction holds, and the term is no value. */
  protected final boolean mayGeneralise(Expr definition) {
    return !context.imperative() || restriction.isValue(definition);
  }

  protected final boolean mayGeneralise(List<Expr.Binding> group) {
    return !context.imperative() || ValueRestriction.isValue(group);
  }

  /** Generalises a type, unless the value restriction forbids it, and binds a name to it. */
  protected final Draft.Definition close(Binder binder, TypedTerm definition, boolean isValue) {
    if (isValue) {
      graph.generalise(definition.type());
    } else {
      graph.lower(definition.type(), graph.level());
    }
    bind(binder, definition.type());
    return new Draft.Definition(binder, definition.type(), definition.draft(), isValue);
  }

  protected final Draft.Recursion closeAll(
      List<Expr.Binding> group, List<TypedTerm> definitions, boolean areValues) {
    List<Draft.Definition> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      members.add(close(group.get(i).binder(), definitions.get(i), areValues));
    }
    return new Draft.Recursion(members);
  }

  /** The drafts of a group, without binding its names. */
  protected static Draft.Recursion recursion(
      List<Expr.Binding> group, List<TypedTerm> definitions, boolean isPolymorphic) {
    List<Draft.Definition> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      members.add(
          new Draft.Definition(
              group.get(i).binder(),
              definitions.get(i).type(),
              definitions.get(i).draft(),
              isPolymorphic));
    }
    return new Draft.Recursion(members);
  }

  protected final List<TypedTerm> inferAll(List<Expr.Binding> group) {
    List<TypedTerm> definitions = new ArrayList<>();
    for (Expr.Binding member : group) {
      definitions.add(infer(member.definition()));
    }
    return definitions;
  }

  protected final void bind(Binder binder, Node type) {
    environment.put(binder, type);
  }

  protected final Node schemeOf(Binder binder) {
    return requireNonNull(environment.get(binder));
  }

  private void enterMonomorphic(Binder binder, Node type) {
    bind(binder, type);
    monomorphic.add(type);
  }

  protected final void leaveMonomorphic(int count) {
    for (int i = 0; i < count; i++) {
      monomorphic.remove(monomorphic.size() - 1);
    }
  }
}

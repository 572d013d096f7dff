package dev.bimorph.language.infer;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The types of constants and patterns, new at each use. */
public final class ConstantTypes {
  private final Graph graph;

  public ConstantTypes(Graph graph) {
    this.graph = graph;
  }

  /** For all but a {@code case}, whose type {@link ConstructTyping} makes from its patterns. */
  public Node typeOf(Symbol constant) {
    if (constant instanceof Constant.OfFixedType fixed) {
      return Importer.fresh(graph, fixed.type());
    } else if (constant instanceof Constant.Literal literal) {
      return graph.scalar(literal.head());
    } else if (constant instanceof Form.Try attempt) {
      Node result = graph.variable();
      List<Node> operands = new ArrayList<>(List.of(result));
      attempt
          .catches()
          .forEach(
              caught -> operands.add(graph.arrow(Importer.fresh(graph, caught.type()), result)));
      return graph.arrows(operands, result);
    } else if (constant instanceof Constant.ListOf list && list.isMixed()) {
      return Importer.fresh(graph, list.type());
    } else if (constant instanceof Constant.ListOf list) {
      Node element = graph.variable();
      return graph.arrows(
          Collections.nCopies(list.arity(), element), graph.node(Head.LIST, element));
    } else if (constant instanceof Constant.Ascription ascription) {
      Node type = Importer.fresh(graph, ascription.type());
      return graph.arrow(type, type);
    } else if (constant instanceof Form.ObjectOf object) {
      return object(object.members());
    } else if (constant instanceof Form.Select select) {
      Node member = graph.variable();
      return graph.arrow(graph.demanding(select.label(), member), member);
    }
    Form.ObjectMember updated = ((Form.Update) constant).member();
    Node member = graph.variable();
    Node object = graph.demanding(updated.label(), member);
    return graph.arrows(List.of(object, given(updated, object, member)), object);
  }

  /** The types of a construct and of its operands. */
  public ConstructTyping typingOf(Expr.Construct e) {
    return e.form() instanceof Form.Case
        ? typingOfCase(e, graph.variable())
        : new ConstructTyping(e, typeOf(e.form()), List.of());
  }

  /** The same for a {@code case}, whose patterns must fit a scrutinee of this type. */
  public ConstructTyping typingOfCase(Expr.Construct e, Node scrutinee) {
    Node result = graph.variable();
    List<Node> operands = new ArrayList<>(List.of(scrutinee));
    List<PatternDraft> patterns = new ArrayList<>();
    for (Form.Case.Arm arm : ((Form.Case) e.form()).arms()) {
      List<Node> names = new ArrayList<>();
      patterns.add(
          match(
              arm.pattern(),
              scrutinee,
              (name, type) -> {
                names.add(type);
                return new PatternDraft(name, List.of(), type, List.of());
              }));
      if (arm.guarded()) {
        operands.add(graph.arrows(names, graph.scalar(Head.BOOL)));
      }
      operands.add(graph.arrows(names, result));
    }
    return new ConstructTyping(e, graph.arrows(operands, result), patterns);
  }

  /**
   * Unifies a pattern's ML type with {@code matched}. {@code onName} gets each name with its type.
   */
  public PatternDraft match(
      Pattern pattern, Node matched, BiFunction<Pattern.Name, Node, PatternDraft> onName) {
    if (pattern instanceof Pattern.Name name) {
      return onName.apply(name, matched);
    }
    List<PatternDraft> parts = new ArrayList<>();
    if (pattern instanceof Pattern.Or) {
      Map<Binder, Node> first = new HashMap<>();
      for (Pattern alternative : pattern.parts()) {
        parts.add(match(alternative, matched, (name, type) -> alike(name, type, first, onName)));
      }
    } else if (pattern instanceof Pattern.As) {
      pattern.parts().forEach(part -> parts.add(match(part, matched, onName)));
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      Node constructor = Importer.fresh(graph, pattern.constructorType());
      Node result = constructor.after(pattern.parts().size());
      if (!graph.unifyAt(pattern.span(), matched, result)) {
        throw Failures.mismatch(
            graph, pattern.span(), Role.of(Role.Position.PATTERN), matched, result, null);
      }
      for (Pattern part : pattern.parts()) {
        parts.add(match(part, constructor.part(0), onName));
        constructor = constructor.part(1);
      }
    }
    return new PatternDraft(pattern, List.of(), matched, parts);
  }

  /** Only the first alternative binds a name. The others must give it the same type. */
  private PatternDraft alike(
      Pattern.Name name,
      Node type,
      Map<Binder, Node> first,
      BiFunction<Pattern.Name, Node, PatternDraft> onName) {
    Node earlier = first.putIfAbsent(name.binder(), type);
    if (earlier == null) {
      return onName.apply(name, type);
    } else if (!graph.unifyAt(name.span(), earlier, type)) {
      throw Failures.mismatch(
          graph,
          name.span(),
          Role.of(Role.Position.ALTERNATIVE, name.binder().name()),
          earlier,
          type,
          null);
    }
    return new PatternDraft(name, List.of(), type, List.of());
  }

  private Node object(List<Form.ObjectMember> members) {
    SortedMap<String, Node> types = new TreeMap<>();
    members.forEach(member -> types.put(member.label(), graph.variable()));
    Node object = graph.node(Head.object(types.keySet()), types.values().toArray(new Node[0]));
    List<Node> arguments = new ArrayList<>();
    members.forEach(m -> arguments.add(given(m, object, requireNonNull(types.get(m.label())))));
    return graph.arrows(arguments, object);
  }

  private Node given(Form.ObjectMember member, Node object, Node type) {
    return member.isMethod() ? graph.arrow(object, type) : type;
  }
}

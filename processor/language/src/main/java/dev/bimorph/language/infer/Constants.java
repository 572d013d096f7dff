package dev.bimorph.language.infer;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.problem.Role;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.types.Head;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The types of constants and patterns, new at each use. */
public final class Constants {
  private final Graph graph;

  public Constants(Graph graph) {
    this.graph = graph;
  }

  public Node typeOf(Constant constant) {
    if (constant instanceof Builtin builtin) {
      return Importer.fresh(graph, builtin.type());
    } else if (constant instanceof Constant.Literal literal) {
      return graph.scalar(literal.head());
    } else if (constant instanceof Constant.Foreign foreign) {
      return Importer.fresh(graph, foreign.member().type());
    } else if (constant instanceof Constant.Case eliminator) {
      Node scrutinee = graph.variable();
      return graph.arrow(scrutinee, armsOf(eliminator, scrutinee));
    } else if (constant instanceof Constant.ListOf list) {
      Node element = graph.variable();
      return graph.arrows(
          Collections.nCopies(list.arity(), element), graph.node(Head.LIST, element));
    } else if (constant instanceof Constant.Ascription ascription) {
      Node type = Importer.fresh(graph, ascription.type());
      return graph.arrow(type, type);
    } else if (constant instanceof Constant.ObjectOf object) {
      return object(object.members());
    } else if (constant instanceof Constant.Select select) {
      Node member = graph.variable();
      return graph.arrow(graph.demanding(select.label(), member), member);
    }
    Constant.Member updated = ((Constant.Update) constant).member();
    Node member = graph.variable();
    Node object = graph.demanding(updated.label(), member);
    return graph.arrows(List.of(object, given(updated, object, member)), object);
  }

  /** The type of an eliminator that has been given a scrutinee of this type. */
  public Node armsOf(Constant.Case eliminator, Node scrutinee) {
    Node result = graph.variable();
    List<Node> arguments = new ArrayList<>();
    for (Constant.Case.Arm arm : eliminator.arms()) {
      List<Node> names = new ArrayList<>();
      match(arm.pattern(), scrutinee, names);
      if (arm.guarded()) {
        arguments.add(graph.arrows(names, graph.scalar(Head.BOOL)));
      }
      arguments.add(graph.arrows(names, result));
    }
    return graph.arrows(arguments, result);
  }

  /** Unifies a pattern's ML type with {@code matched}, and adds the types of its names. */
  public void match(Pattern pattern, Node matched, List<Node> names) {
    if (pattern instanceof Pattern.Name) {
      names.add(matched);
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      Node constructor = constructorOf(pattern);
      Node result = constructor;
      for (int i = 0; i < pattern.parts().size(); i++) {
        result = result.part(1);
      }
      if (!graph.unify(matched, result)) {
        throw Failures.mismatch(
            graph, pattern.span(), Role.of(Role.Kind.PATTERN, ""), matched, result, null);
      }
      for (Pattern part : pattern.parts()) {
        match(part, constructor.part(0), names);
        constructor = constructor.part(1);
      }
    }
  }

  private Node constructorOf(Pattern pattern) {
    if (pattern instanceof Pattern.Data data) {
      return typeOf(data.constructor());
    } else if (pattern instanceof Pattern.Foreign foreign) {
      return Importer.fresh(graph, foreign.deconstructor().type());
    }
    return typeOf(((Pattern.Value) pattern).literal());
  }

  private Node object(List<Constant.Member> members) {
    SortedMap<String, Node> types = new TreeMap<>();
    members.forEach(member -> types.put(member.label(), graph.variable()));
    Node object = graph.node(Head.object(types.keySet()), types.values().toArray(new Node[0]));
    List<Node> arguments = new ArrayList<>();
    members.forEach(m -> arguments.add(given(m, object, requireNonNull(types.get(m.label())))));
    return graph.arrows(arguments, object);
  }

  private Node given(Constant.Member member, Node object, Node type) {
    return member.isMethod() ? graph.arrow(object, type) : type;
  }
}

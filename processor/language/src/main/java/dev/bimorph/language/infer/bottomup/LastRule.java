package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr.Binding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rules for a group whose rounds do not settle. In both, its names are ordinary variables. */
abstract class LastRule {
  final BottomUp engine;
  final Graph graph;

  private LastRule(BottomUp engine) {
    this.engine = engine;
    this.graph = engine.graph;
  }

  /** RECML: each body's type is collapsed, and is the type of all its calls. */
  static LastRule recMl(BottomUp engine) {
    return new LastRule(engine) {
      @Override
      void meet(PrincipalPair v, List<Use> w, Set<Node> notGeneric, Span span) {
        Node simple = engine.collapse(v, span);
        v.parameters.clear();
        v.result = simple;
        w.forEach(call -> unify(simple, call, false));
      }
    };
  }

  /**
   * RECJ: each call has an instance of the body's type. Definition 19 takes Gen(A, v), which gives
   * {@code rec f = [f]} a type; like the rule itself, we keep the variables of the calls too.
   */
  static LastRule recJ(BottomUp engine) {
    return new LastRule(engine) {
      @Override
      void meet(PrincipalPair v, List<Use> w, Set<Node> notGeneric, Span span) {
        List<Node> types = new ArrayList<>(List.of(v.result));
        v.parameters.forEach(types::addAll);
        List<Node> kept = graph.variablesAbove(0, types);
        kept.removeIf(variable -> !notGeneric.contains(variable));
        for (Use call : w) {
          copies.put(call, v.typeOnly(graph.renaming(kept)));
        }
      }

      /** What is generic is fixed before any unifying, so all copies are made first. */
      private final Map<Use, PrincipalPair> copies = new LinkedHashMap<>();

      @Override
      void finish() {
        copies.forEach((call, copy) -> unify(engine.collapse(copy, call.span), call, true));
      }
    };
  }

  /** Relates a body's type {@code v} to the types {@code w} of its calls. */
  abstract void meet(PrincipalPair v, List<Use> w, Set<Node> notGeneric, Span span);

  void finish() {}

  final List<PrincipalPair> pairsOf(List<Binding> group) {
    List<PrincipalPair> bodies = new ArrayList<>();
    Map<Binder, List<Use>> all = new LinkedHashMap<>();
    for (Binding member : group) {
      PrincipalPair body = engine.infer(member.definition());
      engine.context.facts().recursion(member, body.type());
      bodies.add(body);
      all = engine.join(all, body.assumptions);
    }
    List<Node> assumed = new ArrayList<>();
    all.values().forEach(uses -> assumed.addAll(Use.types(uses)));
    Set<Node> notGeneric = new HashSet<>(graph.variablesAbove(0, assumed));
    List<Evidence.Member> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      List<Use> calls = Objects.requireNonNullElse(all.remove(group.get(i).binder()), List.of());
      meet(bodies.get(i), calls, notGeneric, group.get(i).definition().span());
      Evidence.Member member = new Evidence.Member(group.get(i), bodies.get(i).shape(), List.of());
      member.uses = calls;
      member.body = bodies.get(i).evidence;
      members.add(member);
    }
    finish();
    // Copies, so that the context cannot make the bodies' own types more special than their calls.
    List<PrincipalPair> results = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      PrincipalPair v = bodies.get(i);
      Evidence evidence = new Evidence.Recursion(members, members.get(i));
      results.add(new PrincipalPair(all, v.parameters, v.result, evidence).copy(graph));
    }
    return results;
  }

  final void unify(Node definition, Use call, boolean isInstance) {
    if (!graph.unify(definition, call.type)) {
      Inequation.Side side =
          new Inequation.Side(definition, call.type, call.name.toString(), call.span);
      throw Failures.callDiffers(graph, side, definition, isInstance);
    }
  }
}

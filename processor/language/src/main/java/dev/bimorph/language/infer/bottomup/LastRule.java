package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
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
  final Group.Rule name;

  private LastRule(BottomUp engine, Group.Rule name) {
    this.name = name;
    this.engine = engine;
    this.graph = engine.graph;
  }

  /** RECML: each body's type is collapsed, and is the type of all its calls. */
  static LastRule recMl(BottomUp engine) {
    return new LastRule(engine, Group.Rule.RECML) {
      @Override
      void meet(PrincipalPair v, List<Assumption> w, Set<Node> notGeneric, Span span) {
        Node simple = engine.collapse(v, span);
        v.draft = BottomUp.collapsedDraft(v, simple);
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
    return new LastRule(engine, Group.Rule.RECJ) {
      @Override
      void meet(PrincipalPair v, List<Assumption> w, Set<Node> notGeneric, Span span) {
        List<Node> types = new ArrayList<>(List.of(v.result));
        v.parameters.forEach(types::addAll);
        List<Node> kept = graph.variablesAbove(0, types);
        kept.removeIf(variable -> !notGeneric.contains(variable));
        for (Assumption call : w) {
          copies.put(call, v.typeOnly(graph.renaming(kept)));
        }
      }

      /** What is generic is fixed before any unifying, so all copies are made first. */
      private final Map<Assumption, PrincipalPair> copies = new LinkedHashMap<>();

      @Override
      void finish() {
        copies.forEach((call, copy) -> unify(engine.collapse(copy, call.span()), call, true));
      }
    };
  }

  /** Relates a body's type {@code v} to the types {@code w} of its calls. */
  abstract void meet(PrincipalPair v, List<Assumption> w, Set<Node> notGeneric, Span span);

  void finish() {}

  final TypedRecursion typeOf(List<Expr.Binding> group) {
    List<PrincipalPair> bodies = new ArrayList<>();
    Map<Binder, List<Assumption>> all = new LinkedHashMap<>();
    for (Expr.Binding member : group) {
      PrincipalPair body = engine.infer(member.definition());

      bodies.add(body);
      all = engine.join(all, body.assumptions);
    }
    List<Node> assumed = new ArrayList<>();
    all.values().forEach(uses -> assumed.addAll(Assumption.types(uses)));
    Set<Node> notGeneric = new HashSet<>(graph.variablesAbove(0, assumed));

    for (int i = 0; i < group.size(); i++) {
      List<Assumption> calls =
          Objects.requireNonNullElse(all.remove(group.get(i).binder()), List.of());
      meet(bodies.get(i), calls, notGeneric, group.get(i).definition().span());
    }
    finish();
    // Inside the group the names assume nothing; outside, each assumes what all the bodies do.
    List<Draft.Definition> members = new ArrayList<>();
    List<PrincipalPair> schemes = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      PrincipalPair v = bodies.get(i);
      members.add(new Draft.Definition(group.get(i).binder(), v.type(), v.draft, true));
      schemes.add(new PrincipalPair(all, v.parameters, v.result, Drafts.NONE_YET));
    }
    return new TypedRecursion(
        new Draft.Recursion(schemes.get(0).assumed(), members, name), schemes);
  }

  final void unify(Node definition, Assumption call, boolean isInstance) {
    if (!graph.unify(definition, call.type())) {
      Inequation.Side side =
          new Inequation.Side(definition, call.type(), call.name().toString(), call.span());
      throw Failures.callDiffers(graph, side, definition, isInstance);
    }
  }
}

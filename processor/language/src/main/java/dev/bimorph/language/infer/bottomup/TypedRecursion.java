package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;

/** A recursive group that has been typed, and the scheme of each member for the uses outside it. */
record TypedRecursion(Draft.Recursion draft, List<PrincipalPair> schemes) {
  /** Each member leaves its own needs to its uses, also to those inside the group. */
  static TypedRecursion of(List<Expr.Binding> group, List<PrincipalPair> schemes) {
    List<Draft.Definition> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      members.add(schemes.get(i).asDefinitionOf(group.get(i).binder()));
    }
    return new TypedRecursion(new Draft.Recursion(List.of(), members, Group.Rule.RECP), schemes);
  }

  PrincipalPair use(int member, Span span, Graph graph) {
    return schemes.get(member).useOf(draft.members().get(member).binder(), span, graph);
  }
}

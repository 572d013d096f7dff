package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@link Elaborator} makes each member of a group a function of what it assumes. If each is always
 * given the same values, they can be put back, and its values are then computed once and in order.
 */
final class UniformGroup {
  /** A member, without the lambdas for what it assumes. */
  private record Member(List<Binder> assumed, Expr body) {}

  private final Map<Binder, Member> members = new LinkedHashMap<>();
  private final Map<Binder, Binder> given = new HashMap<>();
  private final Map<Binder, Expr> closed = new HashMap<>();
  private final Set<Binder> reached = new HashSet<>();
  private final Set<Binder> outside = new HashSet<>();
  private boolean uniform = true;

  /** The member's first {@code assumptions} lambdas are for what it assumes. */
  void add(Binding member, int assumptions) {
    List<Binder> assumed = new ArrayList<>();
    Expr body = member.definition();
    for (; assumed.size() < assumptions; body = ((Lam) body).body()) {
      assumed.add(((Lam) body).parameter());
    }
    members.put(member.binder(), new Member(assumed, body));
  }

  /**
   * The group around {@code body}, without the members that it never reaches; null if calls differ.
   */
  @Nullable Expr around(Span span, Expr body) {
    outside.addAll(Exprs.freeNames(body));
    Expr rewritten = rewrite(body);
    List<Binding> group = new ArrayList<>();
    for (Binder name : members.keySet()) {
      if (closed.containsKey(name)) {
        group.add(new Binding(name, closed.get(name)));
      }
    }
    return uniform ? Terms.letRec(span, group, rewritten) : null;
  }

  private Expr rewrite(Expr term) {
    Expr function = term instanceof App app ? app.function() : term;
    if (!(function instanceof Var use && members.containsKey(use.binder()))) {
      return term instanceof Var other
          ? new Var(term.span(), given.getOrDefault(other.binder(), other.binder()))
          : Exprs.mapChildren(term, this::rewrite);
    }
    Member member = members.get(use.binder());
    List<Expr> arguments = new ArrayList<>(term instanceof App app ? app.arguments() : List.of());
    arguments.replaceAll(this::rewrite);
    for (Binder assumed : member.assumed()) {
      uniform &=
          !arguments.isEmpty()
              && arguments.remove(0) instanceof Var value
              && outside.contains(value.binder())
              && given.computeIfAbsent(assumed, first -> value.binder()).equals(value.binder());
    }
    if (uniform && reached.add(use.binder())) {
      closed.put(use.binder(), rewrite(member.body()));
    }
    return Terms.apply(term.span(), use, arguments);
  }
}

package dev.bimorph.language.check;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Facts;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The types inside a definition, as the engine left them. They all share their variables. */
public record Explanation(List<Part> parts, List<Recursion> recursions) {
  private static final Explanation NONE = new Explanation(List.of(), List.of());

  /** A sub-expression and its type. The whole term comes first. */
  public record Part(Span span, Type type) {}

  /** A recursive definition: the type of its body, and its calls. */
  public record Recursion(String name, Type body, List<Call> calls) {}

  /** A recursive call, and what the body's type variables are in it. */
  public record Call(Span span, Type type, Map<Type, Type> substitution) {}

  /** One explanation for each member. Of several derivations of one expression, the last counts. */
  static List<Explanation> of(List<Definition> group, Facts facts) {
    if (!facts.isDetailed()) {
      return Collections.nCopies(group.size(), NONE);
    }
    Freezer freezer = new Freezer();
    Map<Span, Type> types = new HashMap<>();
    Map<Binder, List<Span>> uses = new HashMap<>();
    Map<Binder, Facts.Recursion> recursions = new LinkedHashMap<>();
    Set<Expr> hidden = hiddenLambdas(facts);
    for (Facts.Fact fact : facts.since(0)) {
      if (fact instanceof Facts.Typed typed && !hidden.contains(typed.expression())) {
        types.put(typed.expression().span(), typed.type().freeze(freezer));
      } else if (fact instanceof Facts.Recursion recursion) {
        recursions.put(recursion.binding().binder(), recursion);
      }
    }
    for (Facts.Recursion recursion : recursions.values()) {
      for (Var use : Exprs.uses(recursion.binding().definition(), recursions::containsKey)) {
        if (use.binder().equals(recursion.binding().binder())
            || !encloses(recursion, use.binder())) {
          uses.computeIfAbsent(use.binder(), name -> new ArrayList<>()).add(use.span());
        }
      }
    }
    List<Explanation> explanations = new ArrayList<>();
    for (Definition member : group) {
      List<Recursion> own = new ArrayList<>();
      recursions.forEach(
          (name, recursion) -> {
            if (member
                .extent()
                .contains(recursion.binding().definition().span().outsideHelpers())) {
              Type body = recursion.body().freeze(freezer);
              own.add(
                  new Recursion(
                      name.simpleName(),
                      body,
                      calls(body, uses.getOrDefault(name, List.of()), types)));
            }
          });
      explanations.add(new Explanation(parts(requireNonNull(member.term()), types), own));
    }
    return explanations;
  }

  /** Those around arms and methods, which have the spans of their bodies. */
  private static Set<Expr> hiddenLambdas(Facts facts) {
    Set<Expr> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Facts.Fact fact : facts.since(0)) {
      if (fact instanceof Facts.Typed typed && typed.expression() instanceof Expr.App app) {
        for (int i = 0; i < app.arguments().size(); i++) {
          Expr part = app.argument(i);
          for (int n = part instanceof Expr.Lam ? new Site(app, i).hiddenLambdas() : 0;
              n > 0 && part instanceof Expr.Lam lambda;
              n--) {
            hidden.add(lambda);
            part = lambda.body();
          }
        }
      }
    }
    return hidden;
  }

  /** Whether a name is defined inside a recursion, so that its uses there need not be calls. */
  private static boolean encloses(Facts.Recursion recursion, Binder name) {
    Set<Binder> inner = new HashSet<>();
    Exprs.forEach(
        recursion.binding().definition(),
        e -> {
          if (e instanceof Rec rec) {
            inner.add(rec.binder());
          } else if (e instanceof LetRec let) {
            let.group().forEach(member -> inner.add(member.binder()));
          }
        });
    return inner.contains(name);
  }

  private static List<Part> parts(Expr term, Map<Span, Type> types) {
    Set<Span> spans = new LinkedHashSet<>();
    Exprs.forEach(term, e -> spans.add(e.span()));
    return spans.stream()
        .filter(types::containsKey)
        .map(s -> new Part(s, requireNonNull(types.get(s))))
        .toList();
  }

  private static List<Call> calls(Type body, List<Span> uses, Map<Span, Type> types) {
    List<Call> calls = new ArrayList<>();
    for (Span span : new LinkedHashSet<>(uses)) {
      Type type = types.get(span);
      if (type != null) {
        Map<Type, Type> images = new LinkedHashMap<>();
        match(body, type, images);
        images
            .entrySet()
            .removeIf(e -> !e.getKey().is(Head.VARIABLE) || e.getKey().equals(e.getValue()));
        calls.add(new Call(span, type, images));
      }
    }
    return calls;
  }

  /** The engine has made the call an instance of the body, so this only reads the images off. */
  private static void match(Type general, Type instance, Map<Type, Type> images) {
    if (images.putIfAbsent(general, instance) != null) {
      return;
    }
    boolean alike =
        general.is(instance.head()) && general.parts().size() == instance.parts().size();
    for (int i = 0; i < general.parts().size() && (alike || general.is(Head.INTERSECTION)); i++) {
      match(general.part(i), alike ? instance.part(i) : instance, images);
    }
  }
}

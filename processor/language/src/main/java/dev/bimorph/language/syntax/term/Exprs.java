package dev.bimorph.language.syntax.term;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Binding;
import dev.bimorph.language.syntax.term.Expr.Const;
import dev.bimorph.language.syntax.term.Expr.Construct;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.syntax.term.Expr.Visitor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Traversals of terms. */
public final class Exprs {
  private static final Visitor<List<Expr>> CHILDREN =
      new Visitor<>() {
        @Override
        public List<Expr> variable(Var e) {
          return List.of();
        }

        @Override
        public List<Expr> constant(Const e) {
          return List.of();
        }

        @Override
        public List<Expr> lambda(Lam e) {
          return List.of(e.body());
        }

        @Override
        public List<Expr> application(App e) {
          List<Expr> children = new ArrayList<>(e.arguments().size() + 1);
          children.add(e.function());
          children.addAll(e.arguments());
          return children;
        }

        @Override
        public List<Expr> construct(Construct e) {
          List<Expr> children = new ArrayList<>(e.operands().size());
          for (Expr.Operand operand : e.operands()) {
            children.add(operand.body());
          }
          return children;
        }

        @Override
        public List<Expr> let(Let e) {
          return List.of(e.definition(), e.body());
        }

        @Override
        public List<Expr> rec(Rec e) {
          return List.of(e.definition());
        }

        @Override
        public List<Expr> letRec(LetRec e) {
          List<Expr> children = new ArrayList<>();
          e.group().forEach(member -> children.add(member.definition()));
          children.add(e.body());
          return children;
        }
      };

  private Exprs() {}

  public static List<Expr> children(Expr term) {
    return term.accept(CHILDREN);
  }

  /** Visits a term and everything in it, from left to right and from the outside in. */
  public static void forEach(Expr term, Consumer<Expr> action) {
    action.accept(term);
    if (term instanceof App app) {
      forEach(app.function(), action);
      for (int i = 0; i < app.arguments().size(); i++) {
        forEach(app.argument(i), action);
      }
    } else if (term instanceof Lam lam) {
      forEach(lam.body(), action);
    } else if (term instanceof Construct construct) {
      for (int i = 0; i < construct.operands().size(); i++) {
        forEach(construct.operand(i), action);
      }
    } else if (!(term instanceof Var || term instanceof Const)) {
      for (Expr child : children(term)) {
        forEach(child, action);
      }
    }
  }

  /** Whether some constant or form in the term passes the test. */
  public static boolean anyConstant(Expr term, Predicate<Symbol> test) {
    if (term instanceof Var) {
      return false;
    } else if (term instanceof Const c) {
      return test.test(c.constant());
    } else if (term instanceof Lam lambda) {
      return anyConstant(lambda.body(), test);
    } else if (term instanceof Construct construct && test.test(construct.form())) {
      return true;
    }
    for (Expr child : children(term)) {
      if (anyConstant(child, test)) {
        return true;
      }
    }
    return false;
  }

  /** The part of a term that gives it its type: the term without the definitions around it. */
  public static Expr resultOf(Expr term) {
    Expr result = term;
    while (result instanceof Let || result instanceof LetRec) {
      result = result instanceof Let let ? let.body() : ((LetRec) result).body();
    }
    return result;
  }

  public static boolean isUseOf(Expr term, Binder name) {
    return term instanceof Var use && use.binder().equals(name);
  }

  /** The occurrences of the wanted names, from left to right. */
  public static List<Var> uses(Expr term, Predicate<Binder> wanted) {
    List<Var> uses = new ArrayList<>();
    forEach(
        term,
        e -> {
          if (e instanceof Var use && wanted.test(use.binder())) {
            uses.add(use);
          }
        });
    return uses;
  }

  /** The names that a term uses and does not bind, in order of first use. */
  public static Set<Binder> freeNames(Expr term) {
    Set<Binder> free = new LinkedHashSet<>();
    Set<Binder> bound = new HashSet<>();
    forEach(
        term,
        e -> {
          if (e instanceof Lam lambda) {
            bound.add(lambda.parameter());
          } else if (e instanceof Construct construct) {
            construct.operands().forEach(operand -> bound.addAll(operand.binders()));
          } else if (e instanceof Let let) {
            bound.add(let.binder());
          } else if (e instanceof Rec rec) {
            bound.add(rec.binder());
          } else if (e instanceof LetRec let) {
            let.group().forEach(member -> bound.add(member.binder()));
          } else if (e instanceof Var use && !bound.contains(use.binder())) {
            free.add(use.binder());
          }
        });
    return free;
  }

  /** The names that a term binds around its child at this index. */
  public static List<Binder> boundAround(Expr term, int child) {
    if (term instanceof Lam lambda) {
      return List.of(lambda.parameter());
    } else if (term instanceof Construct construct) {
      return construct.operands().get(child).binders();
    } else if (term instanceof Let let) {
      return child == 0 ? List.of() : List.of(let.binder());
    } else if (term instanceof Rec rec) {
      return List.of(rec.binder());
    }
    return term instanceof LetRec let
        ? let.group().stream().map(Binding::binder).toList()
        : List.of();
  }

  /** Replaces one part, which is looked for by identity. */
  public static Expr replace(Expr term, Expr part, Expr replacement) {
    IdentityHashMap<Expr, Expr> replacements = new IdentityHashMap<>();
    replacements.put(part, replacement);
    return replace(term, replacements);
  }

  public static Expr replace(Expr term, IdentityHashMap<Expr, Expr> replacements) {
    Expr replacement = replacements.get(term);
    return replacement != null
        ? replacement
        : mapChildren(term, child -> replace(child, replacements));
  }

  /** Replaces each variable by what {@code replacement} gives for it. */
  public static Expr replaceUses(Expr term, Function<Var, Expr> replacement) {
    return term instanceof Var use
        ? replacement.apply(use)
        : mapChildren(term, child -> replaceUses(child, replacement));
  }

  /** The same form with each child rewritten, from left to right. */
  public static Expr mapChildren(Expr term, UnaryOperator<Expr> rewrite) {
    return term.accept(
        new Visitor<Expr>() {
          @Override
          public Expr variable(Var e) {
            return e;
          }

          @Override
          public Expr constant(Const e) {
            return e;
          }

          @Override
          public Expr lambda(Lam e) {
            return new Lam(e.span(), e.parameter(), rewrite.apply(e.body()));
          }

          @Override
          public Expr application(App e) {
            Expr function = rewrite.apply(e.function());
            List<Expr> arguments = new ArrayList<>(e.arguments());
            arguments.replaceAll(rewrite);
            return new App(e.span(), function, arguments);
          }

          @Override
          public Expr construct(Construct e) {
            List<Expr.Operand> operands = new ArrayList<>(e.operands());
            operands.replaceAll(operand -> operand.with(rewrite.apply(operand.body())));
            return new Construct(e.span(), e.head(), e.form(), operands);
          }

          @Override
          public Expr let(Let e) {
            Expr definition = rewrite.apply(e.definition());
            return new Let(e.span(), e.binder(), definition, rewrite.apply(e.body()));
          }

          @Override
          public Expr rec(Rec e) {
            return new Rec(e.span(), e.binder(), rewrite.apply(e.definition()));
          }

          @Override
          public Expr letRec(LetRec e) {
            List<Binding> group = new ArrayList<>(e.group());
            group.replaceAll(m -> new Binding(m.binder(), rewrite.apply(m.definition())));
            return new LetRec(e.span(), group, rewrite.apply(e.body()));
          }
        });
  }

  /** {@code fun x1 ... xn -> body}, where the body stands. */
  public static Expr lambdas(List<Binder> parameters, Expr body) {
    Expr function = body;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = new Lam(body.span(), parameters.get(i), function);
    }
    return function;
  }

  /** The names whose definitions are the first children of a term, in order. */
  public static List<Binder> definedBy(Expr term) {
    if (term instanceof LetRec let) {
      return let.group().stream().map(Expr.Binding::binder).toList();
    }
    return term instanceof Let let
        ? List.of(let.binder())
        : term instanceof Rec rec ? List.of(rec.binder()) : List.of();
  }
}

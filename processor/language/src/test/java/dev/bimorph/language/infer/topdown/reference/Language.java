package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The core language as the papers see it: applications to one argument, and typed constants. */
final class Language {
  private Language() {}

  /** {@code e1} in {@code e1 e2}. */
  static Expr operator(Expr.App e) {
    List<Expr> others = e.arguments().subList(0, e.arguments().size() - 1);
    return others.isEmpty() ? e.function() : new Expr.App(e.span(), e.function(), others);
  }

  /** {@code e2} in {@code e1 e2}. */
  static Expr operand(Expr.App e) {
    return e.argument(e.arguments().size() - 1);
  }

  /** The papers' FV. Binders are unique, so a name that is bound anywhere is not free. */
  static Set<Binder> freeNames(Expr term) {
    Set<Binder> used = new LinkedHashSet<>();
    Set<Binder> bound = new HashSet<>();
    Exprs.forEach(
        term,
        e -> {
          if (e instanceof Expr.Var x) {
            used.add(x.binder());
          } else if (e instanceof Expr.Lam lambda) {
            bound.add(lambda.parameter());
          } else if (e instanceof Expr.Let let) {
            bound.add(let.binder());
          } else if (e instanceof Expr.Rec rec) {
            bound.add(rec.binder());
          } else if (e instanceof Expr.LetRec let) {
            bound.addAll(names(let.group()));
          }
        });
    used.removeAll(bound);
    return used;
  }

  static List<Binder> names(List<Expr.Binding> group) {
    return group.stream().map(Expr.Binding::binder).toList();
  }

  static List<Tree> freshVariables(int count) {
    return Stream.<Tree>generate(Tree.Variable::new).limit(count).toList();
  }

  /** A constant's type, over fresh variables. */
  static Tree typeOf(Symbol constant) {
    if (constant instanceof Builtin builtin) {
      return Tree.from(builtin.type());
    } else if (constant instanceof Constant.Literal literal) {
      return Tree.of(literal.head(), List.of());
    } else if (constant instanceof Constant.ListOf list) {
      Tree element = new Tree.Variable();
      return Tree.arrows(
          Collections.nCopies(list.arity(), element), Tree.of(Head.LIST, List.of(element)));
    }
    if (constant instanceof Constant.Ascription ascription) {
      Tree type = Tree.from(ascription.type());
      return Tree.arrow(type, type);
    }
    return eliminator((Form.Case) constant);
  }

  private static Tree eliminator(Form.Case eliminator) {
    Tree scrutinee = new Tree.Variable();
    Tree result = new Tree.Variable();
    List<Tree> parameters = new ArrayList<>(List.of(scrutinee));
    List<Substitution.Equation> equations = new ArrayList<>();
    for (Form.Case.Arm arm : eliminator.arms()) {
      List<Tree> names = new ArrayList<>();
      constrain(arm.pattern(), scrutinee, names, equations);
      if (arm.guarded()) {
        parameters.add(Tree.arrows(names, Tree.of(Head.BOOL, List.of())));
      }
      parameters.add(Tree.arrows(names, result));
    }
    return Substitution.mgu(equations).apply(Tree.arrows(parameters, result));
  }

  private static void constrain(
      Pattern pattern, Tree type, List<Tree> names, List<Substitution.Equation> equations) {
    if (pattern instanceof Pattern.Name) {
      names.add(type);
    } else if (pattern instanceof Pattern.Value value) {
      equations.add(new Substitution.Equation(type, typeOf(value.literal())));
    } else if (pattern instanceof Pattern.Data data) {
      List<Tree> parts = freshVariables(data.parts().size());
      equations.add(
          new Substitution.Equation(Tree.arrows(parts, type), typeOf(data.constructor())));
      for (int i = 0; i < parts.size(); i++) {
        constrain(data.parts().get(i), parts.get(i), names, equations);
      }
    }
  }
}

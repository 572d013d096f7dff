package dev.bimorph.language.infer.rank1;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.infer.rank1.Instantiations.builtin;

import dev.bimorph.language.infer.rank1.FTerm.Lambda;
import dev.bimorph.language.infer.rank1.FTerm.Member;
import dev.bimorph.language.infer.rank1.FTerm.Name;
import dev.bimorph.language.infer.rank1.FTerm.Primitive;
import dev.bimorph.language.infer.rank1.FTerm.Recursion;
import dev.bimorph.language.infer.rank1.FTerm.TypeLambda;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Ohori and Yoshida, section 4: rebuilds a term in System F from what inference recorded. It
 * decides nothing about where types are abstracted, and nothing that it builds is trusted.
 */
final class ExplicitTerms {
  private static final FType BOTTOM = ((Primitive) FTerm.primitive("a")).type();

  private final Recording recording;
  private final Instantiations instantiations;
  private final boolean imperative;

  private ExplicitTerms(Recording recording, boolean imperative) {
    this.recording = recording;
    this.instantiations = new Instantiations(recording);
    this.imperative = imperative;
  }

  static FTerm of(Expr term, Recording recording, boolean imperative) {
    FTerm explicit = new ExplicitTerms(recording, imperative).term(SystemF.EMPTY, term);
    assertWithMessage("steps left over").that(recording.steps()).isEmpty();
    return explicit;
  }

  FTerm term(SystemF scope, Expr e) {
    return abstracted(e, isValue(e), bare(scope, e));
  }

  FTerm monomorphic(SystemF scope, Expr e) {
    return instantiations.mono(scope, term(scope, e));
  }

  FTerm abstracted(Object subject, boolean isValue, FTerm m) {
    FTerm abstracted = m;
    for (FType.Variable variable : recording.nextAbstractions(subject)) {
      if (imperative && !isValue) {
        throw new SystemF.IllTyped("abstracts over a computation");
      }
      abstracted = new TypeLambda(variable, abstracted);
    }
    return abstracted;
  }

  private FTerm bare(SystemF scope, Expr e) {
    if (e instanceof Var x) {
      return new Name(x.binder());
    } else if (e instanceof Const c) {
      return ExplicitConstants.at(c.constant(), recording.constants().get(c));
    } else if (e instanceof Lam lam) {
      FType type = recording.parameters().get(lam.parameter());
      return new Lambda(lam.parameter(), type, term(scope.with(lam.parameter(), type), lam.body()));
    } else if (e instanceof Let let) {
      return scope.let(let.binder(), term(scope, let.definition()), s -> term(s, let.body()));
    } else if (e instanceof Rec rec) {
      return new Recursion(members(scope, rec.asGroup()), 0);
    } else if (e instanceof LetRec let) {
      return bindFrom(0, members(scope, let.group()), scope, let);
    }
    return application(scope, (App) e);
  }

  private FTerm application(SystemF scope, App e) {
    Constant whole = Terms.isSaturatedConstant(e) ? e.constant() : null;
    if (whole == Builtin.PAIR) {
      return Instantiations.pair(scope, term(scope, e.argument(0)), term(scope, e.argument(1)));
    } else if (whole == Builtin.FST || whole == Builtin.SND) {
      return instantiations.side(scope, builtin((Builtin) whole), term(scope, e.argument(0)));
    } else if (whole == Builtin.INL || whole == Builtin.INR) {
      FTerm m = term(scope, e.argument(0));
      return builtin((Builtin) whole).at(scope.typeOf(m), BOTTOM).applyTo(m);
    } else if (whole instanceof Constant.Case eliminator) {
      return new ExplicitCase(this, instantiations).of(scope, e, eliminator);
    }
    FTerm m = term(scope, e.function());
    for (Expr argument : e.arguments()) {
      m = instantiations.strip(scope, m).applyTo(monomorphic(scope, argument));
    }
    return m;
  }

  private List<Member> members(SystemF scope, List<Binding> group) {
    SystemF inside = scope;
    for (Binding member : group) {
      inside = inside.with(member.binder(), recording.parameters().get(member.binder()));
    }
    List<Member> members = new ArrayList<>();
    for (Binding member : group) {
      FType type = recording.parameters().get(member.binder());
      members.add(new Member(member.binder(), type, monomorphic(inside, member.definition())));
    }
    return members;
  }

  /** Each name stands for its member of the whole group, under abstractions of its own. */
  private FTerm bindFrom(int i, List<Member> members, SystemF scope, LetRec e) {
    if (i == members.size()) {
      return term(scope, e.body());
    }
    Binder name = e.group().get(i).binder();
    boolean isValue = e.group().stream().allMatch(member -> member.definition() instanceof Lam);
    FTerm member = abstracted(name, isValue, new Recursion(members, i));
    return scope.let(name, member, inner -> bindFrom(i + 1, members, inner, e));
  }

  static boolean isValue(Expr e) {
    if (e instanceof App app) {
      Constant c = app.constant();
      boolean constructs =
          c instanceof Builtin builtin
              ? Set.of(Builtin.PAIR, Builtin.CONS, Builtin.INL, Builtin.INR).contains(builtin)
              : c instanceof Constant.ListOf || c instanceof Constant.Ascription;
      return constructs
          && app.arguments().size() == c.arity()
          && app.arguments().stream().allMatch(ExplicitTerms::isValue);
    }
    return e instanceof Rec rec
        ? rec.definition() instanceof Lam
        : !(e instanceof Let || e instanceof LetRec);
  }
}

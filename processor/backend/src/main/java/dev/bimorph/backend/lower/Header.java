package dev.bimorph.backend.lower;

import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term that is a function without computing anything first.
 *
 * @param prefix the {@code rec}s, and the {@code let}s of other functions, around its lambdas
 */
record Header(List<Expr> prefix, List<Binder> parameters, Expr body) {
  static @Nullable Header of(Expr term) {
    List<Expr> prefix = new ArrayList<>(1);
    Expr rest = plain(term);
    while (!(rest instanceof Lam)) {
      prefix.add(rest);
      if (rest instanceof Rec rec) {
        rest = plain(rec.definition());
      } else if (rest instanceof Let let && of(let.definition()) != null) {
        rest = plain(let.body());
      } else if (rest instanceof LetRec let
          && let.group().stream().allMatch(m -> of(m.definition()) != null)) {
        rest = plain(let.body());
      } else {
        return null;
      }
    }
    List<Binder> parameters = new ArrayList<>();
    for (; rest instanceof Lam lambda; rest = plain(lambda.body())) {
      parameters.add(lambda.parameter());
    }
    return new Header(prefix, parameters, rest);
  }

  /** Without ascriptions, and with {@code fix (fun f -> e)} as {@code rec f = e}. */
  static Expr plain(Expr term) {
    if (term instanceof App app && app.constant() instanceof Constant.Ascription) {
      return plain(app.argument(0));
    } else if (term instanceof App app
        && app.constant() == Builtin.FIX
        && plain(app.argument(0)) instanceof Lam lambda) {
      return new Rec(app.span(), lambda.parameter(), lambda.body());
    }
    return term;
  }
}

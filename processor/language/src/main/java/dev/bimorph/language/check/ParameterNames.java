package dev.bimorph.language.check;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that a term gives its outermost parameters, as far as they can be seen. */
final class ParameterNames {
  private final Library library;
  private final Map<Binder, Expr> lets = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  private ParameterNames(Library library) {
    this.library = library;
  }

  static List<String> of(Expr term, Library library) {
    ParameterNames search = new ParameterNames(library);
    search.collect(term, 0);
    return search.names;
  }

  /** {@code given} parameters have arguments already. */
  private void collect(Expr term, int given) {
    if (term instanceof Lam lambda) {
      if (given == 0) {
        names.add(lambda.parameter().name());
      }
      collect(lambda.body(), Math.max(0, given - 1));
    } else if (term instanceof Rec rec) {
      collect(rec.definition(), given);
    } else if (term instanceof Let let) {
      lets.put(let.binder(), let.definition());
      collect(let.body(), given);
    } else if (term instanceof LetRec let) {
      let.group().forEach(member -> lets.put(member.binder(), member.definition()));
      collect(let.body(), given);
    } else if (term instanceof App app) {
      collect(app.function(), given + app.arguments().size());
    } else if (term instanceof Expr.Construct construct) {
      if (construct.form() instanceof Constant.Ascription || construct.form() == Builtin.FIX) {
        collect(construct.operand(0), construct.form() == Builtin.FIX ? given + 1 : given);
      }
    } else if (term instanceof Var use) {
      Export other = library.exportOf(use.binder());
      Expr local = lets.remove(use.binder());
      if (local != null) {
        collect(local, given);
      } else if (other != null && given < other.parameterNames().size()) {
        names.addAll(other.parameterNames().subList(given, other.parameterNames().size()));
      }
    }
  }
}

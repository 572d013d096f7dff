package dev.bimorph.language.syntax;

import dev.bimorph.Unit;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Expr.Visitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a term in the text notation, with the user's own names. */
public final class TermPrinter implements Visitor<TermPrinter.Text> {
  private static final int OPEN = 0;
  private static final int NEGATION = 9;
  private static final int APPLICATION = 10;
  private static final int ATOM = 11;

  /** Printed text, and how tightly it binds on the scale of {@link Operator}. */
  public record Text(String text, int level) {
    String at(int least) {
      return level < least ? "(" + text + ")" : text;
    }
  }

  private final Function<Binder, String> naming;

  private TermPrinter(Function<Binder, String> naming) {
    this.naming = naming;
  }

  public static String print(Expr term) {
    Map<Binder, String> unnamed = new HashMap<>();
    Set<Binder> used = new HashSet<>();
    Exprs.uses(term, binder -> true).forEach(use -> used.add(use.binder()));
    return print(
        term,
        binder ->
            binder.name().equals("_") && used.contains(binder)
                ? unnamed.computeIfAbsent(binder, b -> "arg" + (unnamed.size() + 1) + "'")
                : binder.toString());
  }

  public static String print(Expr term, Function<Binder, String> naming) {
    return new TermPrinter(naming).at(term, OPEN);
  }

  public static String literal(Object value) {
    if (value instanceof String text) {
      return Escapes.quote(text, '"');
    } else if (value instanceof Character character) {
      return Escapes.quote(character.toString(), '\'');
    }
    return value instanceof Unit ? "()" : value + (value instanceof Long ? "L" : "");
  }

  private String at(Expr term, int least) {
    return term.accept(this).at(least);
  }

  private String joined(List<Expr> terms, String separator, int least) {
    return terms.stream().map(term -> at(term, least)).collect(Collectors.joining(separator));
  }

  @Override
  public Text variable(Var e) {
    return new Text(naming.apply(e.binder()), ATOM);
  }

  @Override
  public Text constant(Const e) {
    if (e.constant() instanceof Constant.Literal literal) {
      String text = literal(literal.value());
      return new Text(text, text.startsWith("-") ? NEGATION : ATOM);
    } else if (e.constant() instanceof Constant.Foreign foreign) {
      return new Text(foreign.member().spelling(), ATOM);
    } else if (e.constant() instanceof Builtin builtin) {
      return new Text(builtin == Builtin.NIL ? "[]" : builtin.spelling(), ATOM);
    }
    return new Text("{}", ATOM);
  }

  @Override
  public Text lambda(Lam e) {
    StringBuilder head = new StringBuilder("fun");
    Expr body = e;
    while (body instanceof Lam lam) {
      head.append(' ').append(naming.apply(lam.parameter()));
      body = lam.body();
    }
    return new Text(head + " -> " + at(body, OPEN), OPEN);
  }

  @Override
  public Text application(App e) {
    Text construct = Terms.isSaturatedConstant(e) ? construct(e) : null;
    return construct != null
        ? construct
        : new Text(
            at(e.function(), APPLICATION) + " " + joined(e.arguments(), " ", ATOM), APPLICATION);
  }

  /** The sugar that a constant with all its arguments came from, if any. */
  private @Nullable Text construct(App e) {
    Constant constant = e.constant();
    if (constant instanceof Builtin builtin) {
      return builtin(builtin, e);
    } else if (constant instanceof Constant.ListOf) {
      return new Text("[" + joined(e.arguments(), ", ", OPEN) + "]", ATOM);
    } else if (constant instanceof Constant.Ascription ascription) {
      return new Text("(" + at(e.argument(0), OPEN) + " : " + ascription.type() + ")", ATOM);
    } else if (constant instanceof Constant.Case eliminator) {
      return match(e.argument(0), Terms.armsOf(eliminator, e.arguments()));
    } else if (constant instanceof Constant.Select select) {
      return new Text(at(e.argument(0), ATOM) + "." + select.label(), ATOM);
    } else if (constant instanceof Constant.Update update) {
      String member = member(update.member(), e.argument(1));
      return new Text("{" + at(e.argument(0), OPEN) + " with " + member + "}", ATOM);
    } else if (constant instanceof Constant.ObjectOf object) {
      StringJoiner members = new StringJoiner(", ", "{", "}");
      for (int i = 0; i < object.arity(); i++) {
        members.add(member(object.members().get(i), e.argument(i)));
      }
      return new Text(members.toString(), ATOM);
    }
    return null;
  }

  private @Nullable Text builtin(Builtin builtin, App e) {
    Operator operator = Operator.of(builtin);
    if (operator != null) {
      String left = at(e.argument(0), operator.leftLevel());
      String right = at(e.argument(1), operator.rightLevel());
      return new Text(left + " " + operator.symbol() + " " + right, operator.level());
    }
    return switch (builtin) {
      case PAIR -> new Text("(" + joined(e.arguments(), ", ", OPEN) + ")", ATOM);
      case NEGATE -> new Text("-(" + at(e.argument(0), OPEN) + ")", NEGATION);
      case GET -> new Text("!" + at(e.argument(0), ATOM), APPLICATION);
      case IF ->
          new Text(
              "if "
                  + at(e.argument(0), OPEN)
                  + " then "
                  + at(e.argument(1), Operator.LOOSEST)
                  + " else "
                  + at(e.argument(2), OPEN),
              OPEN);
      default -> null;
    };
  }

  private String member(Constant.Member member, Expr argument) {
    return member.label()
        + " = "
        + (member.isMethod() && argument instanceof Lam method
            ? "self " + naming.apply(method.parameter()) + ". " + at(method.body(), OPEN)
            : at(argument, OPEN));
  }

  private Text match(Expr scrutinee, List<Terms.Arm> arms) {
    StringJoiner text = new StringJoiner(" | ", "case " + at(scrutinee, OPEN) + " of ", "");
    for (int i = 0; i < arms.size(); i++) {
      Terms.Arm arm = arms.get(i);
      Expr guard = arm.guard();
      text.add(
          pattern(arm.pattern(), arm.binders().iterator()).text()
              + (guard == null ? "" : " when " + at(guard, Operator.LOOSEST))
              + " -> "
              + at(arm.body(), i == arms.size() - 1 ? OPEN : Operator.LOOSEST));
    }
    return new Text(text.toString(), OPEN);
  }

  private Text pattern(Pattern pattern, Iterator<Binder> binders) {
    List<Text> parts = new ArrayList<>();
    pattern.parts().forEach(part -> parts.add(pattern(part, binders)));
    if (pattern instanceof Pattern.Name) {
      return new Text(naming.apply(binders.next()), ATOM);
    } else if (pattern instanceof Pattern.Value value) {
      return constant(new Const(value.span(), value.literal()));
    } else if (pattern instanceof Pattern.Data data) {
      return pattern(data.constructor().spelling(), parts);
    } else if (pattern instanceof Pattern.Foreign foreign) {
      return pattern(foreign.deconstructor().variant().name(), parts);
    }
    return pattern("_", parts);
  }

  /** A constructor, named as a {@link Builtin} or a {@link Variant} is, with its parts. */
  public static Text pattern(String constructor, List<Text> parts) {
    if (constructor.equals(Builtin.PAIR.spelling())) {
      return new Text("(" + parts.get(0).text() + ", " + parts.get(1).text() + ")", ATOM);
    } else if (constructor.equals(Builtin.CONS.spelling())) {
      return new Text(parts.get(0).at(NEGATION) + " :: " + parts.get(1).text(), OPEN);
    } else if (parts.isEmpty()) {
      return new Text(constructor.equals(Builtin.NIL.spelling()) ? "[]" : constructor, ATOM);
    }
    StringBuilder text = new StringBuilder(constructor);
    parts.forEach(part -> text.append(' ').append(part.at(ATOM)));
    return new Text(text.toString(), APPLICATION);
  }

  @Override
  public Text let(Let e) {
    String name = naming.apply(e.binder());
    return new Text(
        "let " + name + " = " + at(e.definition(), OPEN) + " in " + at(e.body(), OPEN), OPEN);
  }

  @Override
  public Text rec(Rec e) {
    return new Text("rec " + naming.apply(e.binder()) + " = " + at(e.definition(), OPEN), OPEN);
  }

  @Override
  public Text letRec(LetRec e) {
    StringJoiner members = new StringJoiner(" and ", "let rec ", " in ");
    e.group()
        .forEach(m -> members.add(naming.apply(m.binder()) + " = " + at(m.definition(), OPEN)));
    return new Text(members + at(e.body(), OPEN), OPEN);
  }
}

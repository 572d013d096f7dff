package dev.bimorph.language.syntax.term;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Infix;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.java.model.Variant;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Const;
import dev.bimorph.language.syntax.term.Expr.Construct;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.syntax.term.Expr.Visitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints a term in the text notation, with the user's own names. */
public final class TermPrinter implements Visitor<TermPrinter.Text> {
  private static final int LONGEST_PART_IN_ADVICE = 48;
  private static final int OPEN = 0;
  private static final int NEGATION = 9;
  private static final int APPLICATION = 10;
  private static final int ATOM = 11;

  /** Printed text, and how tightly it binds on the scale of {@link Infix}. */
  public record Text(String text, int level) {
    String at(int least) {
      return level < least ? "(" + text + ")" : text;
    }
  }

  private final Function<Binder, String> naming;
  private int longestPart = Integer.MAX_VALUE;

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

  /** For advice: with names as the user wrote them, and {@code ...} for each part that is long. */
  public static String briefly(Expr term) {
    Map<Binder, String> written = new HashMap<>();
    for (Var use : Exprs.uses(term, binder -> true)) {
      String text = use.span().text();
      boolean isName =
          !text.isEmpty() && Arrays.stream(text.split("\\.", -1)).allMatch(Words::isWord);
      written.putIfAbsent(
          use.binder(),
          isName ? text : use.binder().name().equals("_") ? "(...)" : use.binder().toString());
    }
    TermPrinter printer =
        new TermPrinter(binder -> written.getOrDefault(binder, binder.toString()));
    printer.longestPart = LONGEST_PART_IN_ADVICE;
    return term.accept(printer).text();
  }

  private String at(Expr term, int least) {
    Text text = term.accept(this);
    return text.text().length() > longestPart && !(term instanceof Var || term instanceof Const)
        ? "(...)"
        : text.at(least);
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
      String text =
          literal.value() instanceof Double && !literal.digits().isEmpty()
              ? literal.digits()
              : Constant.Literal.spell(literal.value());
      return new Text(text, text.startsWith("-") ? NEGATION : ATOM);
    } else if (e.constant() instanceof Placeholder.Hole) {
      return new Text("???", ATOM);
    } else if (e.constant() instanceof Builtin builtin && builtin.isOperator()) {
      return new Text("(" + builtin.spelling() + ")", ATOM);
    } else if (e.constant() instanceof Placeholder.Overloaded java) {
      String written = e.span().text();
      return new Text(
          longestPart < Integer.MAX_VALUE && written.matches("[\\w.]+")
              ? written
              : java.members().spelling(),
          ATOM);
    }
    return new Text(
        e.constant() == Builtin.NIL ? "[]" : ((Constant.OfFixedType) e.constant()).spelling(),
        ATOM);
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
    StringJoiner links = new StringJoiner(" and ", "let ", " in ");
    Expr body = e.function();
    int linked = 0;
    for (;
        linked < e.arguments().size()
            && body instanceof Lam lambda
            && lambda.parameter().isFreeVariable();
        body = lambda.body()) {
      links.add(lambda.parameter() + " = " + at(e.argument(linked++), OPEN));
    }
    if (linked > 0) {
      Text link = new Text(links + at(body, OPEN), OPEN);
      return linked == e.arguments().size()
          ? link
          : new Text(
              link.at(ATOM)
                  + " "
                  + joined(e.arguments().subList(linked, e.arguments().size()), " ", ATOM),
              APPLICATION);
    }
    return applied(e.function(), e.arguments());
  }

  private Text applied(Expr function, List<Expr> arguments) {
    return new Text(at(function, APPLICATION) + " " + joined(arguments, " ", ATOM), APPLICATION);
  }

  @Override
  public Text construct(Construct e) {
    Symbol form = e.form();
    if (form == Builtin.LAZY && e.operand(0) instanceof Lam delayed) {
      return new Text("lazy " + at(delayed.body(), ATOM), APPLICATION);
    } else if (form instanceof Constant.Foreign java
        && java.member().name().endsWith("Family")
        && java.member().declaration() == null) {
      return e.operand(0).accept(this);
    } else if (form instanceof Builtin builtin) {
      return builtin(builtin, e);
    } else if (form instanceof Constant.Operator typed) {
      return builtin(typed.builtin(), e);
    } else if (form instanceof Form.Try attempt) {
      return attempt(attempt, e);
    } else if (form == Placeholder.ByType.BIND) {
      Lam rest = (Lam) e.operand(1);
      return new Text(
          "let* "
              + naming.apply(rest.parameter())
              + " = "
              + at(e.operand(0), OPEN)
              + " in "
              + at(rest.body(), OPEN),
          OPEN);
    } else if (form == Placeholder.ByType.JAVAS_CONDITIONAL) {
      return builtin(Builtin.IF, e);
    } else if (form instanceof Placeholder.Copy copy) {
      StringJoiner changes = new StringJoiner(", ", "{" + at(e.operand(0), OPEN) + " with ", "}");
      for (int i = 0; i < copy.labels().size(); i++) {
        changes.add(copy.labels().get(i) + " = " + at(e.operand(i + 1), OPEN));
      }
      return new Text(changes.toString(), ATOM);
    } else if (form instanceof Placeholder.Call call) {
      return new Text(
          constant(new Const(e.head(), new Placeholder.Overloaded(call.members()))).text()
              + "("
              + joined(Exprs.children(e), ", ", OPEN)
              + ")",
          ATOM);
    } else if (form instanceof Placeholder.MethodCall call) {
      return new Text(
          at(e.operand(0), ATOM)
              + "."
              + call.name()
              + "("
              + joined(Exprs.children(e).subList(1, call.arity()), ", ", OPEN)
              + ")",
          ATOM);
    } else if (form instanceof Constant.ListOf) {
      return new Text("[" + joined(Exprs.children(e), ", ", OPEN) + "]", ATOM);
    } else if (form instanceof Constant.Ascription ascription) {
      return new Text("(" + at(e.operand(0), OPEN) + " : " + ascription.type() + ")", ATOM);
    } else if (form instanceof Form.Case arms) {
      return match(arms.arms(), Exprs.children(e).iterator());
    } else if (form instanceof Form.Select select) {
      return new Text(at(e.operand(0), ATOM) + "." + select.label(), ATOM);
    } else if (form instanceof Form.Update update) {
      return new Text(
          "{"
              + at(e.operand(0), OPEN)
              + " with "
              + member(update.member(), e.operands().get(1))
              + "}",
          ATOM);
    } else if (form instanceof Form.ObjectOf object) {
      StringJoiner members = new StringJoiner(", ", "{", "}");
      for (int i = 0; i < object.arity(); i++) {
        members.add(member(object.members().get(i), e.operands().get(i)));
      }
      return new Text(members.toString(), ATOM);
    }
    return applied(new Const(e.head(), form), Exprs.children(e));
  }

  private String member(Form.ObjectMember member, Expr.Operand operand) {
    String self = member.isMethod() ? "self " + naming.apply(operand.binders().get(0)) + ". " : "";
    return member.label() + " = " + self + at(operand.body(), OPEN);
  }

  private Text match(List<Form.Case.Arm> arms, Iterator<Expr> operands) {
    StringJoiner text = new StringJoiner(" | ", "case " + at(operands.next(), OPEN) + " of ", "");
    for (Form.Case.Arm arm : arms) {
      String pattern = pattern(arm.pattern()).text();
      String guard = arm.guarded() ? " when " + at(operands.next(), Infix.LOOSEST) : "";
      Expr body = operands.next();
      text.add(pattern + guard + " -> " + at(body, operands.hasNext() ? Infix.LOOSEST : OPEN));
    }
    return new Text(text.toString(), OPEN);
  }

  private Text attempt(Form.Try form, Construct e) {
    StringJoiner text =
        new StringJoiner(" | ", "try " + at(e.operand(0), Infix.LOOSEST) + " with ", "");
    for (int i = 1; i < e.operands().size(); i++) {
      text.add(
          form.catches().get(i - 1).alternatives().stream()
                  .map(JavaClass::nestedName)
                  .collect(Collectors.joining(" | "))
              + " "
              + naming.apply(e.operands().get(i).binders().get(0))
              + (e.operand(i) instanceof Construct body && body.form() == Builtin.GUARD
                  ? " " + at(body, OPEN)
                  : " -> " + at(e.operand(i), Infix.LOOSEST)));
    }
    return new Text(text.toString(), OPEN);
  }

  private Text builtin(Builtin builtin, Construct e) {
    Infix operator = Infix.of(builtin);
    if (operator != null) {
      String left = at(e.operand(0), operator.leftLevel());
      String right = at(e.operand(1), operator.rightLevel());
      return new Text(left + " " + operator.symbol() + " " + right, operator.level());
    }
    return switch (builtin) {
      case PAIR -> new Text("(" + joined(Exprs.children(e), ", ", OPEN) + ")", ATOM);
      case NEGATE ->
          new Text(
              e.operand(0) instanceof Const && longestPart < Integer.MAX_VALUE
                  ? "-" + at(e.operand(0), ATOM)
                  : "-(" + at(e.operand(0), OPEN) + ")",
              NEGATION);
      case GUARD ->
          new Text(
              "when " + at(e.operand(0), Infix.LOOSEST) + " -> " + at(e.operand(1), Infix.LOOSEST),
              OPEN);
      case FINALLY ->
          new Text(
              "try "
                  + at(e.operand(0), Infix.LOOSEST)
                  + " finally "
                  + at(
                      e.operand(1) instanceof Expr.Let discarded
                          ? discarded.definition()
                          : e.operand(1),
                      OPEN),
              OPEN);
      case GET -> new Text("!" + at(e.operand(0), ATOM), APPLICATION);
      case IF ->
          new Text(
              "if "
                  + at(e.operand(0), OPEN)
                  + " then "
                  + at(e.operand(1), Infix.LOOSEST)
                  + " else "
                  + at(e.operand(2), OPEN),
              OPEN);
      default -> applied(new Const(e.head(), builtin), Exprs.children(e));
    };
  }

  private Text pattern(Pattern pattern) {
    List<Text> parts = new ArrayList<>();
    pattern.parts().forEach(part -> parts.add(pattern(part)));
    if (pattern instanceof Pattern.Name name) {
      return new Text(naming.apply(name.binder()), ATOM);
    } else if (pattern instanceof Pattern.Or || pattern instanceof Pattern.As) {
      return new Text(
          "("
              + parts.stream()
                  .map(Text::text)
                  .collect(Collectors.joining(pattern instanceof Pattern.Or ? " | " : " as "))
              + ")",
          ATOM);
    } else if (pattern instanceof Pattern.Unqualified constant) {
      return new Text(constant.name(), ATOM);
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

package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.model.Kind;
import dev.bimorph.language.source.Span;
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
import dev.bimorph.language.syntax.Expr.Visitor;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one definition. A name that is bound to a lambda becomes a routine, and is called
 * directly.
 */
final class Lowering implements Visitor<Flat> {
  /** What a name stands for: a routine, or else code that is cheap to repeat. */
  private record Meaning(@Nullable Routine routine, @Nullable Flat value) {}

  private final Function<Binder, Routine> definitions;
  private final Map<Binder, Head> heads;
  private final Map<Binder, Meaning> scope = new HashMap<>();
  private final Set<Binder> used = new HashSet<>();
  final List<Local> locals = new ArrayList<>();
  final List<Routine> routines = new ArrayList<>();
  private final Outliner outliner = new Outliner(routines);

  Lowering(Function<Binder, Routine> definitions, Map<Binder, Head> heads) {
    this.definitions = definitions;
    this.heads = heads;
  }

  /**
   * Makes the routine for a function, or for a definition that is none, so that calls can name it.
   */
  Routine declare(String name, @Nullable Header header) {
    List<Local> parameters = new ArrayList<>();
    for (Binder parameter : header == null ? List.<Binder>of() : header.parameters()) {
      parameters.add(local(parameter.simpleName(), kindOf(parameter)));
    }
    Routine routine = new Routine(name, parameters, header == null);
    routines.add(routine);
    return routine;
  }

  void define(Routine routine, Header header) {
    routine.define(within(header, 0, routine));
  }

  private Flat within(Header header, int next, Routine self) {
    if (next == header.prefix().size()) {
      List<Meaning> arguments =
          self.parameters().stream().map(p -> new Meaning(null, Flat.read(p))).toList();
      return with(header.parameters(), arguments, () -> header.body().accept(this));
    }
    Expr outer = header.prefix().get(next);
    Supplier<Flat> inner = () -> within(header, next + 1, self);
    if (outer instanceof Rec rec) {
      return with(List.of(rec.binder()), List.of(new Meaning(self, null)), inner);
    }
    return outer instanceof Let let
        ? let(let.binder(), let.definition(), inner)
        : group(((LetRec) outer).group(), inner);
  }

  Local local(String name, Kind kind) {
    Local local = new Local(name.equals("_") ? "arg" : name, kind, locals.size());
    locals.add(local);
    return local;
  }

  private Kind kindOf(Binder binder) {
    return Kind.of(heads.getOrDefault(binder, Head.VARIABLE));
  }

  Flat operand(Expr term) {
    return outliner.fit(term.accept(this));
  }

  private List<Flat> operands(List<Expr> terms) {
    List<Flat> operands = new ArrayList<>(terms.size());
    for (Expr term : terms) {
      operands.add(operand(term));
    }
    return operands;
  }

  /** A term may have been copied, binders and all, so each scope is closed again. */
  private Flat with(List<Binder> names, List<Meaning> meanings, Supplier<Flat> body) {
    List<@Nullable Meaning> outer = new ArrayList<>(names.size());
    for (int i = 0; i < names.size(); i++) {
      outer.add(scope.put(names.get(i), meanings.get(i)));
    }
    Flat code = body.get();
    for (int i = names.size() - 1; i >= 0; i--) {
      scope.put(names.get(i), outer.get(i));
    }
    return code;
  }

  private Meaning meaningOf(Binder name) {
    used.add(name);
    Meaning local = scope.get(name);
    return local != null ? local : new Meaning(definitions.apply(name), null);
  }

  private Flat applied(Meaning function, List<Expr> terms) {
    Routine routine = function.routine();
    List<Flat> arguments = outliner.fit(operands(terms));
    int taken = routine == null ? 0 : Math.min(arguments.size(), routine.parameters().size());
    Flat head =
        routine == null
            ? requireNonNull(function.value())
            : routine.applied(arguments.subList(0, taken));
    return Invocations.of(head, arguments.subList(taken, arguments.size()), outliner::fit);
  }

  @Override
  public Flat variable(Var e) {
    return applied(meaningOf(e.binder()), List.of());
  }

  @Override
  public Flat constant(Const e) {
    return constant(e, List.of());
  }

  @Override
  public Flat lambda(Lam e) {
    return function("fn", requireNonNull(Header.of(e))).applied(List.of());
  }

  private Routine function(String name, Header header) {
    Routine routine = declare(name, header);
    define(routine, header);
    return routine;
  }

  @Override
  public Flat application(App e) {
    Expr whole = Header.plain(e);
    if (!(whole instanceof App app)) {
      return whole.accept(this);
    }
    Expr function = Header.plain(app.function());
    List<Expr> arguments = app.arguments();
    Span span = app.span();
    if (function instanceof Var name) {
      return applied(meaningOf(name.binder()), arguments);
    } else if (function instanceof Const constant
        && arguments.size() <= constant.constant().arity()) {
      return constant(constant, arguments);
    } else if (function instanceof Lam lambda) {
      Expr rest = Terms.apply(span, lambda.body(), arguments.subList(1, arguments.size()));
      return let(lambda.parameter(), arguments.get(0), () -> operand(rest));
    } else if (function instanceof Let let) {
      return let(
          let.binder(), let.definition(), () -> operand(Terms.apply(span, let.body(), arguments)));
    } else if (function instanceof LetRec let) {
      return group(let.group(), () -> operand(Terms.apply(span, let.body(), arguments)));
    } else if (function instanceof Rec rec) {
      return let(rec.binder(), rec, () -> applied(meaningOf(rec.binder()), arguments));
    } else if (function instanceof App inner && inner.constant() == Builtin.FIX) {
      return appliedFix(span, inner.argument(0), arguments).accept(this);
    }
    return applied(new Meaning(null, operand(function)), arguments);
  }

  /** {@code fix g a}: the fixed point is a function, so it can be passed on before it exists. */
  private static Expr appliedFix(Span span, Expr functional, List<Expr> arguments) {
    Var g = new Var(span, Binder.local("functional"));
    Var f = new Var(span, Binder.local("fix"));
    Var x = new Var(span, Binder.local("x"));
    Expr rec =
        new Rec(span, f.binder(), new Lam(span, x.binder(), new App(span, g, List.of(f, x))));
    return new Let(span, g.binder(), functional, new App(span, rec, arguments));
  }

  private Flat constant(Const e, List<Expr> arguments) {
    Constant constant = e.constant();
    if (arguments.size() < constant.arity()) {
      List<Binder> parameters =
          Stream.generate(() -> Binder.local("x")).limit(constant.arity()).toList();
      Expr call =
          new App(e.span(), e, parameters.stream().<Expr>map(x -> new Var(e.span(), x)).toList());
      return applied(
          new Meaning(function("fn", new Header(List.of(), parameters, call)), null), arguments);
    } else if (constant instanceof Constant.Literal literal) {
      return Flat.literal(literal.value());
    } else if (constant instanceof Constant.Case eliminator) {
      return new Matches(this, outliner)
          .compile(operand(arguments.get(0)), Terms.armsOf(eliminator, arguments));
    }
    List<Flat> operands = operands(arguments);
    if (constant instanceof Constant.ListOf) {
      return outliner.list(operands);
    } else if (constant == Builtin.IF) {
      return Flat.choose(operands.get(0), operands.get(1), operands.get(2));
    } else if (constant == Builtin.AND) {
      return Flat.choose(operands.get(0), operands.get(1), Flat.literal(false));
    } else if (constant == Builtin.OR) {
      return Flat.choose(operands.get(0), Flat.literal(true), operands.get(1));
    }
    return new Flat(new Op.Strict(constant), resultOf(constant), outliner.fit(operands));
  }

  private static Kind resultOf(Constant constant) {
    Type type =
        constant instanceof Builtin builtin
            ? builtin.type()
            : constant instanceof Constant.Foreign foreign ? foreign.member().type() : null;
    return type == null ? Kind.OBJECT : Kind.of(type.after(constant.arity()).head());
  }

  @Override
  public Flat let(Let e) {
    return let(e.binder(), e.definition(), () -> operand(e.body()));
  }

  private Flat let(Binder name, Expr definition, Supplier<Flat> body) {
    Expr term = Header.plain(definition);
    Header header = Header.of(term);
    if (header != null) {
      return with(
          List.of(name), List.of(new Meaning(function(name.simpleName(), header), null)), body);
    } else if (term instanceof Var use && isFunction(meaningOf(use.binder()))) {
      return with(List.of(name), List.of(meaningOf(use.binder())), body);
    }
    return let(name, operand(term), body);
  }

  private static boolean isFunction(Meaning meaning) {
    return meaning.routine() != null && !meaning.routine().isLazy();
  }

  Flat let(Binder name, Flat value, Supplier<Flat> body) {
    if (value.isAtom()) {
      return with(List.of(name), List.of(new Meaning(null, value)), body);
    }
    Local local =
        local(
            name.name().equals("_") ? "ignored" : name.simpleName(),
            value.kind() != Kind.OBJECT ? value.kind() : kindOf(name));
    Flat rest = with(List.of(name), List.of(new Meaning(null, Flat.read(local))), body);
    return name.name().equals("_") && !used.contains(name)
        ? Flat.bind(local("ignored", Kind.OBJECT), value.forEffect(), rest)
        : Flat.bind(local, value, rest);
  }

  @Override
  public Flat rec(Rec e) {
    // What does not need the name can be computed first, which may leave a function.
    if (Header.plain(e.definition()) instanceof Let let
        && Exprs.uses(let.definition(), e.binder()::equals).isEmpty()) {
      return let(
          let.binder(), let.definition(), () -> operand(new Rec(e.span(), e.binder(), let.body())));
    }
    return group(e.asGroup(), () -> variable(new Var(e.span(), e.binder())));
  }

  @Override
  public Flat letRec(LetRec e) {
    return group(e.group(), () -> operand(e.body()));
  }

  /** Functions exist at once. The other members are computed in order, each into a cell. */
  private Flat group(List<Binding> group, Supplier<Flat> body) {
    Map<Binder, Header> functions = new HashMap<>();
    Map<Binder, Meaning> meanings = new LinkedHashMap<>();
    for (Binding member : group) {
      Header header = Header.of(member.definition());
      if (header != null) {
        functions.put(member.binder(), header);
        meanings.put(
            member.binder(), new Meaning(declare(member.binder().simpleName(), header), null));
      }
    }
    Map<Binder, Local> cells = new LinkedHashMap<>();
    for (Binding member : group) {
      if (member.definition() instanceof Var other && functions.containsKey(other.binder())) {
        meanings.put(member.binder(), requireNonNull(meanings.get(other.binder())));
      } else if (!functions.containsKey(member.binder())) {
        Local cell = local(member.binder().simpleName(), Kind.OBJECT);
        cells.put(member.binder(), cell);
        meanings.put(
            member.binder(),
            new Meaning(null, Flat.of(Op.Basic.READ_CELL, Kind.OBJECT, Flat.read(cell))));
      }
    }
    Flat code =
        with(
            List.copyOf(meanings.keySet()),
            List.copyOf(meanings.values()),
            () -> members(group, functions, cells, body));
    for (Local cell : cells.values()) {
      code = outliner.fit(Flat.bind(cell, Flat.of(new Op.NewCell(cell.name()), Kind.OBJECT), code));
    }
    return code;
  }

  private Flat members(
      List<Binding> group,
      Map<Binder, Header> functions,
      Map<Binder, Local> cells,
      Supplier<Flat> body) {
    Deque<Flat> fills = new ArrayDeque<>();
    for (Binding member : group) {
      Header header = functions.get(member.binder());
      Local cell = cells.get(member.binder());
      if (header != null) {
        define(requireNonNull(meaningOf(member.binder()).routine()), header);
      } else if (cell != null) {
        fills.push(
            Flat.of(
                Op.Basic.FILL_CELL, Kind.OBJECT, Flat.read(cell), operand(member.definition())));
      }
    }
    Flat code = body.get();
    for (Flat fill : fills) {
      code = outliner.fit(Flat.bind(local("filled", Kind.OBJECT), fill, code));
    }
    return code;
  }
}

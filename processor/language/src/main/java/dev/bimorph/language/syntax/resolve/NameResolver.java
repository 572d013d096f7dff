package dev.bimorph.language.syntax.resolve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Misspelling;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.parse.WrittenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Replaces each name of a parsed text by what it means. A name is looked up in the text's binders,
 * then in those of the fluent term around it, then among the constants, and last as Java would.
 *
 * <p>Before: {@code fun o -> hd o.items}, where {@code hd} and {@code o.items} are just names.
 * After: the constant {@code hd}, applied to the selection of {@code items} from the binder {@code
 * o}.
 */
public final class NameResolver implements Surface.Visitor<Surface> {
  private final JavaWorld java;
  private final LexicalScope scope = new LexicalScope();

  /** The plain {@code let}s whose definitions enclose the part at hand, for advice on an error. */
  private final Deque<String> beingDefined = new ArrayDeque<>();

  private final PatternResolver patterns;
  private final Set<Binder> used = new HashSet<>();

  private NameResolver(JavaWorld java) {
    this.patterns = new PatternResolver(java);
    this.java = java;
  }

  public static Surface resolve(Surface term, JavaWorld java) {
    return term.accept(new NameResolver(java));
  }

  public static WrittenPattern resolve(WrittenPattern pattern, JavaWorld java) {
    return new NameResolver(java).bind(pattern);
  }

  private List<Surface> all(List<Surface> terms) {
    List<Surface> resolved = new ArrayList<>(terms.size());
    for (Surface term : terms) {
      resolved.add(term.accept(this));
    }
    return resolved;
  }

  @Override
  public Surface name(Surface.Name e) {
    return lookUp(e.name(), false);
  }

  private Surface lookUp(DottedName name, boolean isApplied) {
    Span span = name.spans().get(0);
    Binder binder = scope.find(name.first());
    Surface term =
        binder != null ? new Surface.Bound(span, binder) : java.enclosing(name.first(), span);
    if (term != null) {
      used.add(binder);
      return name.selectedFrom(term, 1);
    } else if (name.first().equals("_")) {
      throw SyntaxErrors.wildcardAsValue(span);
    }
    Builtin builtin = Builtin.named(name.first());
    Builtin last = builtin == null ? Builtin.namedLast(name.first()) : null;
    // Before a dot any of them may also begin the name of a package.
    boolean isConstant =
        builtin != null ? name.isSimple() || !java.means(name) : last != null && !java.means(name);
    return isConstant
        ? name.selectedFrom(
            new Surface.Known(span, builtin != null ? builtin : requireNonNull(last)), 1)
        : fromJava(name, isApplied);
  }

  /** If Java knows no such name either, it may be another language's way to write something. */
  private Surface fromJava(DottedName name, boolean isApplied) {
    try {
      return java.value(name, isApplied, scope.names());
    } catch (Rejection unknown) {
      String near =
          unknown.problem().is(Problem.Kind.UNKNOWN_NAME)
              ? Misspelling.nearest(name.first(), scope.names())
              : null;
      if (near != null && !beingDefined.contains(name.first())) {
        throw NameErrors.nearBinder(name.spans().get(0), name.first(), near, scope.placeOf(near));
      } else if (unknown.problem().code() != Code.UNRESOLVED || !name.isSimple()) {
        throw unknown;
      } else if (beingDefined.contains(name.first())) {
        throw NameErrors.recursionWithoutRec(name.span(), name.first());
      }
      throw name.first().equals("new") ? NameErrors.javasNew(name.span()) : unknown;
    }
  }

  @Override
  public Surface freeName(Surface.FreeName e) {
    return new Surface.Bound(e.span(), java.free(e.name()));
  }

  @Override
  public Surface bound(Surface.Bound e) {
    return e;
  }

  @Override
  public Surface known(Surface.Known e) {
    return e;
  }

  @Override
  public Surface attempt(Surface.Try e) {
    Surface body = e.body().accept(this);
    List<Surface.Handler> handlers = new ArrayList<>();
    for (Surface.Handler handler : e.handlers()) {
      int mark = scope.mark();
      List<WrittenType> classes = caught(handler.classes(), handler.span(), java);
      scope.add(handler.name());
      handlers.add(
          new Surface.Handler(
              handler.span(), classes, handler.name(), lastInScope(mark, handler.body())));
    }
    return new Surface.Try(e.span(), body, handlers);
  }

  /** A handler's classes, which must be exceptions, after their nearest common superclass. */
  public static List<WrittenType> caught(List<WrittenType> written, Span span, JavaWorld java) {
    WrittenType any = new WrittenType.Resolved(Surface.Handler.ANY);
    if (written.contains(any)) {
      return List.of(any, any);
    }
    List<ClassDeclaration> classes = new ArrayList<>();
    for (WrittenType each : written) {
      Type type = TypeResolver.resolve(each, java);
      ClassDeclaration caught = KnownClasses.behind(java.classes(), type.head());
      if (caught == null
          || !Supertypes.isSubclass(caught, KnownClasses.named(java.classes(), Exception.class))) {
        throw NameErrors.notAnException(span, type);
      }
      classes.add(caught);
    }
    ClassDeclaration common = KnownClasses.named(java.classes(), Exception.class);
    for (ClassDeclaration above : classes.get(0).withSupertypes()) {
      if ((above.isAccessible() || classes.size() == 1)
          && Supertypes.isSubclass(above, common)
          && classes.stream().allMatch(each -> Supertypes.isSubclass(each, above))) {
        common = above;
      }
    }
    classes.add(0, common);
    return classes.stream()
        .<WrittenType>map(each -> new WrittenType.Resolved(Type.of(Head.of(each.name()))))
        .toList();
  }

  @Override
  public Surface application(Surface.Application e) {
    Surface function = applied(e.function());
    List<Surface> arguments = new ArrayList<>(e.arguments().size());
    for (Surface written : e.arguments()) {
      Surface argument = written.accept(this);
      // Only Java's brackets bind tighter than application: `g f(x)` is `g f x` for any other `f`.
      if (written instanceof Surface.Call call
          && call.isBare()
          && argument instanceof Surface.Application plain) {
        arguments.addAll(flattened(plain));
      } else {
        arguments.add(argument);
      }
    }
    return new Surface.Application(e.span(), function, arguments);
  }

  private static List<Surface> flattened(Surface.Application call) {
    return Stream.concat(Stream.of(call.function()), call.arguments().stream()).toList();
  }

  private Surface applied(Surface function) {
    return function instanceof Surface.Name name
        ? lookUp(name.name(), true)
        : function.accept(this);
  }

  /** A selection may be of a Java method, but only its receiver's type will tell. */
  @Override
  public Surface call(Surface.Call e) {
    Surface function = applied(e.function());
    List<Surface> arguments = all(e.arguments());
    if (function instanceof Surface.Selection
        || (function instanceof Surface.Known known
            && known.constant() instanceof Placeholder.Overloaded)) {
      return new Surface.Call(e.span(), function, e.brackets(), arguments, e.isBare());
    }
    Surface argument =
        arguments.isEmpty()
            ? Surface.literal(e.brackets(), Unit.UNIT)
            : arguments.get(arguments.size() - 1);
    for (int i = arguments.size() - 2; i >= 0; i--) {
      argument =
          new Surface.Tuple(
              i == 0 ? e.brackets() : arguments.get(i).span().to(argument.span()),
              arguments.get(i),
              argument);
    }
    return new Surface.Application(e.span(), function, List.of(argument));
  }

  @Override
  public Surface operation(Surface.Operation e) {
    return NullTests.orOperation(
        new Surface.Operation(e.span(), e.symbol(), e.operator(), all(e.operands())),
        java.classes());
  }

  @Override
  public Surface tuple(Surface.Tuple e) {
    return new Surface.Tuple(e.span(), e.first().accept(this), e.second().accept(this));
  }

  @Override
  public Surface list(Surface.ListLiteral e) {
    return new Surface.ListLiteral(e.span(), all(e.elements()));
  }

  @Override
  public Surface conditional(Surface.Conditional e) {
    return new Surface.Conditional(
        e.span(), e.condition().accept(this), e.then().accept(this), e.otherwise().accept(this));
  }

  @Override
  public Surface sequence(Surface.Sequence e) {
    return new Surface.Sequence(e.span(), e.first().accept(this), e.second().accept(this));
  }

  @Override
  public Surface lambda(Surface.Lambda e) {
    int mark = scope.mark();
    List<WrittenPattern> parameters = new ArrayList<>();
    for (WrittenPattern parameter : e.parameters()) {
      parameters.add(bind(parameter));
    }
    Surface body = lastInScope(mark, e.body());
    parameters.replaceAll(this::finished);
    return new Surface.Lambda(e.span(), parameters, body);
  }

  /** Resolves a term, and then drops the binders that were added since {@code mark}. */
  private Surface lastInScope(int mark, Surface term) {
    Surface resolved = term.accept(this);
    scope.restore(mark);
    return resolved;
  }

  @Override
  public Surface recursion(Surface.Recursion e) {
    int mark = scope.mark();
    WrittenPattern.Variable name = e.equation().name();
    scope.add(name);
    return new Surface.Recursion(
        e.span(), new Surface.Equation(name, lastInScope(mark, e.equation().definition())));
  }

  @Override
  public Surface let(Surface.LetIn e) {
    beingDefined.push(
        e.target() instanceof WrittenPattern.Variable name ? name.binder().toString() : "_");
    Surface definition = e.definition().accept(this);
    beingDefined.pop();
    int mark = scope.mark();
    WrittenPattern target = bind(e.target());
    Surface body = lastInScope(mark, e.body());
    return new Surface.LetIn(e.span(), finished(target), definition, body);
  }

  @Override
  public Surface letAll(Surface.LetAll e) {
    List<Surface> terms = all(e.definitions().stream().map(Surface.Local::term).toList());
    int mark = scope.mark();
    List<WrittenPattern> targets =
        e.definitions().stream().map(each -> bind(each.target())).toList();
    PatternResolver.requireDistinct(
        targets.stream().flatMap(target -> target.variables().stream()).toList());
    Surface body = lastInScope(mark, e.body());
    return new Surface.LetAll(
        e.span(),
        IntStream.range(0, terms.size())
            .mapToObj(i -> new Surface.Local(finished(targets.get(i)), terms.get(i)))
            .toList(),
        body);
  }

  @Override
  public Surface pipe(Surface.Pipe e) {
    Surface argument = e.argument().accept(this);
    return new Surface.Pipe(e.span(), argument, applied(e.function()));
  }

  @Override
  public Surface preludeName(Surface.PreludeName e) {
    return java.ofPrelude(e.method(), e.span());
  }

  @Override
  public Surface caseFunction(Surface.CaseFunction e) {
    return new Surface.CaseFunction(e.span(), arms(e.arms()));
  }

  @Override
  public Surface letRec(Surface.LetRecIn e) {
    int mark = scope.mark();
    Set<String> names = new HashSet<>();
    for (Surface.Equation member : e.group()) {
      Binder binder = member.name().binder();
      if (!names.add(binder.toString())) {
        throw SyntaxErrors.definedTwice(member.name().span(), binder.toString());
      }
      scope.add(member.name());
    }
    List<Surface.Equation> group = new ArrayList<>();
    for (Surface.Equation member : e.group()) {
      group.add(new Surface.Equation(member.name(), member.definition().accept(this)));
    }
    return new Surface.LetRecIn(e.span(), group, lastInScope(mark, e.body()));
  }

  @Override
  public Surface match(Surface.Match e) {
    Surface scrutinee = e.scrutinee().accept(this);
    return new Surface.Match(e.span(), scrutinee, arms(e.arms()));
  }

  private List<Surface.Arm> arms(List<Surface.Arm> written) {
    List<Surface.Arm> arms = new ArrayList<>();
    for (Surface.Arm arm : written) {
      int mark = scope.mark();
      WrittenPattern pattern = bind(arm.pattern());
      Surface guard = arm.guard() == null ? null : arm.guard().accept(this);
      Surface body = lastInScope(mark, arm.body());
      arms.add(new Surface.Arm(finished(pattern), guard, body));
    }
    return arms;
  }

  @Override
  public Surface ascription(Surface.Ascription e) {
    return new Surface.Ascription(
        e.span(), e.term().accept(this), TypeResolver.ascribed(e.type(), e.span(), java));
  }

  @Override
  public Surface object(Surface.ObjectLiteral e) {
    return new Surface.ObjectLiteral(e.span(), members(e.members()));
  }

  @Override
  public Surface selection(Surface.Selection e) {
    return new Surface.Selection(e.span(), e.head(), e.object().accept(this), e.label());
  }

  @Override
  public Surface update(Surface.Update e) {
    return new Surface.Update(e.span(), e.object().accept(this), members(e.members()));
  }

  private List<Surface.LabelledTerm> members(List<Surface.LabelledTerm> members) {
    List<Surface.LabelledTerm> resolved = new ArrayList<>();
    for (Surface.LabelledTerm member : members) {
      int mark = scope.mark();
      if (member.self() != null) {
        scope.add(member.self());
      }
      resolved.add(
          new Surface.LabelledTerm(
              member.span(), member.label(), member.self(), lastInScope(mark, member.body())));
    }
    return resolved;
  }

  /** Resolves a pattern, and brings its names into scope. */
  private WrittenPattern bind(WrittenPattern pattern) {
    if (pattern instanceof WrittenPattern.Variable variable) {
      scope.add(variable);
      return pattern;
    }
    WrittenPattern resolved = patterns.resolve(pattern);
    PatternResolver.requireDistinct(resolved.variables());
    resolved.variables().forEach(scope::add);
    return resolved;
  }

  /** For a pattern whose scope has been resolved. */
  private WrittenPattern finished(WrittenPattern pattern) {
    return patterns.withConstants(pattern, used::contains);
  }
}

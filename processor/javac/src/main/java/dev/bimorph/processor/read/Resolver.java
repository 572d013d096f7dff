package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.read.Overloads.Candidate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Resolves the names that are not bound in a term, the same way for both spellings. */
final class Resolver {
  private static final String DELETED_IMPORTS =
      "If an import is missing: formatters delete the imports that only a text term uses. `*` imports stay.";

  private final Round round;
  private final Symbols symbols;
  private final JavaScope scope;
  private final TypeElement user;
  private final Members members;
  private final Map<VariableElement, Binder> definitions = new HashMap<>();
  private final Map<List<String>, List<Candidate>> callables = new HashMap<>();

  /** {@code user} is the class of the definitions being read; a helper's scope may be another's. */
  Resolver(Round round, JavaScope scope, TypeElement user) {
    this.round = round;
    this.symbols = round.symbols();
    this.scope = scope;
    this.user = user;
    this.members = round.membersFor(scope.packageName());
  }

  TypeElement user() {
    return user;
  }

  JavaScope scope() {
    return scope;
  }

  /** A field and the class through which it is named, and the segments of the path after it. */
  record FieldAccess(VariableElement field, TypeElement through, List<String> rest) {}

  @Nullable FieldAccess field(Names.Path path) {
    List<String> segments = path.segments();
    List<VariableElement> simple = scope.fields(path.first());
    if (simple.size() > 1) {
      throw Rejection.unresolved(
          path.span(),
          "`"
              + path.first()
              + "` may mean that of any of "
              + simple.stream().map(Element::getEnclosingElement).toList()
              + ".",
          "Write its class before it.");
    } else if (simple.size() == 1) {
      return new FieldAccess(
          simple.get(0), Symbols.ownerOf(simple.get(0)), segments.subList(1, segments.size()));
    }
    JavaScope.Prefix prefix = segments.size() == 1 ? null : scope.typePrefix(segments, path.span());
    if (prefix == null || prefix.rest().isEmpty()) {
      return null;
    }
    VariableElement field = symbols.field(prefix.type(), prefix.rest().get(0));
    return field == null
        ? null
        : new FieldAccess(field, prefix.type(), prefix.rest().subList(1, prefix.rest().size()));
  }

  /** A definition, constant, record, method or constructor, applied. */
  Expr apply(Names.Path path, List<Expr> arguments, Span whole, Set<String> nearby) {
    FieldAccess access = field(path);
    boolean isTerm = access != null && Symbols.isTerm(access.field().asType());
    List<Candidate> candidates =
        isTerm ? List.of() : callables.computeIfAbsent(path.segments(), key -> callable(path));
    if (access != null
        && (candidates.isEmpty() || (arguments.isEmpty() && isConstant(access.field())))) {
      Expr value = value(access, path.span());
      for (String label : access.rest()) {
        value = Terms.select(path.span(), value, label);
      }
      return Terms.apply(whole, value, arguments);
    } else if (candidates.isEmpty()) {
      throw unknown(path, nearby);
    }
    return applied(candidates, arguments, path.span(), whole);
  }

  Expr applied(List<Candidate> candidates, List<Expr> arguments, Span name, Span whole) {
    List<Candidate> accessible = new ArrayList<>();
    boolean buildsTerms = true;
    for (Candidate candidate : candidates) {
      buildsTerms &= Symbols.isTerm(candidate.element().getReturnType());
      if (symbols.isAccessible(candidate.element(), scope.packageName())) {
        accessible.add(candidate);
      }
    }
    if (buildsTerms) {
      throw Rejection.unsupported(
          name,
          "A method that builds terms can be called only from a fluent term.",
          "Call it there, or make it a definition.");
    }
    return Overloads.apply(
        members, accessible.isEmpty() ? candidates : accessible, arguments, name, whole);
  }

  private List<Candidate> callable(Names.Path path) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix == null) {
      List<Candidate> imported = new ArrayList<>();
      for (TypeElement owner :
          path.segments().size() == 1 ? scope.methodOwners(path.first()) : List.<TypeElement>of()) {
        methods(owner, path.first()).stream()
            .filter(c -> Symbols.isStatic(c.element()))
            .forEach(imported::add);
      }
      return imported;
    } else if (prefix.rest().isEmpty()) {
      return prefix.type().getKind() == ElementKind.RECORD
          ? constructors(prefix.type(), true)
          : List.of();
    } else if (prefix.rest().size() > 1) {
      return List.of();
    }
    return prefix.rest().get(0).equals("new")
        ? constructors(prefix.type(), false)
        : methods(prefix.type(), prefix.rest().get(0));
  }

  /** A static method hides its namesake in {@code Object}, as in {@code Objects.equals}. */
  List<Candidate> methods(TypeElement owner, String name) {
    List<ExecutableElement> methods = symbols.methods(owner, name);
    if (methods.stream().anyMatch(Symbols::isStatic)) {
      methods.removeIf(Symbols::isOfObject);
    }
    return methods.stream().map(method -> new Candidate(owner, method)).toList();
  }

  List<Candidate> constructors(TypeElement owner, boolean onlyCanonical) {
    return ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
        .filter(constructor -> !onlyCanonical || members.isCanonical(owner, constructor))
        .map(constructor -> new Candidate(owner, constructor))
        .toList();
  }

  private static boolean isConstant(VariableElement field) {
    return Symbols.isStatic(field) && field.getModifiers().contains(Modifier.FINAL);
  }

  /** A definition or a Java constant. */
  Expr value(FieldAccess access, Span span) {
    VariableElement field = access.field();
    Binder known = definitions.get(field);
    if (known != null) {
      return new Var(span, known);
    } else if (!isConstant(field)) {
      throw Rejection.unsupported(
          span,
          "`"
              + field.getSimpleName()
              + "` is not `static final`, so it could change after the build.",
          "Make it `static final`, or pass its value as a parameter.");
    } else if (Symbols.isTerm(field.asType())) {
      Binder binder = definition(field, span);
      definitions.put(field, binder);
      return new Var(span, binder);
    }
    Object value = field.getConstantValue();
    boolean isLiteral =
        value != null
            && !(value instanceof Float || value instanceof Short || value instanceof Byte);
    return isLiteral
        ? Terms.literal(span, requireNonNull(value))
        : new Const(span, new Constant.Foreign(members.constant(field, access.through(), span)));
  }

  private Binder definition(VariableElement field, Span span) {
    TypeElement owner = Symbols.ownerOf(field);
    Binder binder =
        round.library().definition(symbols.classOf(owner), field.getSimpleName().toString());
    Attributes attributes = new Attributes(field);
    if (!attributes.isDefinition()) {
      throw Rejection.unsupported(
          span,
          "`" + binder + "` is a term, but no @Typed covers it, so it has no type.",
          "Mark it or its class with @Typed.");
    } else if (!owner.equals(user) && !attributes.isExported()) {
      throw Rejection.unresolved(
          span,
          "`" + binder + "` is not exported, so only its own class can use it.",
          "Remove its `private` or `export = false`.");
    } else if (!round.isInSource(owner) && round.library().exportOf(binder) == null) {
      round.stored().load(binder, owner, scope, span);
    }
    return binder;
  }

  /** A record or an enum constant; null if the path is a name that should bind instead. */
  @Nullable Deconstructor deconstructor(Names.Path path) {
    return binds(path) ? null : variant(path);
  }

  /** Whether a name in a pattern is a binder. */
  static boolean binds(Names.Path path) {
    return path.segments().size() == 1 && !Character.isUpperCase(path.first().codePointAt(0));
  }

  Deconstructor variant(Names.Path path) {
    FieldAccess access = field(path);
    if (access != null
        && access.rest().isEmpty()
        && access.field().getKind() == ElementKind.ENUM_CONSTANT) {
      return members.deconstructor(access.field(), path.span());
    }
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    boolean isClass = prefix != null && prefix.rest().isEmpty();
    if (!isClass && access == null) {
      throw unknown(path, Set.of());
    } else if (prefix == null || !isClass) {
      throw Rejection.unsupported(
          path.span(),
          "`" + path + "` is no record or enum constant, so it is no pattern.",
          "Bind a name and compare it in a guard: `x when x == " + path + "`.");
    }
    return record(prefix.type(), path.span());
  }

  Deconstructor record(TypeElement type, Span span) {
    if (type.getKind() != ElementKind.RECORD) {
      throw Rejection.unsupported(
          span,
          type.getSimpleName() + " is no record, so it is no pattern.",
          "Patterns take records and enum constants apart.");
    }
    return members.deconstructor(type, span);
  }

  TypeElement typeElement(Names.Path path) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix == null || !prefix.rest().isEmpty()) {
      List<String> candidates = new ArrayList<>(scope.nearbyNames());
      Head.SCALARS.forEach(scalar -> candidates.add(scalar.name()));
      List<String> advice =
          new ArrayList<>(
              path.first().equals("boolean")
                  ? List.of("Write `bool`.")
                  : Misspelling.advice(path.toString(), candidates));
      advice.add(
          Character.isLowerCase(path.first().charAt(0))
              ? "A type variable is one letter, with or without digits after it."
              : DELETED_IMPORTS);
      throw Rejection.unresolved(
          path.span(), "There is no type `" + path + "` here.", advice.toArray(String[]::new));
    }
    return prefix.type();
  }

  Type type(Names.Path path, List<Type> arguments) {
    return members.type(typeElement(path), arguments, path.span());
  }

  Rejection unknown(Names.Path path, Set<String> nearby) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().isEmpty()) {
      return Rejection.unresolved(
          path.span(),
          "`" + path + "` is a class, but no record, so it is no value.",
          "Name one of its members, or its constructor as `" + path + ".new`.");
    } else if (prefix != null) {
      return noSuchMember(prefix.type(), String.join(".", prefix.rest()), path.span());
    }
    Set<String> candidates = scope.nearbyNames();
    candidates.addAll(nearby);
    boolean isConstant = Character.isUpperCase(path.first().codePointAt(0));
    candidates.addAll(isConstant ? Set.of() : Builtin.names());
    List<String> advice = new ArrayList<>(Misspelling.advice(path.first(), candidates));
    for (TypeElement owner : isConstant ? scope.likelyOwners() : List.<TypeElement>of()) {
      if (symbols.memberNames(owner).contains(path.first())) {
        advice.add("Did you mean `" + owner.getSimpleName() + "." + path.first() + "`?");
      }
    }
    if (path.span().origin() instanceof TextOrigin) {
      advice.add(DELETED_IMPORTS);
    }
    return Rejection.unresolved(
        path.span(),
        "Nothing here is called `" + path.first() + "`.",
        advice.toArray(String[]::new));
  }

  Rejection noSuchMember(TypeElement owner, String name, Span span) {
    return Rejection.unresolved(
        span,
        symbols.classOf(owner).nestedName() + " has no member `" + name + "`.",
        Misspelling.advice(name, symbols.memberNames(owner)).toArray(String[]::new));
  }

  /** For a text, around which {@code enclosing} gives the binders. */
  Names forText(BiFunction<String, Span, @Nullable Expr> enclosing) {
    return new Names() {
      @Override
      public @Nullable Expr enclosing(String name, Span span) {
        return enclosing.apply(name, span);
      }

      @Override
      public Expr apply(Path path, List<Expr> arguments, Span whole, Set<String> nearby) {
        return Resolver.this.apply(path, arguments, whole, nearby);
      }

      @Override
      public @Nullable Deconstructor deconstructor(Path path) {
        return Resolver.this.deconstructor(path);
      }

      @Override
      public Type type(Path path, List<Type> arguments) {
        return Resolver.this.type(path, arguments);
      }

      @Override
      public Binder free(String name) {
        return round.library().free(name);
      }
    };
  }
}

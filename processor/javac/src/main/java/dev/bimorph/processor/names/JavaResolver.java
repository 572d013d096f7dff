package dev.bimorph.processor.names;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.diagnostics.NameErrors;
import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.resolve.JavaWorld;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.DottedName;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import dev.bimorph.processor.members.Members;
import dev.bimorph.processor.members.Overloads;
import dev.bimorph.processor.members.Overloads.Candidate;
import dev.bimorph.processor.symbols.Attributes;
import dev.bimorph.processor.symbols.JavaScope;
import dev.bimorph.processor.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Resolves the names that are not bound in a term, the same way for both spellings. */
public final class JavaResolver {

  private final Lookups lookups;
  private final Symbols symbols;
  private final JavaScope scope;
  private final TypeElement user;
  private final Members members;
  private final Map<VariableElement, Binder> definitions = new HashMap<>();
  private final Map<List<String>, List<Candidate>> callables = new HashMap<>();

  /** {@code user} is the class of the definitions being read; a helper's scope may be another's. */
  JavaResolver(Lookups lookups, JavaScope scope, TypeElement user) {
    this.lookups = lookups;
    this.symbols = lookups.symbols();
    this.scope = scope;
    this.user = user;
    this.members = lookups.membersFor(scope.packageName());
  }

  TypeElement user() {
    return user;
  }

  public JavaScope scope() {
    return scope;
  }

  /** A field and the class through which it is named, and the segments of the path after it. */
  public record FieldAccess(VariableElement field, TypeElement through, List<String> rest) {}

  public @Nullable FieldAccess field(DottedName path) {
    List<String> segments = path.segments();
    List<VariableElement> simple = scope.fields(path.first());
    if (simple.size() > 1) {
      throw NameErrors.ambiguousField(
          path.span(),
          path.first(),
          simple.stream().map(field -> Symbols.ownerOf(field).toString()).toList());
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

  /** What a name in a text means: a definition, a constant, a record, a method or a constructor. */
  private Surface lookUp(DottedName path, boolean isApplied, Set<String> nearby) {
    FieldAccess access = field(path);
    boolean isTerm = access != null && Symbols.isTerm(access.field().asType());
    List<Candidate> candidates =
        isTerm ? List.of() : callables.computeIfAbsent(path.segments(), key -> callable(path));
    if (access != null && (candidates.isEmpty() || (!isApplied && isConstant(access.field())))) {
      Surface value = value(access, path.span());
      for (String label : access.rest()) {
        value = new Surface.Selection(path.span(), value, label);
      }
      return value;
    } else if (candidates.isEmpty()) {
      throw unknown(path, nearby, true);
    }
    Surface member = overloaded(candidates, path.span());
    return isApplied ? member : new Surface.Application(path.span(), member, List.of());
  }

  /** A member that is yet to be chosen, by the arguments that it is directly applied to. */
  public Surface overloaded(List<Candidate> candidates, Span name) {
    List<Candidate> accessible = new ArrayList<>();
    boolean buildsTerms = true;
    for (Candidate candidate : candidates) {
      buildsTerms &= Symbols.isTerm(candidate.element().getReturnType());
      if (symbols.isAccessible(candidate.element(), scope.packageName())) {
        accessible.add(candidate);
      }
    }
    if (buildsTerms) {
      throw NameErrors.helperInText(name);
    }
    return new Surface.Overloaded(
        name, Overloads.of(members, accessible.isEmpty() ? candidates : accessible, name));
  }

  private List<Candidate> callable(DottedName path) {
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
  public List<Candidate> methods(TypeElement owner, String name) {
    List<ExecutableElement> methods = symbols.methods(owner, name);
    if (methods.stream().anyMatch(Symbols::isStatic)) {
      methods.removeIf(Symbols::isOfObject);
    }
    return methods.stream().map(method -> new Candidate(owner, method)).toList();
  }

  public List<Candidate> constructors(TypeElement owner, boolean onlyCanonical) {
    return ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
        .filter(constructor -> !onlyCanonical || members.isCanonical(owner, constructor))
        .map(constructor -> new Candidate(owner, constructor))
        .toList();
  }

  private static boolean isConstant(VariableElement field) {
    return Symbols.isStatic(field) && field.getModifiers().contains(Modifier.FINAL);
  }

  /** A definition or a Java constant. */
  public Surface value(FieldAccess access, Span span) {
    VariableElement field = access.field();
    Binder known = definitions.get(field);
    if (known != null) {
      return new Surface.Bound(span, known);
    } else if (!isConstant(field)) {
      throw NameErrors.notStaticFinal(span, field.getSimpleName().toString());
    } else if (Symbols.isTerm(field.asType())) {
      Binder binder = definition(field, span);
      definitions.put(field, binder);
      return new Surface.Bound(span, binder);
    }
    Object value = field.getConstantValue();
    boolean isLiteral =
        value != null
            && !(value instanceof Float || value instanceof Short || value instanceof Byte);
    return isLiteral
        ? Surface.literal(span, requireNonNull(value))
        : new Surface.Known(
            span, new Constant.Foreign(members.constant(field, access.through(), span)));
  }

  private Binder definition(VariableElement field, Span span) {
    TypeElement owner = Symbols.ownerOf(field);
    Binder binder =
        lookups.library().definition(symbols.classOf(owner), field.getSimpleName().toString());
    Attributes attributes = new Attributes(field);
    if (!attributes.isDefinition()) {
      throw NameErrors.termWithoutType(span, binder.toString());
    } else if (!owner.equals(user) && !attributes.isExported()) {
      throw NameErrors.notExported(span, binder.toString());
    } else if (!lookups.isInSource(owner) && lookups.library().exportOf(binder) == null) {
      lookups.stored().load(binder, owner, scope, span);
    }
    return binder;
  }

  /** A record or an enum constant. */
  public Deconstructor variant(DottedName path, boolean inText) {
    FieldAccess access = field(path);
    if (access != null
        && access.rest().isEmpty()
        && access.field().getKind() == ElementKind.ENUM_CONSTANT) {
      return members.deconstructor(access.field(), path.span());
    }
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    boolean isClass = prefix != null && prefix.rest().isEmpty();
    if (!isClass && access == null) {
      throw unknown(path, Set.of(), inText);
    } else if (prefix == null || !isClass) {
      throw NameErrors.constantIsNoPattern(path.span(), path.toString());
    }
    return record(prefix.type(), path.span());
  }

  public Deconstructor record(TypeElement type, Span span) {
    if (type.getKind() != ElementKind.RECORD) {
      throw NameErrors.classIsNoPattern(span, type.getSimpleName().toString());
    }
    return members.deconstructor(type, span);
  }

  public TypeElement typeElement(DottedName path) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix == null || !prefix.rest().isEmpty()) {

      throw NameErrors.unknownType(path.span(), path.toString(), scope.nearbyNames());
    }
    return prefix.type();
  }

  /** {@code inText} is whether the name stands in a text rather than in Java. */
  public Rejection unknown(DottedName path, Set<String> nearby, boolean inText) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().isEmpty()) {
      return NameErrors.classIsNoValue(path.span(), path.toString());
    } else if (prefix != null) {
      return noSuchMember(prefix.type(), String.join(".", prefix.rest()), path.span());
    }
    Set<String> candidates = scope.nearbyNames();
    candidates.addAll(nearby);
    boolean isConstant = Character.isUpperCase(path.first().codePointAt(0));
    candidates.addAll(isConstant ? Set.of() : Builtin.names());
    List<String> qualified = new ArrayList<>();
    for (TypeElement owner : isConstant ? scope.likelyOwners() : List.<TypeElement>of()) {
      if (symbols.memberNames(owner).contains(path.first())) {
        qualified.add(owner.getSimpleName() + "." + path.first());
      }
    }

    return NameErrors.unknown(path.span(), path.first(), candidates, qualified, inText);
  }

  public Rejection noSuchMember(TypeElement owner, String name, Span span) {
    return NameErrors.noSuchMember(span, symbols.classOf(owner), name, symbols.memberNames(owner));
  }

  /** For a text, around which {@code enclosing} gives the binders. */
  public JavaWorld forText(BiFunction<String, Span, @Nullable Surface> enclosing) {
    return new JavaWorld() {
      @Override
      public @Nullable Surface enclosing(String name, Span span) {
        return enclosing.apply(name, span);
      }

      @Override
      public Surface value(DottedName name, boolean isApplied, Set<String> nearby) {
        return lookUp(name, isApplied, nearby);
      }

      @Override
      public Deconstructor deconstructor(DottedName name) {
        return variant(name, true);
      }

      @Override
      public Type type(DottedName name, List<Type> arguments) {
        return members.type(typeElement(name), arguments, name.span());
      }

      @Override
      public Binder free(String name) {
        return lookups.library().free(name);
      }
    };
  }
}

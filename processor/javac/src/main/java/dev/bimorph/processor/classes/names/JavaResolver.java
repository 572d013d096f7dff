package dev.bimorph.processor.classes.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.processor.classes.members.ClassTable;
import dev.bimorph.processor.classes.symbols.Attributes;
import dev.bimorph.processor.classes.symbols.JavaScope;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Resolves the names that are not bound in a term, the same way for both spellings. */
public final class JavaResolver {
  private final Lookups lookups;
  private final Symbols symbols;
  private final JavaScope scope;
  private final TypeElement user;
  private final ClassTable table;
  private final JavaClasses classes;
  private final Declarations declarations;
  private final Map<VariableElement, Binder> definitions = new HashMap<>();
  private final Map<List<String>, Optional<OverloadSet>> callables = new HashMap<>();

  /** {@code user} is the class of the definitions being read; a helper's scope may be another's. */
  JavaResolver(Lookups lookups, JavaScope scope, TypeElement user) {
    this.lookups = lookups;
    this.symbols = lookups.symbols();
    this.scope = scope;
    this.user = user;
    this.table = lookups.classesFor(scope.packageName());
    this.classes = new ClassesInScope(table, scope);
    this.declarations = new Declarations(classes);
  }

  TypeElement user() {
    return user;
  }

  public JavaScope scope() {
    return scope;
  }

  public JavaClasses classes() {
    return classes;
  }

  public Declarations declarations() {
    return declarations;
  }

  public ClassDeclaration declarationOf(TypeElement type) {
    return table.of(type);
  }

  /** A field and the class through which it is named, and the segments of the path after it. */
  public record FieldAccess(VariableElement field, TypeElement through, List<String> rest) {}

  public @Nullable FieldAccess field(DottedName path) {
    List<String> segments = path.segments();
    VariableElement simple = only(scope.fields(path.first()), path);
    if (simple != null) {
      return new FieldAccess(simple, Symbols.ownerOf(simple), segments.subList(1, segments.size()));
    }
    JavaScope.Prefix prefix = segments.size() == 1 ? null : scope.typePrefix(segments, path.span());
    if (prefix == null || prefix.rest().isEmpty()) {
      return null;
    }
    VariableElement field = only(symbols.fields(prefix.type(), prefix.rest().get(0)), path);
    return field == null
        ? null
        : new FieldAccess(field, prefix.type(), prefix.rest().subList(1, prefix.rest().size()));
  }

  private static @Nullable VariableElement only(List<VariableElement> fields, DottedName path) {
    if (fields.size() > 1) {
      throw NameErrors.ambiguousField(
          path.span(),
          fields.get(0).getSimpleName().toString(),
          fields.stream().map(field -> Symbols.ownerOf(field).toString()).toList());
    }
    return fields.isEmpty() ? null : fields.get(0);
  }

  /** What a name in a text means: a definition, a constant, a record, a method or a constructor. */
  private Surface lookUp(DottedName path, boolean isApplied, Set<String> nearby) {
    FieldAccess access = field(path);
    boolean isTerm = access != null && Symbols.isTerm(access.field().asType());
    OverloadSet members = isTerm ? null : callable(path);
    if (access != null && (members == null || (!isApplied && isConstant(access.field())))) {
      int used = path.segments().size() - access.rest().size();
      return path.selectedFrom(value(access, path.prefix(used).span()), used);
    } else if (members != null) {
      return overloaded(members, path.span());
    }
    for (int used = path.segments().size() - 1; used > 0; used--) {
      DottedName prefix = path.prefix(used);
      OverloadSet inner = callable(prefix);
      if (inner != null && inner.candidates().stream().anyMatch(member -> member.arity() == 0)) {
        return path.selectedFrom(overloaded(inner, prefix.span()), used);
      }
    }
    return lastResort(path, nearby);
  }

  /** A class literal, or a definition of the prelude under the name of its method. */
  private Surface lastResort(DottedName path, Set<String> nearby) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix != null && !prefix.rest().isEmpty() && prefix.rest().get(0).equals("class")) {
      int used = path.segments().size() - prefix.rest().size() + 1;
      Span span = path.prefix(used).span();
      return path.selectedFrom(
          new Surface.Known(
              span, new Constant.Foreign(declarations.classLiteral(table.of(prefix.type()), span))),
          used);
    }
    VariableElement ofPrelude = prefix == null ? preludeFields().get(path.first()) : null;
    if (ofPrelude != null) {
      return path.selectedFrom(
          value(
              new FieldAccess(ofPrelude, Symbols.ownerOf(ofPrelude), List.of()),
              path.spans().get(0)),
          1);
    } else if (path.isSimple()
        && !scope.methodOwners(path.first()).isEmpty()
        && scope.methodOwners(path.first()).stream().allMatch(JavaResolver::isDsl)) {
      throw NameErrors.helperInText(path.span());
    }
    throw unknown(path, nearby, true);
  }

  private Map<String, VariableElement> preludeFields() {
    return lookups.preludeFields(scope);
  }

  /** The prelude's definition with this method name, whatever else is in scope. */
  public Surface ofPrelude(String method, Span span) {
    VariableElement field = preludeFields().get(method);
    if (field == null) {
      throw NameErrors.unknown(span, method, List.of(), List.of(), false);
    }
    return value(new FieldAccess(field, Symbols.ownerOf(field), List.of()), span);
  }

  public static boolean isDsl(TypeElement type) {
    return type.getQualifiedName().contentEquals("dev.bimorph.Dsl");
  }

  /**
   * A member that is yet to be chosen. One with a class that does not exist may get it in a later
   * round.
   */
  public Surface overloaded(OverloadSet members, Span name) {
    if (members.candidates().stream().allMatch(member -> member.result().is("dev.bimorph.Term"))) {
      throw NameErrors.helperInText(name);
    }
    members
        .missingClass()
        .ifPresent(
            missing -> {
              throw new MemberErrors(name, members.spelling()).missingClass(missing);
            });
    return new Surface.Known(name, new Constant.Overloaded(members));
  }

  private @Nullable OverloadSet callable(DottedName path) {
    return callables
        .computeIfAbsent(path.segments(), key -> visible(candidates(path)))
        .orElse(null);
  }

  /**
   * What the source cannot see, javac would not consider. If that is all, the error will say so.
   */
  public Optional<OverloadSet> visible(List<MemberDeclaration> all) {
    List<MemberDeclaration> visible = all.stream().filter(classes::isVisibleInSource).toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(new OverloadSet(visible.isEmpty() ? all : visible));
  }

  private List<MemberDeclaration> candidates(DottedName path) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix == null) {
      return (path.isSimple() ? scope.methodOwners(path.first()) : List.<TypeElement>of())
          .stream()
              .filter(owner -> !isDsl(owner))
              .flatMap(owner -> methods(owner, path.first()).stream())
              .filter(method -> !method.hasReceiver())
              .toList();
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
  public List<MemberDeclaration> methods(TypeElement owner, String name) {
    return Overloads.named(table.of(owner), name);
  }

  public List<MemberDeclaration> constructors(TypeElement owner, boolean onlyCanonical) {
    return table.of(owner).constructors().stream()
        .filter(
            constructor ->
                !onlyCanonical
                    || constructor.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR)
        .toList();
  }

  private static boolean isConstant(VariableElement field) {
    return Symbols.isStatic(field) && field.getModifiers().contains(Modifier.FINAL);
  }

  /** A definition or a Java constant. */
  public Surface value(FieldAccess access, Span span) {
    VariableElement field = access.field();
    String name = field.getSimpleName().toString();
    Binder known = definitions.get(field);
    if (known != null) {
      return new Surface.Bound(span, known);
    } else if (!isConstant(field)) {
      throw NameErrors.notStaticFinal(span, name);
    } else if (Symbols.isTerm(field.asType())) {
      Binder binder = definition(field, span);
      definitions.put(field, binder);
      return new Surface.Bound(span, binder);
    }
    Object value = field.getConstantValue();
    if (value != null
        && !(value instanceof Float || value instanceof Short || value instanceof Byte)) {
      return Surface.literal(span, value);
    }
    ClassDeclaration through = table.of(access.through());
    if (!symbols.isAccessible(field, scope.packageName())) {
      throw new MemberErrors(span, through.name().nestedName() + "." + name).hiddenMember();
    }
    return new Surface.Known(
        span,
        new Constant.Foreign(
            declarations.constant(through, name, table.typeOf(field.asType()), span)));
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
      return declarations.deconstructor(
          table.of(Symbols.ownerOf(access.field())),
          access.field().getSimpleName().toString(),
          path.span());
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
    return declarations.deconstructor(table.of(type), null, span);
  }

  public TypeElement typeElement(DottedName path) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix == null || !prefix.rest().isEmpty()) {
      throw NameErrors.unknownType(path.span(), path.toString(), scope.nearbyNames(), true);
    }
    return prefix.type();
  }

  /** {@code inText} is whether the name stands in a text rather than in Java. */
  public Rejection unknown(DottedName path, Set<String> nearby, boolean inText) {
    JavaScope.Prefix prefix = scope.typePrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().isEmpty()) {
      return NameErrors.classIsNoValue(path.span(), path.toString());
    } else if (prefix != null
        && prefix.rest().size() > 1
        && !methods(prefix.type(), prefix.rest().get(0)).isEmpty()) {
      return NameErrors.selectsFromMethod(
          path.span(), symbols.classOf(prefix.type()), prefix.rest());
    } else if (prefix != null) {
      return noSuchMember(prefix.type(), prefix.rest().get(0), path.span());
    }
    Set<String> candidates = scope.nearbyNames();
    candidates.addAll(nearby);
    boolean isConstant = Character.isUpperCase(path.first().codePointAt(0));
    if (!isConstant && inText) {
      candidates.addAll(Builtin.names());
      candidates.addAll(preludeFields().keySet());
    }
    List<String> qualified = new ArrayList<>();
    for (TypeElement owner : isConstant ? scope.likelyOwners() : List.<TypeElement>of()) {
      if (symbols.memberNames(owner).contains(path.first())) {
        qualified.add(classes.spelling(symbols.classOf(owner)) + "." + path.first());
      }
    }
    return NameErrors.unknown(
        path.spans().get(0),
        path.first(),
        candidates,
        qualified,
        inText && isConstant && qualified.isEmpty() && scope.couldBeImported(path.first()));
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
      public boolean means(DottedName name) {
        return !scope.fields(name.first()).isEmpty()
            || scope.typePrefix(name.segments(), name.span()) != null
            || callable(name) != null;
      }

      @Override
      public Deconstructor deconstructor(DottedName name) {
        return variant(name, true);
      }

      @Override
      public Type type(DottedName name, List<TypeArgument> arguments, List<Type> parts) {
        return declarations.type(table.of(typeElement(name)), arguments, parts, name.span());
      }

      @Override
      public JavaClasses classes() {
        return classes;
      }

      @Override
      public Surface ofPrelude(String method, Span span) {
        return JavaResolver.this.ofPrelude(method, span);
      }

      @Override
      public Binder free(String name) {
        return lookups.library().free(name);
      }
    };
  }
}

package dev.bimorph.language.java.sources;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.types.Typing;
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
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the names of a term mean outside any build. The order of looking them up is that of a text
 * in a Java file.
 */
public final class StandaloneWorld implements JavaWorld {
  /** A definition's type as text, in which each class has its full name. */
  public record Signature(TypeSystem system, boolean imperative, String type) {}

  private static final JavaClass PRELUDE =
      new JavaClass("dev.bimorph", List.of("Prelude"), false, true);

  private final Library library;
  private final Imports imports;
  private final Declarations declarations;
  private final Map<String, Signature> given;
  private final BiFunction<JavaClass, String, Optional<Signature>> compiled;
  private final Map<String, Binder> binders = new HashMap<>();

  /**
   * {@code given} has definitions by simple names, and {@code compiled} finds those of a class by
   * their fields.
   */
  public StandaloneWorld(
      Library library,
      Imports imports,
      Map<String, Signature> given,
      BiFunction<JavaClass, String, Optional<Signature>> compiled) {
    this.library = library;
    this.imports = imports;
    this.declarations = new Declarations(imports);
    this.given = given;
    this.compiled = compiled;
  }

  @Override
  public @Nullable Surface enclosing(String name, Span span) {
    return null;
  }

  @Override
  public JavaClasses classes() {
    return imports;
  }

  @Override
  public Binder free(String name) {
    return library.free(name);
  }

  @Override
  public boolean means(DottedName name) {
    return given.containsKey(name.first()) || pathOf(name) != null;
  }

  /** A static member that is in scope by itself reads as if its class stood before it. */
  private @Nullable ClassPath pathOf(DottedName name) {
    return imports.opened.stream()
        .filter(
            owner ->
                staticField(owner, name.first()) != null
                    || owner.methods(name.first()).stream()
                        .anyMatch(method -> !method.hasReceiver()))
        .map(owner -> new ClassPath(owner, name.segments()))
        .findFirst()
        .orElseGet(() -> imports.pathOf(name.segments()));
  }

  @Override
  public Surface value(DottedName name, boolean isApplied, Set<String> nearby) {
    Signature own = given.get(name.first());
    if (own != null) {
      return name.selectedFrom(
          definition(
              binders.computeIfAbsent(
                  name.first(), key -> new Binder(Binder.Provenance.DEFINITION, key)),
              own,
              name.spans().get(0)),
          1);
    } else if (name.first().equals("Prelude")
        && !name.isSimple()
        && PreludeTypes.byField(name.segments().get(1)) != null) {
      return name.selectedFrom(ofPreludeField(name.segments().get(1), name.prefix(2).span()), 2);
    }
    ClassPath path = pathOf(name);
    if (path == null && PreludeTypes.fieldOf(name.first()) != null) {
      return name.selectedFrom(ofPrelude(name.first(), name.spans().get(0)), 1);
    } else if (path == null) {
      throw unknown(name, nearby);
    } else if (path.rest().isEmpty()) {
      return recordConstructor(path.type(), name);
    }
    int used = name.segments().size() - path.rest().size() + 1;
    return name.selectedFrom(member(path, isApplied, name.prefix(used).span()), used);
  }

  private Rejection unknown(DottedName name, Set<String> nearby) {
    Set<String> candidates = imports.names();
    candidates.addAll(nearby);
    candidates.addAll(given.keySet());
    if (!name.isCapitalised()) {
      candidates.addAll(Builtin.names());
      candidates.addAll(PreludeTypes.methods());
    }
    return NameErrors.unknown(
        name.spans().get(0),
        name.first(),
        candidates,
        PreludeTypes.byField(name.first()) == null ? List.of() : List.of("Prelude." + name.first()),
        false);
  }

  private static Surface recordConstructor(DescribedClass type, DottedName name) {
    List<MemberDeclaration> canonical =
        type.constructors().stream()
            .filter(each -> each.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR)
            .toList();
    if (canonical.isEmpty()) {
      throw NameErrors.classIsNoValue(name.span(), name.toString());
    }
    return new Surface.Known(name.span(), new Constant.Overloaded(new OverloadSet(canonical)));
  }

  private Surface member(ClassPath path, boolean isApplied, Span span) {
    DescribedClass owner = path.type();
    String name = path.rest().get(0);
    DescribedClass.Field field = staticField(owner, name);
    List<MemberDeclaration> members =
        name.equals("new") ? owner.constructors() : Overloads.named(owner, name);
    if (field != null && (members.isEmpty() || !isApplied)) {
      return constant(owner, field, span);
    } else if (name.equals("class")) {
      return new Surface.Known(span, new Constant.Foreign(declarations.classLiteral(owner, span)));
    } else if (members.isEmpty()) {
      throw NameErrors.noSuchMember(
          span,
          owner.name(),
          name,
          owner.withSupertypes().stream()
              .flatMap(type -> type.namesOfMembers(true).stream())
              .toList());
    } else if (path.rest().size() > 1
        && members.stream().noneMatch(member -> member.arity() == 0)) {
      throw NameErrors.selectsFromMethod(span, owner.name(), path.rest());
    } else if (members.stream().allMatch(member -> member.result().is("dev.bimorph.Term"))) {
      throw NameErrors.helperInText(span);
    }
    return new Surface.Known(span, new Constant.Overloaded(new OverloadSet(members)));
  }

  private static DescribedClass.@Nullable Field staticField(DescribedClass owner, String name) {
    return owner.withSupertypes().stream()
        .flatMap(type -> type.declaredFields().stream())
        .filter(field -> field.isStatic() && field.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  private Surface constant(DescribedClass owner, DescribedClass.Field field, Span span) {
    if (!field.isFinal()) {
      throw NameErrors.notStaticFinal(span, field.name());
    } else if (!field.type().is("dev.bimorph.Term") && !field.type().is("dev.bimorph.ObjectTerm")) {
      return new Surface.Known(
          span,
          new Constant.Foreign(declarations.constant(owner, field.name(), field.type(), span)));
    } else if (owner.name().equals(PRELUDE)) {
      return ofPreludeField(field.name(), span);
    }
    Binder binder = library.definition(owner.name(), field.name());
    return definition(
        binder,
        compiled
            .apply(owner.name(), field.name())
            .orElseThrow(() -> LinkErrors.noKnownType(span, binder.name())),
        span);
  }

  @Override
  public Surface ofPrelude(String method, Span span) {
    return ofPreludeField(requireNonNull(PreludeTypes.fieldOf(method)), span);
  }

  private Surface ofPreludeField(String field, Span span) {
    return definition(
        library.definition(PRELUDE, field),
        new Signature(TypeSystem.ML, false, requireNonNull(PreludeTypes.byField(field))),
        span);
  }

  private Surface definition(Binder binder, Signature signature, Span span) {
    if (library.exportOf(binder) == null) {
      Typing typing =
          TypeResolver.resolve(
              TypeParser.typing(signature.type(), SourceFile.of(binder.name(), signature.type())),
              this);
      library.add(
          binder, new Export(signature.system(), signature.imperative(), typing, List.of()));
    }
    return new Surface.Bound(span, binder);
  }

  @Override
  public Deconstructor deconstructor(DottedName name) {
    ClassPath path = pathOf(name);
    if (path == null) {
      throw unknown(name, Set.of());
    } else if (path.rest().size() == 1 && path.type().constants().contains(path.rest().get(0))) {
      return declarations.deconstructor(path.type(), path.rest().get(0), name.span());
    } else if (!path.rest().isEmpty()) {
      throw staticField(path.type(), path.rest().get(0)) != null
          ? NameErrors.constantIsNoPattern(name.span(), name.toString())
          : NameErrors.noSuchMember(
              name.span(),
              path.type().name(),
              path.rest().get(0),
              path.type().namesOfMembers(true));
    } else if (path.type().sort() != ClassDeclaration.Sort.RECORD) {
      throw NameErrors.classIsNoPattern(name.span(), path.type().name().simpleName());
    }
    return declarations.deconstructor(path.type(), null, name.span());
  }

  @Override
  public Type type(DottedName name, List<TypeArgument> arguments, List<Type> parts) {
    ClassPath path = imports.pathOf(name.segments());
    if (path == null || !path.rest().isEmpty()) {
      throw NameErrors.unknownType(name.span(), name.toString(), imports.names(), false);
    }
    return declarations.type(path.type(), arguments, parts, name.span());
  }
}

package dev.bimorph.language.java.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns Java's fields, methods and classes into the parts of a term: {@code Lists.MAP} into a
 * definition, {@code Color.RED} into a constant, and {@code Math.abs} into a set of overloads. Both
 * spellings come through here.
 */
public final class JavaResolver {
  /** A field and the class through which it is named, and the segments of the path after it. */
  public record FieldAccess(FieldDeclaration field, ClassDeclaration through, List<String> rest) {}

  private final JavaScope scope;
  private final Library library;
  private final DefinitionSource definitions;
  private final JavaClasses classes;
  private final Declarations declarations;

  public JavaResolver(JavaScope scope, Library library, DefinitionSource definitions) {
    this.scope = scope;
    this.library = library;
    this.definitions = definitions;
    this.classes = scope.inScope;
    this.declarations = scope.declarations;
  }

  public JavaScope scope() {
    return scope;
  }

  public Library library() {
    return library;
  }

  public DefinitionSource definitions() {
    return definitions;
  }

  public JavaClasses classes() {
    return classes;
  }

  public Declarations declarations() {
    return declarations;
  }

  public UnknownNames unknown() {
    return new UnknownNames(scope, classes);
  }

  /** For a text, around which {@code enclosing} gives the binders of a fluent term. */
  public JavaWorld forText(BiFunction<String, Span, @Nullable Surface> enclosing) {
    return new NamesInText(this, enclosing);
  }

  public static boolean isDsl(ClassDeclaration type) {
    return type.is("dev.bimorph.Dsl");
  }

  /** The class that a whole path names. */
  public ClassDeclaration type(DottedName path) {
    JavaScope.Prefix prefix = scope.classPrefix(path.segments(), path.span());
    if (prefix == null || !prefix.rest().isEmpty()) {
      throw unknown().type(path);
    }
    return prefix.type();
  }

  /** The field that a path begins with, or null. */
  public @Nullable FieldAccess field(DottedName path) {
    List<String> segments = path.segments();
    FieldDeclaration simple = only(scope.fields(path.first()), path);
    if (simple != null) {
      return new FieldAccess(simple, simple.declarer(), segments.subList(1, segments.size()));
    }
    JavaScope.Prefix prefix = path.isSimple() ? null : scope.classPrefix(segments, path.span());
    if (prefix == null || prefix.rest().isEmpty()) {
      return null;
    }
    FieldDeclaration field = only(prefix.type().fields(prefix.rest().get(0)), path);
    return field == null
        ? null
        : new FieldAccess(field, prefix.type(), prefix.rest().subList(1, prefix.rest().size()));
  }

  private static @Nullable FieldDeclaration only(List<FieldDeclaration> fields, DottedName path) {
    if (fields.size() > 1) {
      throw NameErrors.ambiguousField(
          path.span(),
          fields.get(0).name(),
          fields.stream().map(field -> field.declarer().toString()).toList());
    }
    return fields.isEmpty() ? null : fields.get(0);
  }

  /** A definition or a Java constant. */
  public Surface value(FieldAccess access, Span span) {
    FieldDeclaration field = access.field();
    Object constant = field.constant();
    if (!field.isStatic() || !field.isFinal()) {
      throw NameErrors.notStaticFinal(span, field.name());
    } else if (field.isTerm()) {
      return new Surface.Bound(span, definitions.in(field, span));
    } else if (constant != null
        && !(constant instanceof Float || constant instanceof Short || constant instanceof Byte)) {
      return Surface.literal(span, constant);
    } else if (!field.isAccessible()) {
      throw new MemberErrors(span, access.through().name().nestedName() + "." + field.name())
          .hiddenMember();
    }
    return new Surface.Known(
        span,
        new Constant.Foreign(
            declarations.constant(access.through(), field.name(), field.type(), span)));
  }

  /** The prelude's definition with this method name, whatever else is in scope. */
  public Surface ofPrelude(String method, Span span) {
    ClassDeclaration prelude = classes.find(Library.PRELUDE);
    String field = PreludeTypes.fieldOf(method);
    if (prelude == null || field == null || prelude.fields(field).isEmpty()) {
      throw NameErrors.unknown(span, method, List.of(), List.of(), false);
    }
    // The prelude has the operators on bits for int alone, and a term has them as Java does.
    ClassDeclaration bits =
        field.startsWith("BIT_") || field.startsWith("SHIFT_")
            ? classes.find(new JavaClass("dev.bimorph.runtime", List.of("Bits"), true, true))
            : null;
    return bits != null
        ? overloaded(members(bits, method, span), span)
        : new Surface.Bound(span, definitions.in(prelude.fields(field).get(0), span));
  }

  /** The methods or constructors that a whole path may mean, or null. */
  @Nullable OverloadSet callable(DottedName path) {
    return scope
        .callables
        .computeIfAbsent(path.segments(), key -> visible(candidates(path)))
        .orElse(null);
  }

  private List<MemberDeclaration> candidates(DottedName path) {
    JavaScope.Prefix prefix = scope.classPrefix(path.segments(), path.span());
    if (prefix == null) {
      return (path.isSimple() ? scope.methodOwners(path.first()) : List.<ClassDeclaration>of())
          .stream()
              .filter(owner -> !isDsl(owner) && !hidesPrelude(owner, path.first()))
              .flatMap(owner -> Overloads.named(owner, path.first()).stream())
              .filter(method -> !method.hasReceiver())
              .toList();
    } else if (prefix.rest().isEmpty()) {
      return prefix.type().canonicalConstructor().stream().toList();
    }
    return prefix.rest().size() > 1
        ? List.of()
        : Overloads.named(prefix.type(), prefix.rest().get(0));
  }

  /**
   * {@code import static TypeSystem.*} is there for the constants, and must not take {@code values}
   * from the prelude.
   */
  private static boolean hidesPrelude(ClassDeclaration owner, String method) {
    return owner.name().packageName().equals("dev.bimorph") && PreludeTypes.fieldOf(method) != null;
  }

  /** The members of a class that a name may mean. Constructors are called {@code new}. */
  public OverloadSet members(ClassDeclaration owner, String name, Span span) {
    return visible(Overloads.named(owner, name))
        .orElseThrow(() -> unknown().member(owner, name, span));
  }

  /**
   * What the source cannot see, javac would not consider. If that is all, the error will say so.
   */
  private Optional<OverloadSet> visible(List<MemberDeclaration> all) {
    List<MemberDeclaration> visible = all.stream().filter(classes::isVisibleInSource).toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(new OverloadSet(visible.isEmpty() ? all : visible));
  }

  /**
   * A member that is yet to be chosen. One with a class that does not exist may get it in a later
   * round.
   */
  public Surface overloaded(OverloadSet members, Span name) {
    if (members.candidates().stream().allMatch(member -> member.result().is("dev.bimorph.Term"))) {
      throw NameErrors.helperInText(name);
    } else if (members.missingClass().isPresent()) {
      throw new MemberErrors(name, members.spelling()).missingClass(members.missingClass().get());
    }
    return new Surface.Known(name, new Placeholder.Overloaded(members));
  }

  /** A record or an enum constant, as a pattern. */
  public Deconstructor pattern(DottedName path, boolean inText) {
    FieldAccess access = field(path);
    if (access != null && access.rest().isEmpty() && access.field().isEnumConstant()) {
      return declarations.deconstructor(
          access.field().declarer(), access.field().name(), path.span());
    }
    JavaScope.Prefix prefix = scope.classPrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().isEmpty()) {
      return pattern(prefix.type(), path.span());
    }
    throw access == null
        ? unknown().value(path, Set.of(), inText)
        : NameErrors.constantIsNoPattern(path.span(), path.toString());
  }

  public Deconstructor pattern(ClassDeclaration record, Span span) {
    if (record.sort() != ClassDeclaration.Sort.RECORD) {
      throw NameErrors.classIsNoPattern(span, record.name().simpleName());
    }
    return declarations.deconstructor(record, null, span);
  }
}

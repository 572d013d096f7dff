package dev.bimorph.language.java.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a dotted name in a text is. Java tells a field from a method by the brackets after
 * it, and a text has none, so the readings are tried in order: a field, a method or constructor, a
 * class literal, and a function of the prelude. What is left of the path is selected from that, as
 * {@code getYear} is in {@code LocalDate.now.getYear}.
 */
final class NamesInText implements JavaWorld {
  private final JavaResolver names;
  private final JavaScope scope;
  private final BiFunction<String, Span, @Nullable Surface> enclosing;

  NamesInText(JavaResolver names, BiFunction<String, Span, @Nullable Surface> enclosing) {
    this.names = names;
    this.scope = names.scope();
    this.enclosing = enclosing;
  }

  @Override
  public @Nullable Surface enclosing(String name, Span span) {
    return enclosing.apply(name, span);
  }

  @Override
  public Surface value(DottedName path, boolean isApplied, Set<String> nearby) {
    if (isGiven(path)) {
      return path.selectedFrom(
          new Surface.Bound(path.spans().get(0), names.definitions().given(path.first())), 1);
    }
    JavaResolver.FieldAccess access = names.field(path);
    OverloadSet members = access != null && access.field().isTerm() ? null : names.callable(path);
    if (access != null
        && (members == null
            || (!isApplied && access.field().isStatic() && access.field().isFinal()))) {
      int used = path.segments().size() - access.rest().size();
      return path.selectedFrom(names.value(access, path.prefix(used).span()), used);
    } else if (members != null) {
      return names.overloaded(members, path.span());
    }
    for (int used = path.segments().size() - 1; used > 0; used--) {
      OverloadSet inner = names.callable(path.prefix(used));
      if (inner != null && inner.candidates().stream().anyMatch(member -> member.arity() == 0)) {
        return path.selectedFrom(names.overloaded(inner, path.prefix(used).span()), used);
      }
    }
    return classLiteralOrPrelude(path, nearby);
  }

  private Surface classLiteralOrPrelude(DottedName path, Set<String> nearby) {
    JavaScope.Prefix prefix = scope.classPrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().indexOf("class") == 0) {
      int used = path.segments().size() - prefix.rest().size() + 1;
      Span span = path.prefix(used).span();
      return path.selectedFrom(
          new Surface.Known(
              span, new Constant.Foreign(names.declarations().classLiteral(prefix.type(), span))),
          used);
    } else if (prefix == null && PreludeTypes.fieldOf(path.first()) != null) {
      return path.selectedFrom(ofPrelude(path.first(), path.spans().get(0)), 1);
    } else if (path.isSimple()
        && scope.methodOwners(path.first()).stream().anyMatch(JavaResolver::isDsl)) {
      throw NameErrors.helperInText(path.span());
    }
    Set<String> binders = new HashSet<>(nearby);
    binders.addAll(names.definitions().givenNames());
    throw names.unknown().value(path, binders, true);
  }

  private boolean isGiven(DottedName path) {
    return names.definitions().givenNames().contains(path.first());
  }

  @Override
  public boolean means(DottedName name) {
    return isGiven(name)
        || !scope.fields(name.first()).isEmpty()
        || scope.classPrefix(name.segments(), name.span()) != null
        || names.callable(name) != null;
  }

  @Override
  public @Nullable Surface constant(DottedName name) {
    JavaResolver.FieldAccess access = names.field(name);
    return access == null || !access.rest().isEmpty() || access.field().isEnumConstant()
        ? null
        : names.value(access, name.span());
  }

  @Override
  public Deconstructor deconstructor(DottedName name) {
    return names.pattern(name, true);
  }

  @Override
  public ClassDeclaration declaration(DottedName name) {
    return names.type(name);
  }

  @Override
  public Type type(DottedName name, List<TypeArgument> arguments, List<Type> parts) {
    return names.declarations().type(names.type(name), arguments, parts, name.span());
  }

  @Override
  public JavaClasses classes() {
    return names.classes();
  }

  @Override
  public Surface ofPrelude(String method, Span span) {
    return names.ofPrelude(method, span);
  }

  @Override
  public Binder free(String name) {
    return names.library().free(name);
  }
}

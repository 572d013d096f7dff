package dev.bimorph.language.java.sources;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.names.DefinitionSource;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.java.names.PreludeTypes;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** The definitions that a term can name outside a build, whose types are known as text. */
public final class GivenDefinitions implements DefinitionSource {
  /** A definition's type as text, in which each class has its full name. */
  public record Signature(TypeSystem system, boolean imperative, String type) {}

  private final Library library;
  private final Map<String, Signature> given;
  private final BiFunction<JavaClass, String, Optional<Signature>> compiled;
  private final Map<String, Binder> binders = new HashMap<>();
  private final JavaWorld world;

  /**
   * {@code given} has definitions by simple names, and {@code compiled} finds those of a class by
   * their fields.
   */
  public GivenDefinitions(
      Library library,
      JavaScope scope,
      Map<String, Signature> given,
      BiFunction<JavaClass, String, Optional<Signature>> compiled) {
    this.library = library;
    this.given = given;
    this.compiled = compiled;
    this.world = new JavaResolver(scope, library, this).forText((name, span) -> null);
  }

  /** What the names in a text mean, with these definitions among them. */
  public JavaWorld world() {
    return world;
  }

  @Override
  public Set<String> givenNames() {
    return given.keySet();
  }

  @Override
  public Binder given(String name) {
    return typed(
        binders.computeIfAbsent(name, key -> new Binder(Binder.Provenance.DEFINITION, key)),
        requireNonNull(given.get(name)));
  }

  @Override
  public Binder in(FieldDeclaration field, Span use) {
    JavaClass owner = field.declarer().name();
    Binder binder = library.definition(owner, field.name());
    if (library.exportOf(binder) == null) {
      typed(
          binder,
          signatureOf(owner, field.name())
              .orElseThrow(() -> LinkErrors.noKnownType(use, binder.name())));
      String general = General.fieldFor(field.name());
      signatureOf(owner, general)
          .ifPresent(
              found ->
                  library.addGeneral(binder, typed(library.definition(owner, general), found)));
    }
    return binder;
  }

  private Optional<Signature> signatureOf(JavaClass owner, String field) {
    return owner.equals(Library.PRELUDE)
        ? Optional.ofNullable(PreludeTypes.byField(field))
            .map(type -> new Signature(TypeSystem.ML, false, type))
        : compiled.apply(owner, field);
  }

  private Binder typed(Binder binder, Signature signature) {
    if (library.exportOf(binder) == null) {
      Typing typing =
          TypeResolver.resolve(
              TypeParser.typing(signature.type(), SourceFile.of(binder.name(), signature.type())),
              world);
      library.add(
          binder, new Export(signature.system(), signature.imperative(), typing, List.of()));
    }
    return binder;
  }
}

package dev.bimorph.processor.classes;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ImportTree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.names.DefinitionSource;
import dev.bimorph.language.java.names.Import;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.processor.host.JavaUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * The names and definitions of one round of processing. They last no longer than javac's elements
 * do.
 */
public final class Lookups {
  private final Elements elements;
  private final Library library;
  private final MissingClasses missing;
  private final StoredSignatures stored;
  private final Set<String> classesInSource;
  private final Map<PackageElement, CompilerClasses> byPackage = new HashMap<>();
  private final Map<List<?>, JavaResolver> resolvers = new HashMap<>();
  private int missingNames;

  /**
   * {@code classesInSource} are the qualified names of all classes with definitions in this
   * compilation.
   */
  public Lookups(
      Elements elements, Library library, Set<String> classesInSource, MissingClasses missing) {
    this.missing = missing;
    this.elements = elements;
    this.library = library;
    this.stored = new StoredSignatures(library);
    this.classesInSource = classesInSource;
  }

  /** Notes a name that another processor may yet give a meaning, in a later round. */
  public void mayResolveLater() {
    missingNames++;
  }

  public int missingNames() {
    return missingNames;
  }

  public Elements elements() {
    return elements;
  }

  public Library library() {
    return library;
  }

  /** A class as its own package sees it. */
  public CompilerClass classOf(TypeElement type) {
    return classesBeside(type).of(type);
  }

  private CompilerClasses classesBeside(TypeElement type) {
    return byPackage.computeIfAbsent(
        elements.getPackageOf(type), home -> new CompilerClasses(elements, home, missing));
  }

  /** The names inside a class, for its own definitions. */
  public JavaResolver names(TypeElement home, JavaUnit unit) {
    return names(home, unit, new DefinitionsFor(home));
  }

  /**
   * The names inside {@code home}. Those of a helper method serve the {@code definitions} of its
   * caller.
   */
  public JavaResolver names(TypeElement home, JavaUnit unit, DefinitionSource definitions) {
    CompilerClasses classes = classesBeside(home);
    return resolvers.computeIfAbsent(
        List.of(home, definitions),
        key ->
            new JavaResolver(
                new JavaScope(
                    classes,
                    classes.packageName,
                    classes.of(home),
                    importsOf(unit, classes),
                    Map.of()),
                library,
                definitions));
  }

  private static List<Import> importsOf(JavaUnit unit, CompilerClasses classes) {
    List<Import> imports = new ArrayList<>();
    for (ImportTree tree : unit.tree().getImports()) {
      List<String> segments = JavaUnit.segments(tree.getQualifiedIdentifier());
      // The trees that we compile against know no imports of modules.
      if (segments != null && tree.toString().startsWith("import module ")) {
        classes
            .packagesExportedBy(String.join(".", segments))
            .forEach(each -> imports.add(Import.implied(each)));
      } else if (segments != null) {
        imports.add(
            new Import(
                segments.subList(0, segments.size() - 1),
                segments.get(segments.size() - 1),
                tree.isStatic()));
      }
    }
    return imports;
  }

  /** The definitions that the terms of one class may name. */
  private final class DefinitionsFor implements DefinitionSource {
    private final TypeElement user;
    private final Set<Binder> admitted = new HashSet<>();

    DefinitionsFor(TypeElement user) {
      this.user = user;
    }

    @Override
    public Binder in(FieldDeclaration field, Span use) {
      CompilerClass owner = (CompilerClass) field.declarer();
      Binder binder = library.definition(owner.name(), field.name());
      if (admitted.contains(binder)) {
        return binder;
      }
      Attributes attributes = new Attributes(requireNonNull(owner.fieldElement(field.name())));
      if (!attributes.isDefinition()) {
        throw NameErrors.termWithoutType(use, binder.toString());
      } else if (!owner.element().equals(user) && !attributes.isExported()) {
        throw NameErrors.notExported(use, binder.toString());
      } else if (!classesInSource.contains(owner.name().qualifiedName())
          && library.exportOf(binder) == null) {
        stored.load(binder, owner.element(), classesBeside(user), use);
      }
      admitted.add(binder);
      return binder;
    }
  }
}

package dev.bimorph.processor.read.definitions;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.Desugarer;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.processor.classes.AnnotationValues;
import dev.bimorph.processor.classes.Attributes;
import dev.bimorph.processor.classes.Symbols;
import dev.bimorph.processor.read.fluent.EagerUses;
import dev.bimorph.processor.read.fluent.FluentReader;
import dev.bimorph.processor.read.fluent.FluentScope;
import dev.bimorph.processor.read.fluent.TextOrigin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of one class, in a single walk over its members. */
final class ClassReader {
  private final FluentScope scope;
  private final TypeElement type;
  private final ClassTree tree;
  private final JavaClass owner;
  private final Set<Binder> uninitialised = new HashSet<>();
  private final Set<Binder> aliasesOfNull = new HashSet<>();
  private final List<EagerUses.Initialiser> initialisers = new ArrayList<>();

  ClassReader(FluentScope scope, TypeElement type, ClassTree tree) {
    this.scope = scope;
    this.type = type;
    this.tree = tree;
    this.owner = Symbols.classOf(type);
  }

  ProcessingRound.ReadClass read() {
    int missingBefore = scope.lookups().missingNames();
    List<VariableTree> fields = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree field) {
        fields.add(field);
        uninitialised.add(binderOf(field));
      }
    }
    List<Definition> definitions = new ArrayList<>();
    for (VariableTree field : fields) {
      VariableElement element =
          scope.lookups().classOf(type).fieldElement(field.getName().toString());
      Attributes attributes = element == null ? null : new Attributes(element);
      if (attributes != null
          && (attributes.isDefinition() || attributes.isOnField())
          && uninitialised.contains(binderOf(field))) {
        definitions.add(definition(field, requireNonNull(element), attributes));
      }
      uninitialised.remove(binderOf(field));
    }
    AnnotationTree typed = typedAmong(tree.getModifiers().getAnnotations());
    TermClass termClass =
        new TermClass(
            owner,
            Attributes.interfaceName(type, owner),
            scope.span(typed != null ? typed : tree),
            definitions);
    return new ProcessingRound.ReadClass(
        termClass, scope.lookups().missingNames() > missingBefore, initialisers);
  }

  private Binder binderOf(VariableTree field) {
    return scope.lookups().library().definition(owner, field.getName().toString());
  }

  private Definition definition(
      VariableTree field, VariableElement element, Attributes attributes) {
    Span span = nameOf(field);
    Settings settings = attributes.settings();
    Expr term = null;
    Declared declared = null;
    Problem problem = null;
    try {
      term = Rejection.contain(span, () -> term(field, attributes, settings));
      declared =
          attributes.declaredType().isBlank()
              ? null
              : Rejection.contain(span, () -> declared(field, attributes));
    } catch (Rejection rejection) {
      term = null;
      problem = rejection.problem();
      if (problem.code() == Code.UNRESOLVED) {
        scope.lookups().mayResolveLater();
      }
    }
    boolean deprecated = AnnotationValues.on(element, "java.lang.Deprecated") != null;
    return new Definition(
        binderOf(field),
        owner,
        span,
        scope.span(field),
        settings,
        docOf(field, element, span),
        deprecated,
        term,
        declared,
        problem,
        scope.names().classes());
  }

  private String docOf(VariableTree field, VariableElement element, Span span) {
    String doc = scope.unit().docOf(field);
    if (!doc.isEmpty() && Symbols.hasMarkdownDoc(scope.lookups().elements(), element)) {
      doc =
          doc.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"); // it goes into HTML
    }
    return doc.contains("@") ? DocLinks.qualified(doc, owner, scope.names().scope(), span) : doc;
  }

  /** Trees do not say where a field's name stands, but it follows its type. */
  private Span nameOf(VariableTree field) {
    String name = field.getName().toString();
    int afterType = scope.span(field.getType() != null ? field.getType() : field).end();
    Origin file = scope.origin();
    return new Span(
        new Origin() {
          @Override
          public SourceFile file() {
            return file.file();
          }

          @Override
          public int startInFile(int offset) {
            int found = file().text().indexOf(name, afterType);
            return (found < 0 || found > scope.span(field).end() ? afterType : found) + offset;
          }
        },
        0,
        name.length());
  }

  private Expr term(VariableTree field, Attributes attributes, Settings settings) {
    Span span = nameOf(field);
    if (!attributes.hasTheFormOfADefinition()) {
      throw DefinitionErrors.notStaticFinalTerm(span, field.getName().toString());
    } else if (field.getInitializer() == null) {
      throw DefinitionErrors.noInitialiser(span, field.getName().toString());
    } else if (attributes.isIncomplete()) {
      throw DefinitionErrors.attributeMissing(span);
    } else if (settings.iterations() < 0) {
      throw DefinitionErrors.negativeIterations(span);
    }
    EagerUses uses =
        new EagerUses(name -> uninitialised.contains(name) || aliasesOfNull.contains(name));
    Surface written = new FluentReader(uses).term(field.getInitializer(), scope);
    if (uses.isNull(written)) {
      aliasesOfNull.add(binderOf(field));
    }
    initialisers.add(uses.initialising(binderOf(field), written));
    return Desugarer.desugar(written);
  }

  private Declared declared(VariableTree field, Attributes attributes) {
    AnnotationTree typed =
        typedAmong(
            (attributes.declaresTypeOnField() ? field.getModifiers() : tree.getModifiers())
                .getAnnotations());
    Tree written = field;
    for (ExpressionTree argument :
        typed == null ? List.<ExpressionTree>of() : typed.getArguments()) {
      if (argument instanceof AssignmentTree attribute
          && attribute.getVariable().toString().equals("type")) {
        written = attribute.getExpression();
      }
    }
    String text = attributes.declaredType();
    TextOrigin origin =
        new TextOrigin(
            List.of(
                new TextOrigin.Piece(
                    text, scope.span(written), written.getKind() == Tree.Kind.STRING_LITERAL)));
    Typing typing = TypeResolver.resolve(TypeParser.typing(text, origin), scope.forText());
    Span span =
        attributes.declaresTypeOnField() ? new Span(origin, 0, text.length()) : nameOf(field);
    return new Declared(
        typing,
        span,
        typing.type().isSimple()
            ? Set.of()
            : scope.names().declarations().mutableClassesIn(typing.type(), span));
  }

  static @Nullable AnnotationTree typedAmong(List<? extends AnnotationTree> annotations) {
    for (AnnotationTree annotation : annotations) {
      String name = annotation.getAnnotationType().toString();
      if (name.equals("Typed") || name.equals(AnnotationValues.TYPED)) {
        return annotation;
      }
    }
    return null;
  }
}

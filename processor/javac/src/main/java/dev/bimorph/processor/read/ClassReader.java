package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.TypeParser;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of one class, in a single walk over its members. */
final class ClassReader {
  private final Frame frame;
  private final TypeElement type;
  private final ClassTree tree;
  private final JavaClass owner;
  private final Set<Binder> uninitialised = new HashSet<>();
  private final Set<Binder> aliasesOfNull = new HashSet<>();

  ClassReader(Frame frame, TypeElement type, ClassTree tree) {
    this.frame = frame;
    this.type = type;
    this.tree = tree;
    this.owner = frame.round().symbols().classOf(type);
  }

  TermClass read() {
    List<VariableTree> fields = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree field) {
        fields.add(field);
        uninitialised.add(binderOf(field));
      }
    }
    List<Definition> definitions = new ArrayList<>();
    for (VariableTree field : fields) {
      VariableElement element = frame.round().symbols().field(type, field.getName().toString());
      Attributes attributes = element == null ? null : new Attributes(element);
      if (attributes != null
          && (attributes.isDefinition() || attributes.isOnField())
          && uninitialised.contains(binderOf(field))) {
        definitions.add(definition(field, requireNonNull(element), attributes));
      }
      uninitialised.remove(binderOf(field));
    }
    AnnotationTree typed = typedAmong(tree.getModifiers().getAnnotations());
    return new TermClass(
        owner,
        Attributes.interfaceName(type, owner),
        frame.span(typed != null ? typed : tree),
        definitions);
  }

  private Binder binderOf(VariableTree field) {
    return frame.round().library().definition(owner, field.getName().toString());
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
        frame.round().mayResolveLater();
      }
    }
    boolean deprecated = Annotation.on(element, "java.lang.Deprecated") != null;
    return new Definition(
        binderOf(field),
        owner,
        span,
        frame.span(field),
        settings,
        docOf(field, element, span),
        deprecated,
        term,
        declared,
        problem);
  }

  private String docOf(VariableTree field, VariableElement element, Span span) {
    String doc = frame.unit().docOf(field);
    if (!doc.isEmpty() && frame.round().symbols().hasMarkdownDoc(element)) {
      doc =
          doc.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"); // it goes into HTML
    }
    return doc.contains("@") ? DocLinks.qualified(doc, frame.names().scope(), span) : doc;
  }

  /** Trees do not say where a field's name stands, but it follows its type. */
  private Span nameOf(VariableTree field) {
    String name = field.getName().toString();
    int afterType = frame.span(field.getType() != null ? field.getType() : field).end();
    Origin file = frame.origin();
    return new Span(
        new Origin() {
          @Override
          public SourceFile file() {
            return file.file();
          }

          @Override
          public int startInFile(int offset) {
            int found = file().text().indexOf(name, afterType);
            return (found < 0 || found > frame.span(field).end() ? afterType : found) + offset;
          }
        },
        0,
        name.length());
  }

  private Expr term(VariableTree field, Attributes attributes, Settings settings) {
    Span span = nameOf(field);
    if (!attributes.hasTheFormOfADefinition()) {
      throw Rejection.unsupported(
          span,
          "Only a `static final Term` field can be a definition.",
          "Declare it as `static final Term " + field.getName() + " = ...;`.");
    } else if (field.getInitializer() == null) {
      throw Rejection.unsupported(
          span,
          "Its term is not written at the field, and initialiser blocks are not read.",
          "Write `" + field.getName() + " = ...` in the declaration.");
    } else if (attributes.isIncomplete()) {
      throw Rejection.unresolved(
          span, "An attribute of its @Typed names a constant that does not exist.");
    } else if (settings.iterations() < 0) {
      throw Rejection.unsupported(span, "`iterations` cannot be negative.");
    }
    FluentReader reader =
        new FluentReader(name -> !uninitialised.contains(name) && !aliasesOfNull.contains(name));
    Expr term = reader.term(field.getInitializer(), frame);
    if (reader.nullWhileInitialising(term) != null) {
      aliasesOfNull.add(binderOf(field));
    }
    return term;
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
                    text, frame.span(written), written.getKind() == Tree.Kind.STRING_LITERAL)));
    Typing typing = TypeParser.typing(text, origin, frame.names()::type);
    Span span =
        attributes.declaresTypeOnField() ? new Span(origin, 0, text.length()) : nameOf(field);
    frame.round().membersFor(owner.packageName()).requirePureParameters(typing.type(), span);
    return new Declared(typing, span);
  }

  static @Nullable AnnotationTree typedAmong(List<? extends AnnotationTree> annotations) {
    for (AnnotationTree annotation : annotations) {
      String name = annotation.getAnnotationType().toString();
      if (name.equals("Typed") || name.equals(Annotation.TYPED)) {
        return annotation;
      }
    }
    return null;
  }
}

package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Subtyping;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.java.rules.TermTypes;
import dev.bimorph.language.messages.MemberErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What Java's type variables stand for in one call. A variable is either a node of the term's types
 * or a captured wildcard, and never both, so no capture can leak into a term's type.
 */
final class CallVariables {
  final PartialTypes known;
  final JavaClasses java;
  final MemberErrors errors;
  final JavaType object;
  private final Map<JavaType.Variable, Node> nodes = new HashMap<>();
  private final Map<JavaType.Variable, JavaType> captured = new HashMap<>();

  /** A term's type for one of Java's, and how the values cross. */
  record Read(Node type, Crossing crossing) {}

  CallVariables(PartialTypes known, JavaClasses java, MemberErrors errors) {
    this.known = known;
    this.java = java;
    this.errors = errors;
    this.object = KnownClasses.object(java);
  }

  /** A term's type, as a variable that can stand inside Java's types. */
  JavaType.Variable leaf(Node type) {
    JavaType.Variable variable = new JavaType.Variable("_");
    nodes.put(variable, type);
    return variable;
  }

  /** Makes a variable stand for a type that equals no other. */
  Node rigid(JavaType.Variable variable) {
    return nodes.computeIfAbsent(variable, key -> known.graph.rigid());
  }

  /** The class of a type whose constructor is known, applied to its parts. */
  JavaType.Named open(Node type) {
    ClassDeclaration declaration = KnownClasses.behind(java, type.head());
    return declaration == null
        ? (JavaType.Named) object
        : JavaViews.applied(declaration, type.head(), type.arity(), i -> leaf(type.part(i)));
  }

  JavaType resolve(JavaType type) {
    return type.substitute(captured);
  }

  /** Whether nothing has been said of the variable yet, so that it could still be a capture. */
  boolean isUntouched(JavaType.Variable variable) {
    return variable.captured() == null
        && !nodes.containsKey(variable)
        && !captured.containsKey(variable);
  }

  /** Null unless the resolved type is a variable that stands for a term's type. */
  @Nullable Node nodeOf(JavaType type) {
    return type instanceof JavaType.Variable variable && variable.captured() == null
        ? nodes.computeIfAbsent(variable, key -> known.graph.variable())
        : null;
  }

  /** The term's types that stand for these variables, or bound their captures. */
  List<Node> nodesIn(Collection<JavaType.Variable> variables) {
    List<Node> found = new ArrayList<>();
    for (JavaType.Variable outer : variables) {
      for (JavaType.Variable variable : resolve(outer).variables()) {
        JavaType.Wildcard wildcard = variable.captured();
        found.addAll(
            wildcard == null
                ? List.of(requireNonNull(nodeOf(variable)))
                : nodesIn(wildcard.variables()));
      }
    }
    return found;
  }

  Read read(JavaType type, TermTypes.Flow flow, List<ClassDeclaration> inside) {
    Node node = nodeOf(resolve(type));
    if (node != null
        && flow == TermTypes.Flow.FROM_JAVA
        && node.is(Head.of(JavaClass.of(Void.class)))) {
      return new Read(known.graph.scalar(Head.UNIT), Crossing.Discarded.RESULT);
    }
    TermTypes types = new TermTypes(java, errors).inside(inside);
    TermTypes.Reading reading = types.read(resolve(type), flow);
    Importer importer = new Importer(known.graph, known.graph::variable);
    types
        .variables()
        .forEach((variable, own) -> importer.bind(own, requireNonNull(nodeOf(variable))));
    return new Read(importer.of(reading.type()), reading.crossing());
  }

  /** Makes two type arguments the same, if they can be. */
  boolean equate(JavaType given, JavaType wanted) {
    JavaType a = resolve(given);
    JavaType b = resolve(wanted);
    boolean hasCapture = a.mentions(Supertypes::isCapture) || b.mentions(Supertypes::isCapture);
    if (a.equals(b)) {
      return true;
    } else if (hasCapture && b instanceof JavaType.Variable variable && isUntouched(variable)) {
      captured.put(variable, a);
      return true;
    } else if (a instanceof JavaType.Variable || b instanceof JavaType.Variable) {
      return !hasCapture
          && !(a instanceof JavaType.Wildcard || b instanceof JavaType.Wildcard)
          && known.tryUnify(asArgument(a), asArgument(b));
    }
    return Subtyping.haveOneForm(a, b)
        && IntStream.range(0, a.parts().size())
            .allMatch(i -> equate(a.parts().get(i), b.parts().get(i)));
  }

  private Node asArgument(JavaType type) {
    return read(type, TermTypes.Flow.BOTH, List.of()).type();
  }
}

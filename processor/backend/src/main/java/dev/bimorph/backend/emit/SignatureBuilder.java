package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.abi.SignatureType;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Writes typed signatures, and names their type variables as the printed types do, in capitals. */
final class SignatureBuilder {
  private final JavaFileWriter file;
  private final Set<String> classNames;
  private final Map<Type, TypeVariableName> variables = new HashMap<>();
  private int named;

  /** One for each method of a definition, and one for each nested interface. */
  SignatureBuilder(JavaFileWriter file, Set<String> classNames) {
    this.file = file;
    this.classNames = classNames;
  }

  List<TypeVariableName> declare(List<Type> typeVariables) {
    List<TypeVariableName> declared = new ArrayList<>();
    for (Type variable : typeVariables) {
      String name;
      do {
        name = TypePrinter.variableName(named++).toUpperCase(Locale.ROOT);
      } while (classNames.contains(name));
      declared.add(TypeVariableName.get(name));
      variables.put(variable, declared.get(declared.size() - 1));
    }
    return declared;
  }

  /** A public method without a body. {@code naming} is asked for each parameter's name in turn. */
  MethodSpec.Builder of(JavaMethod method, UnaryOperator<String> naming) {
    MethodSpec.Builder spec = MethodSpec.methodBuilder(method.name()).addModifiers(Modifier.PUBLIC);
    Iterator<Type> variable = method.typeVariables().iterator();
    for (TypeVariableName name : declare(method.typeVariables())) {
      spec.addTypeVariable(
          method.compared().contains(variable.next())
              ? name.withBounds(
                  ParameterizedTypeName.get(
                      ClassName.get(Comparable.class), WildcardTypeName.supertypeOf(name)))
              : name);
    }
    spec.returns(type(method.result().type()));
    for (JavaMethod.Parameter parameter : method.parameters()) {
      spec.addParameter(type(parameter.shape().type()), naming.apply(parameter.name()));
    }
    return spec;
  }

  private TypeName type(SignatureType type) {
    if (type instanceof SignatureType.Primitive primitive) {
      return JavaFileWriter.primitive(primitive.keyword());
    } else if (type instanceof SignatureType.Variable variable) {
      return requireNonNull(variables.get(variable.variable()));
    } else if (type instanceof SignatureType.Wildcard wildcard) {
      TypeName bound = wildcard.bound() == null ? RuntimeNames.OBJECT : type(wildcard.bound());
      return wildcard.given() == TypeArgument.SUPER
          ? WildcardTypeName.supertypeOf(bound)
          : WildcardTypeName.subtypeOf(bound);
    }
    SignatureType.Named applied = (SignatureType.Named) type;
    return file.name(applied.name(), applied.arguments().stream().map(this::type).toList());
  }
}

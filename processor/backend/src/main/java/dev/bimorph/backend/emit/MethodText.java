package dev.bimorph.backend.emit;

import java.lang.String;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;

/** A method of an implementation, while it is being written. */
final class MethodText {
  final Statements body = new Statements();

  private final String modifiers;
  private final String name;
  private final List<String> typeVariables = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private String annotation = "";
  private TypeName result = TypeName.VOID;

  MethodText(String modifiers, String name) {
    this.modifiers = modifiers;
    this.name = name;
  }

  static MethodText overriding(String name) {
    return new MethodText("public", name).annotated(JavaText.format("@$T", RuntimeNames.OVERRIDE));
  }

  MethodText annotated(String text) {
    annotation = text;
    return this;
  }

  MethodText returning(TypeName type) {
    result = type;
    return this;
  }

  MethodText taking(TypeName type, String parameter) {
    parameters.add(JavaText.format("$T $L", type, parameter));
    return this;
  }

  MethodText takingThoseOf(MethodText other) {
    parameters.addAll(other.parameters);
    return this;
  }

  void declare(TypeVariableName variable) {
    StringBuilder declaration = new StringBuilder(variable.name());
    for (int i = 0; i < variable.bounds().size(); i++) {
      JavaText.append(declaration, i == 0 ? " extends $T" : " & $T", variable.bounds().get(i));
    }
    typeVariables.add(declaration.toString());
  }

  void addTo(Statements members) {
    members.verbatim("");
    if (!annotation.isEmpty()) {
      members.verbatim(annotation);
    }
    String generic = typeVariables.isEmpty() ? "" : JavaText.format("<$L> ", typeVariables);
    members.open("$L $L$T $L($L)", modifiers, generic, result, name, parameters).add(body).close();
  }
}

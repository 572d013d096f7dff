package dev.bimorph.processor.classes;

import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.messages.UnusableClass;
import dev.bimorph.processor.host.Host;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Decides what becomes of a term that looks at a class whose declaration names a missing one.
 *
 * <p>Given {@code sealed interface Shape permits Square, Late}, where another processor writes
 * {@code Late}, a {@code match} on {@code Square} alone would seem complete. Likewise a missing
 * supertype or parameter would let a worse overload win. So such a term is {@code Unresolved},
 * which makes it wait for the next round.
 *
 * @param mayWait whether there will be such a round
 * @param ownInterfaces the simple names of the interfaces that this compilation's terms will get
 */
public record MissingClasses(Host host, boolean mayWait, Supplier<Set<String>> ownInterfaces) {
  /** For a supertype or a permitted subtype, without which no answer about the class is right. */
  void requireRelative(TypeElement user, TypeMirror relative) {
    // A class may implement the interface of its own terms, and must not wait for itself for ever.
    if (relative.getKind() == TypeKind.ERROR
        && (mayWait
            || Collections.disjoint(
                ownInterfaces.get(), List.of(relative.toString().split("\\.", -1))))) {
      refuse(user, relative.toString());
    }
  }

  /** For a type that only bears on the choice among overloads. In the end they do without it. */
  void await(TypeElement user, JavaType type) {
    if (mayWait && type instanceof JavaType.Missing missing) {
      refuse(user, missing.toString());
    } else if (mayWait) {
      type.parts().forEach(part -> await(user, part));
    }
  }

  /** A preview API is as good as missing. One that is marked as reflective only draws a warning. */
  boolean isDisabledPreview(Element element) {
    return element.getAnnotationMirrors().stream()
            .map(Object::toString)
            .anyMatch(mark -> mark.contains(".PreviewFeature") && !mark.contains("reflective=true"))
        && !host.environment().isPreviewEnabled();
  }

  /** What a jar's class lacks is an optional dependency, which no processor will write. */
  private void refuse(TypeElement user, String missing) {
    if (!host.textOf(user).isEmpty()) {
      throw UnusableClass.needsMissing(user.getSimpleName().toString(), missing);
    }
  }
}

package dev.bimorph.language.interop;

import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java method, constructor or constant that a term names.
 *
 * @param parameters an instance method's receiver comes first
 * @param type curried, with one arrow for each parameter
 * @param needsImperative whether its result may be a mutable container of a type variable
 * @param overload its Java signature if it was chosen from several
 */
public record JavaMember(
    Invocation invocation,
    JavaClass owner,
    String name,
    List<JavaSlot> parameters,
    JavaSlot result,
    Type type,
    boolean needsImperative,
    @Nullable String overload) {

  /** How it is called. */
  public enum Invocation {
    STATIC_METHOD,
    INSTANCE_METHOD,
    CONSTRUCTOR,
    RECORD_CONSTRUCTOR,
    CONSTANT
  }

  /** The same call as a statement, if Java allows that. Its result may then be null. */
  public JavaMember discardingResult() {
    JavaSlot nothing = new JavaSlot(ErasedType.primitive("void"), Crossing.Same.VALUE);
    return invocation == Invocation.STATIC_METHOD || invocation == Invocation.INSTANCE_METHOD
        ? new JavaMember(
            invocation, owner, name, parameters, nothing, type, needsImperative, overload)
        : this;
  }

  /** As a term would write it. */
  public String spelling() {
    return switch (invocation) {
      case RECORD_CONSTRUCTOR -> owner.nestedName();
      case CONSTRUCTOR -> owner.nestedName() + ".new";
      default -> owner.nestedName() + "." + name;
    };
  }
}

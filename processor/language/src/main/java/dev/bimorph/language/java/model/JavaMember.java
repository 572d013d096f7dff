package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a Java member, with the type and the conversions that it has there. Every instance of
 * that type is safe, so the kernel needs to know nothing else of Java.
 *
 * @param parameters a receiver comes first
 * @param type curried, with one arrow for each parameter
 * @param needsImperative whether it may hand out a mutable container of a type variable
 * @param declaration null unless it is a method, a constructor or an instance field
 * @param rivals the other members that its name may have meant
 */
public record JavaMember(
    Invocation invocation,
    JavaClass owner,
    String name,
    List<JavaSlot> parameters,
    JavaSlot result,
    Type type,
    boolean needsImperative,
    @Nullable MemberDeclaration declaration,
    List<MemberDeclaration> rivals) {

  /** How it is used. */
  public enum Invocation {
    STATIC_METHOD,
    INSTANCE_METHOD,
    INSTANCE_FIELD,
    CONSTRUCTOR,
    /** Its first parameter is the enclosing instance. */
    INNER_CONSTRUCTOR,
    RECORD_CONSTRUCTOR,
    /**
     * It takes a record, and then the components that its declaration's parameters are named after.
     */
    RECORD_COPY,
    CONSTANT,
    /** An ascription that converts upward: its only parameter is its result. */
    CONVERSION;

    public boolean hasReceiver() {
      return this == INSTANCE_METHOD || this == INSTANCE_FIELD;
    }

    public boolean constructs() {
      return this == CONSTRUCTOR || this == INNER_CONSTRUCTOR || this == RECORD_CONSTRUCTOR;
    }

    String spelling(JavaClass owner, String name) {
      return this == RECORD_CONSTRUCTOR ? owner.nestedName() : owner.nestedName() + "." + name;
    }
  }

  /** The same call as a statement, if Java allows that. Its result may then be null. */
  public JavaMember discardingResult() {
    return invocation == Invocation.STATIC_METHOD || invocation == Invocation.INSTANCE_METHOD
        ? with(parameters, new JavaSlot(ErasedType.primitive("void"), Crossing.Same.VALUE))
        : this;
  }

  public JavaMember with(List<JavaSlot> otherParameters, JavaSlot otherResult) {
    return new JavaMember(
        invocation,
        owner,
        name,
        otherParameters,
        otherResult,
        type,
        needsImperative,
        declaration,
        rivals);
  }

  /** Whether it is the {@code toString} that every object has, or a text's part that calls that. */
  public boolean isToString() {
    return parameters.size() == 1
        && (invocation.hasReceiver()
            ? name.equals("toString")
            : declaration == null
                && name.equals("valueOf")
                && owner.equals(JavaClass.of(String.class)));
  }

  /** As a term would write it. */
  public String spelling() {
    return invocation.spelling(owner, name);
  }

  /** Its Java signature, if it was chosen from several. */
  public @Nullable String overload() {
    return declaration == null || rivals.isEmpty() ? null : declaration.signature();
  }
}

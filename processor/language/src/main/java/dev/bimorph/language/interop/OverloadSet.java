package dev.bimorph.language.interop;

import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java methods or constructors that one name may mean. */
@FunctionalInterface
public interface OverloadSet {
  /** The member that these arguments choose. It throws a rejection if they choose none. */
  JavaMember choose(List<KnownArgument> arguments);

  /**
   * What can be seen of an argument before inference.
   *
   * @param type that of a literal, a Java constant or an ascribed term
   * @param javaClass the class that it is ascribed with, or that Java returns it as
   */
  record KnownArgument(@Nullable Type type, @Nullable JavaClass javaClass, boolean isUnitLiteral) {}
}

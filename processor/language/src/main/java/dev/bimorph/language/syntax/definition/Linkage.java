package dev.bimorph.language.syntax.definition;

import dev.bimorph.language.base.types.JavaClass;

/**
 * How the code of a definition in another class is called.
 *
 * @param home the class that has its entry points, or inherits them
 * @param atOnce how many arguments its body took before it did any work, when it was built
 * @param tailCalls whether it could then end in a call of a function value
 */
public record Linkage(JavaClass home, String method, int atOnce, boolean tailCalls) {}

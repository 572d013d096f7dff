package dev.bimorph.language.diagnostics;

import java.lang.String;

import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * A choice that the types left open, and that therefore took its default.
 *
 * @param what its operator or name
 * @param type the type that it then works on
 * @param definition where it stands, if that is not the definition with the error
 */
public record DefaultTaken(Span span, String what, Type type, @Nullable String definition) {}

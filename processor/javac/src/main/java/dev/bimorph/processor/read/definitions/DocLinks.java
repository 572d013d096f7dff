package dev.bimorph.processor.read.definitions;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.UnusableClass;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Qualifies the links in a field's Javadoc, so that they still resolve from the generated
 * interface.
 */
final class DocLinks {
  private static final Pattern LINK =
      Pattern.compile(
          "(?m)((?<!\\{@code )\\{@(?:link|linkplain|value)\\s+|^\\s*@(?:see|throws)\\s+)(?:(\\p{Lu}\\p{javaJavaIdentifierPart}*)|(?=#))");

  private DocLinks() {}

  static String qualified(String doc, JavaClass home, JavaScope scope, Span span) {
    return LINK.matcher(doc)
        .replaceAll(
            link ->
                Matcher.quoteReplacement(
                    link.group(1) + nameFor(link.group(2), home, scope, span)));
  }

  private static String nameFor(
      @Nullable String written, JavaClass home, JavaScope scope, Span span) {
    if (written == null) {
      return home.qualifiedName();
    }
    try {
      JavaScope.Prefix prefix = scope.classPrefix(List.of(written), span);
      String full = prefix == null ? written : prefix.type().name().qualifiedName();
      return full.equals("java.lang." + written) || full.equals(home.packageName() + "." + written)
          ? written
          : full;
    } catch (Rejection | UnusableClass unknown) {
      return written;
    }
  }
}

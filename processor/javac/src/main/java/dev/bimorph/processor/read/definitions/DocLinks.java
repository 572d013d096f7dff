package dev.bimorph.processor.read.definitions;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.processor.classes.symbols.JavaScope;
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

  static String qualified(String doc, JavaScope scope, Span span) {
    return LINK.matcher(doc)
        .replaceAll(
            link -> Matcher.quoteReplacement(link.group(1) + nameFor(link.group(2), scope, span)));
  }

  private static String nameFor(@Nullable String written, JavaScope scope, Span span) {
    if (written == null) {
      return scope.home().getQualifiedName().toString();
    }
    try {
      JavaScope.Prefix prefix = scope.typePrefix(List.of(written), span);
      String full = prefix == null ? written : prefix.type().getQualifiedName().toString();
      return full.equals("java.lang." + written) || full.equals(scope.packageName() + "." + written)
          ? written
          : full;
    } catch (Rejection ambiguous) {
      return written;
    }
  }
}

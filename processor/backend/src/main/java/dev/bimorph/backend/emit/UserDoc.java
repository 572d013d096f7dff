package dev.bimorph.backend.emit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field's Javadoc, as text that can neither close a comment nor begin a Unicode escape. */
record UserDoc(String description, String tags, boolean deprecates) {
  private static final UserDoc NONE = new UserDoc("", "", false);

  private static final class Patterns {
    static final Pattern UNICODE_ESCAPE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*)\\\\u");
    static final Pattern MARGIN = Pattern.compile("(?m)^ ");
    static final Pattern BLOCK_TAG =
        Pattern.compile(
            "(?m)^\\s*@(?:param|return|throws|see|since|deprecated|author|version|apiNote|implSpec|implNote|hidden)\\b");
    static final Pattern DEPRECATED_TAG = Pattern.compile("(?m)^[\\s*]*@deprecated\\b");
  }

  static UserDoc of(String written) {
    if (written.isEmpty()) {
      return NONE;
    }
    String safe = written.replace("\r\n", "\n").replace('\r', '\n').replace("*/", "*&#47;");
    safe = Patterns.UNICODE_ESCAPE.matcher(safe).replaceAll("$1&#92;u");
    String doc = Patterns.MARGIN.matcher(safe).replaceAll("");
    Matcher tag = Patterns.BLOCK_TAG.matcher(doc);
    int tags = tag.find() ? tag.start() : doc.length();
    return new UserDoc(
        doc.substring(0, tags).strip(),
        doc.substring(tags).strip(),
        Patterns.DEPRECATED_TAG.matcher(written).find());
  }

  /** Whether the user wrote a tag that begins with these words. */
  boolean has(String words) {
    return !tags.isEmpty() && (tags.replaceAll("\\s+", " ") + " ").contains(words + " ");
  }
}

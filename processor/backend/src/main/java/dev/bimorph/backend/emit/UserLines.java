package dev.bimorph.backend.emit;

import dev.bimorph.language.base.source.Escapes;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which line of the user's file each line of an implementation stands for. Stack traces and
 * coverage show that line.
 *
 * <p>The source says so itself. After {@code // Lists.java:12} come statements that compute a part
 * of line 12. After {@code // (Lists.java:12)} come statements that only lead to it, such as the
 * locking around a value, which coverage leaves out.
 */
public final class UserLines {
  private static final Pattern COMMENT = Pattern.compile("// .*:([0-9]+)([)]?)");

  private final String file;
  private final Set<String> codeClasses;

  /**
   * By the generated line. The number is negative where the code only leads to the definition on
   * that line.
   */
  private final int[] lines;

  /** Reads the comments of an implementation. Each holds until the next, or the method's end. */
  UserLines(String file, Set<String> codeClasses, List<String> source) {
    this.file = file;
    this.codeClasses = codeClasses;
    this.lines = new int[source.size() + 1];
    int present = 0;
    for (int i = 0; i < source.size(); i++) {
      String code = source.get(i).strip();
      Matcher comment = code.startsWith("//") ? COMMENT.matcher(code) : null;
      if (comment != null && comment.matches()) {
        present = (comment.group(2).isEmpty() ? 1 : -1) * Integer.parseInt(comment.group(1));
      } else if (code.isEmpty()) {
        present = 0;
      } else if (!code.equals("}")) {
        lines[i + 1] = present;
      }
    }
  }

  /** The comment for a line, which is negative if the code only leads to it. */
  static String comment(String file, int line) {
    // A backslash could begin a Unicode escape, even in a comment.
    String name = Escapes.toAscii(file.replace('\\', '?').replace('\n', '?').replace('\r', '?'));
    return line < 0 ? "// (" + name + ":" + -line + ")" : "// " + name + ":" + line;
  }

  /** The simple name of the user's file. */
  public String file() {
    return file;
  }

  /** Whether the class of this binary name holds terms. The others only convert and forward. */
  public boolean holdsTerms(String binaryName) {
    return codeClasses.contains(binaryName);
  }

  /** The user's line, or 0 if the generated one stands for none. */
  public int lineFor(int generated) {
    return generated < lines.length ? Math.abs(lines[generated]) : 0;
  }

  /** Whether a generated line computes a part of a term. */
  public boolean computes(int generated) {
    return generated < lines.length && lines[generated] > 0;
  }
}

package dev.bimorph.backend.emit;

import java.lang.Math;
import java.lang.Object;
import java.lang.String;

/**
 * Lines of an implementation. {@link PageLayout} indents them by their braces, and breaks those
 * that are too long.
 */
final class Statements {
  /** Stands around the number of the user's line, ahead of a line of code. */
  static final char LINE_MARK = '\3';

  private final StringBuilder text = new StringBuilder();
  private int userLine;
  private boolean onlyLeads;

  /**
   * The line of the user's file that the next statements stand for, as {@link UserLines} has it; 0
   * for none.
   */
  int userLine() {
    return userLine;
  }

  void moveTo(int line) {
    userLine = line;
  }

  /** Has all further statements only lead to their lines, and not compute them. */
  void leadOnly() {
    onlyLeads = true;
  }

  Statements statement(String format, Object... arguments) {
    return line(format, arguments, ";\n");
  }

  /** Begins a block. */
  Statements open(String format, Object... arguments) {
    return line(format, arguments, " {\n");
  }

  /** Ends a block and begins the next, as {@code else} does. */
  Statements next(String format, Object... arguments) {
    return line("} " + format, arguments, " {\n");
  }

  Statements close() {
    return verbatim("}");
  }

  /** A line that is no statement, such as a comment. */
  Statements verbatim(String line) {
    text.append(line).append('\n');
    return this;
  }

  Statements add(Statements others) {
    text.append(others.text);
    return this;
  }

  String text() {
    return text.toString();
  }

  private Statements line(String format, Object[] arguments, String end) {
    if (userLine != 0) {
      text.append(LINE_MARK).append(onlyLeads ? -Math.abs(userLine) : userLine).append(LINE_MARK);
    }
    JavaText.append(text, format, arguments);
    text.append(end);
    return this;
  }
}

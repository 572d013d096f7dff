package dev.bimorph.backend.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The body of a method, while it is being written. A comment before each run of statements says
 * which of the user's lines they stand for; see {@link UserLines}.
 */
final class Statements {
  private final Snippet.Builder code = new Snippet.Builder();
  private final String userFile;
  private final boolean isScaffolding;

  /** For each open block, what is to be done when it ends. */
  private final Deque<List<Runnable>> blocks = new ArrayDeque<>();

  private int userLine;
  private int lastNamed;

  /** For a method that stands for no line of a term. */
  Statements() {
    this("", false);
  }

  /** No statement of scaffolding counts as computing its line. */
  Statements(String userFile, boolean isScaffolding) {
    this.userFile = userFile;
    this.isScaffolding = isScaffolding;
  }

  /** The line that the next statements stand for: negative if they only lead to it, 0 if none. */
  int userLine() {
    return userLine;
  }

  void moveTo(int line) {
    userLine = line;
  }

  Statements statement(String format, Object... arguments) {
    onItsLine().add(format, arguments).add(";\n");
    return this;
  }

  /** Begins a block. */
  Statements open(String format, Object... arguments) {
    onItsLine().add(format, arguments).add(" {\n$>");
    blocks.push(new ArrayList<>());
    return this;
  }

  /** Ends a block and begins the next, as {@code else} does. */
  Statements next(String format, Object... arguments) {
    onItsLine().add("$<} ").add(format, arguments).add(" {\n$>");
    blocks.pop().forEach(Runnable::run);
    blocks.push(new ArrayList<>());
    return this;
  }

  /** Writes statements, from which these checked exceptions leave as themselves. */
  Statements withDeclared(List<TypeName> declared, Runnable statements) {
    if (declared.isEmpty()) {
      statements.run();
      return this;
    }
    open("try");
    statements.run();
    List<Snippet> classes = declared.stream().map(type -> Snippet.of("$T.class", type)).toList();
    return next("catch ($T caught$$)", RuntimeNames.EVALUATION_EXCEPTION)
        .statement("throw $T.leaving(caught$$, $L)", RuntimeNames.FAILURES, classes)
        .close();
  }

  Statements close() {
    code.add("$<}\n");
    blocks.pop().forEach(Runnable::run);
    return this;
  }

  /** The number of open blocks. */
  int nesting() {
    return blocks.size();
  }

  void atEndOfBlock(Runnable action) {
    if (!blocks.isEmpty()) {
      blocks.element().add(action);
    }
  }

  /** The finished method, with this as its body. */
  MethodSpec asBodyOf(MethodSpec.Builder method) {
    return method.addCode(code.build().block()).build();
  }

  private Snippet.Builder onItsLine() {
    int line = isScaffolding ? -Math.abs(userLine) : userLine;
    if (line != lastNamed) {
      code.add("$L\n", UserLines.comment(userFile, line));
      lastNamed = line;
    }
    return code;
  }
}

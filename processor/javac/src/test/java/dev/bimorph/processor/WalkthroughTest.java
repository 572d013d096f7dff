package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.passes.conjuncts.ConjunctPassing;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermParser;
import dev.bimorph.language.syntax.parse.TermSize;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.resolve.Desugarer;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.language.syntax.term.TermPrinter;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The page on architecture follows one term through the passes, and shows what they really give.
 */
class WalkthroughTest {
  private static final Path PAGE = Path.of("../../docs/architecture.md");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```pass (\\w+)\n(.*?)^```$");
  private static final String TERM = "fun f n -> f (n + 1); f true";

  @Test
  void eachBlockIsTheOutputOfItsPass() throws IOException {
    JavaWorld java = new NoJavaNames(new Library());
    Surface parsed = TermParser.parse(TERM, SourceFile.of("input", TERM), java, new TermSize());
    Surface resolved = NameResolver.resolve(parsed, java);
    CheckedGroup checked =
        ((Verdict.Accepted) Typer.of(TypeSystem.INTERSECTION).check(TERM)).group();
    String generated =
        Build.of(
                "@Typed(system = INTERSECTION) interface Demo { "
                    + Build.field("BOTH", TERM)
                    + " }")
            .generated("TypedDemoImpl");
    Map<String, String> outputs =
        Map.of(
            "text",
            TERM + "\n",
            "surface",
            outline(parsed, TypePrinter.inFull()),
            "term",
            TermPrinter.print(Desugarer.desugar(resolved)) + "\n",
            "core",
            outline(checked.core().bindings().get(0).definition(), TypePrinter.inFull()),
            "conjuncts",
            outline(
                ConjunctPassing.rewrite(checked).core().bindings().get(0).definition(),
                TypePrinter.inFull()),
            "java",
            generated
                    .replaceFirst(
                        "(?s).*?\n( {4}public static \\w+ BOTH\\(Object.*?\n {4}}).*", "$1")
                    .stripIndent()
                + "\n");
    String page = Files.readString(PAGE);
    assertThat(BLOCK.matcher(page).results().map(block -> block.group(1)))
        .containsExactlyElementsIn(outputs.keySet());
    Golden.assertMatches(
        PAGE,
        BLOCK
            .matcher(page)
            .replaceAll(
                block ->
                    Matcher.quoteReplacement(
                        "```pass " + block.group(1) + "\n" + outputs.get(block.group(1)) + "```")));
  }

  /** One line for each node, with its names and constants, and its type if it has one. */
  private static String outline(Object node, TypePrinter types) {
    StringBuilder line = new StringBuilder(node.getClass().getSimpleName());
    List<Object> children = new ArrayList<>();
    collect(node, line, children);
    line.append(node instanceof Core typed ? " : " + types.print(typed.type()) : "").append('\n');
    children.forEach(child -> line.append(outline(child, types).indent(2)));
    return line.toString();
  }

  private static void collect(Object node, StringBuilder line, List<Object> children) {
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      Object value = assertDoesNotThrow(() -> component.getAccessor().invoke(node));
      for (Object part : value instanceof List<?> list ? list : List.of(value)) {
        if (part instanceof Surface || part instanceof Core) {
          children.add(part);
        } else if (part instanceof Binding || part instanceof WrittenPattern) {
          collect(part, line, children);
        } else if (part instanceof Constant.Literal literal) {
          line.append(' ').append(literal.value());
        } else if (part instanceof Binder
            || part instanceof DottedName
            || part instanceof Builtin
            || part instanceof Integer) {
          line.append(' ').append(part);
        }
      }
    }
  }
}

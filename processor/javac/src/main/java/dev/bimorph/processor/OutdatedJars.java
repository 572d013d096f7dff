package dev.bimorph.processor;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * Reports each jar that another release has built, once, at the first use of one of its
 * definitions. The other uses are silent, like all uses of a faulty definition.
 */
final class OutdatedJars {
  private final ProcessingEnvironment environment;
  private final Library library;
  private final Findings findings;
  private final Set<String> reported = new HashSet<>();

  OutdatedJars(ProcessingEnvironment environment, Library library, Findings findings) {
    this.environment = environment;
    this.library = library;
    this.findings = findings;
  }

  void check(Definition user) {
    for (Expr.Var use : user.uses()) {
      Library.OtherFormat stored = library.otherFormatOf(use.binder());
      if (stored != null) {
        // Whatever else inference found in it may only follow from the unknown type.
        findings.add(new Verdict.Blocked(user));
        String[] jar = new String[1];
        DeepStack.onCallersThread(() -> jar[0] = jarOf(stored.implementation()));
        if (reported.add(jar[0])) {
          findings.refuse(
              user, LinkErrors.otherFormat(use.span(), jar[0], stored.isLater()).problem());
          return;
        }
      }
    }
  }

  /** The jar or folder that holds a class, or else as much as the compiler tells of it. */
  private String jarOf(JavaClass type) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = elements.getModuleOf(elements.getTypeElement(type.qualifiedName()));
    boolean isNamed = module != null && !module.isUnnamed();
    String file = type.binaryName().replace('.', '/') + ".class";
    try {
      URI uri =
          environment
              .getFiler()
              .getResource(
                  isNamed ? StandardLocation.MODULE_PATH : StandardLocation.CLASS_PATH,
                  isNamed ? module.getQualifiedName() + "/" : "",
                  file)
              .toUri();
      // Either file:/classes/lib/A.class or jar:file:/lib.jar!/lib/A.class.
      String place = uri.toString().replaceFirst("^jar:", "").replaceFirst("!/.*", "");
      Path path = Path.of(URI.create(place));
      for (int i = 0; !uri.isOpaque() && i < Path.of(file).getNameCount(); i++) {
        path = requireNonNull(path.getParent());
      }
      return path.toString();
    } catch (IOException | RuntimeException notTold) {
      return "The jar with "
          + (isNamed
              ? "the module " + module.getQualifiedName()
              : "the package " + type.packageName());
    }
  }
}

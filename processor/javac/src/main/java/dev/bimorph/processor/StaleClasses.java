package dev.bimorph.processor;

import dev.bimorph.backend.emit.GeneratedFile;
import dev.bimorph.processor.host.Host;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Keeps Eclipse's incremental builds right. It cannot see what a text names, so it does not process
 * a class again when a definition or a record that the class uses has changed. It does compile that
 * class's generated code again, which names all of those. So generated code that is compiled
 * without its source is the sign that the source must be checked again.
 */
final class StaleClasses {
  private static final Pattern HEADER =
      Pattern.compile("// " + Pattern.quote(GeneratedFile.MARK) + "(\\S+)\\. ");

  /**
   * A faulty definition has no code that could give the sign, so its class is checked again after
   * any other file's edit. The IDE keeps a project's processors loaded from one build to the next.
   */
  private static final Set<String> FAULTY = ConcurrentHashMap.newKeySet();

  private final Host host;
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> stale = new TreeSet<>();

  StaleClasses(Host host) {
    this.host = host;
  }

  static void noteVerdicts(Set<String> checked, Set<String> faulty) {
    FAULTY.removeAll(checked);
    FAULTY.addAll(faulty);
  }

  void noteCompiled(Set<? extends Element> roots) {
    for (TypeElement root :
        host.eclipse().isIde() ? ElementFilter.typesIn(roots) : Set.<TypeElement>of()) {
      String name = root.getQualifiedName().toString();
      Matcher header = HEADER.matcher(host.textOf(root));
      if (header.lookingAt()) {
        stale.add(name.substring(0, name.lastIndexOf('.') + 1) + header.group(1));
      } else if (FAULTY.stream().noneMatch(faulty -> isWithin(faulty, name))) {
        stale.addAll(FAULTY);
      }
      compiled.add(name);
    }
  }

  private static boolean isWithin(String name, String topLevel) {
    return (name + ".").startsWith(topLevel + ".");
  }

  /** This ends, since Eclipse does not compile a generated file again whose text stays the same. */
  void buildAgain() {
    stale.stream()
        .filter(name -> compiled.stream().noneMatch(root -> isWithin(name, root)))
        .forEach(host.eclipse()::buildAgain);
  }
}

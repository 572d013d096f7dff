package dev.bimorph.language.java.sources;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The class that a dotted name begins with, and the segments after it. */
record ClassPath(DescribedClass type, List<String> rest) {
  /**
   * JLS 6.5.2: a class in scope, or else a package and then a class; after that, member classes.
   * Null if there is none.
   */
  static @Nullable ClassPath of(
      List<String> segments,
      Function<String, @Nullable DescribedClass> inScope,
      ClassSource source) {
    DescribedClass type = inScope.apply(segments.get(0));
    int used = 1;
    for (; type == null && used < segments.size(); used++) {
      type = source.find(String.join(".", segments.subList(0, used)), segments.get(used));
    }
    while (type != null && used < segments.size()) {
      String next = segments.get(used);
      // Only those that it declares, so that this needs no supertype, whose name may be the one
      // being looked up.
      DescribedClass member =
          type.memberClasses().stream()
              .filter(each -> each.name().simpleName().equals(next))
              .findFirst()
              .orElse(null);
      if (member == null) {
        break;
      }
      type = member;
      used++;
    }
    return type == null ? null : new ClassPath(type, segments.subList(used, segments.size()));
  }
}

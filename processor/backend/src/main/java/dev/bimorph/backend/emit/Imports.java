package dev.bimorph.backend.emit;

import java.lang.Math;
import java.lang.String;

import dev.bimorph.language.base.types.JavaClass;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Settles the names of classes in an implementation: each is imported, unless its simple name is
 * taken.
 */
final class Imports {
  private final JavaClass implementation;
  private final Set<String> taken;
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Set<String> imported = new TreeSet<>();

  /** {@code memberNames} are those of the classes that the implementation declares or inherits. */
  Imports(JavaClass implementation, Set<String> memberNames) {
    this.implementation = implementation;
    this.taken = new HashSet<>(memberNames);
  }

  /** The text with its marked names spelt out, after the imports that those need. */
  String resolve(String text) {
    for (int at = text.indexOf(JavaText.NAME_BEGINS);
        at >= 0;
        at = text.indexOf(JavaText.NAME_BEGINS, at + 1)) {
      String name = nameAt(text, at);
      spellings.put(name, name);
    }
    // A neighbour in the unnamed package has no other name, so neighbours choose first.
    taken.add(implementation.simpleName());
    shorten(true);
    shorten(false);
    StringBuilder out = new StringBuilder(text.length());
    imported.forEach(name -> out.append("import ").append(name).append(";\n"));
    out.append('\n');
    String own = implementation.qualifiedName();
    int done = 0;
    for (int at = text.indexOf(JavaText.NAME_BEGINS);
        at >= 0;
        at = text.indexOf(JavaText.NAME_BEGINS, done)) {
      String name = nameAt(text, at);
      out.append(text, done, at);
      done = at + name.length() + 2;
      if (!name.equals(own)) {
        out.append(spellings.get(name));
      } else if (isBeforeAMemberClass(text, done)) {
        done++;
      } else {
        out.append(implementation.simpleName());
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  /** The implementation's own classes are in scope throughout it, so they need no qualifier. */
  private static boolean isBeforeAMemberClass(String text, int at) {
    return text.charAt(at) == '.' && !text.startsWith(".class,", at);
  }

  private void shorten(boolean neighbours) {
    for (Map.Entry<String, String> entry : spellings.entrySet()) {
      String name = entry.getKey();
      int dot = name.lastIndexOf('.');
      boolean isNeighbour =
          name.substring(0, Math.max(dot, 0)).equals(implementation.packageName());
      if (isNeighbour == neighbours && taken.add(name.substring(dot + 1))) {
        entry.setValue(name.substring(dot + 1));
        if (!isNeighbour) {
          imported.add(name);
        }
      }
    }
  }

  private static String nameAt(String text, int at) {
    return text.substring(at + 1, text.indexOf(JavaText.NAME_ENDS, at));
  }
}

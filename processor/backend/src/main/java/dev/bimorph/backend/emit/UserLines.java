package dev.bimorph.backend.emit;

import java.lang.Math;
import java.lang.String;

import java.util.Set;

/** Which line of the user's file each line of an implementation stands for. */
public final class UserLines {
  private final String file;
  private final Set<String> codeClasses;

  /**
   * By the generated line. The number is negative where the code only leads to the definition on
   * that line.
   */
  private final int[] lines;

  UserLines(String file, Set<String> codeClasses, int[] lines) {
    this.file = file;
    this.codeClasses = codeClasses;
    this.lines = lines;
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

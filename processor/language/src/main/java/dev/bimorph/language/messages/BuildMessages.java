package dev.bimorph.language.messages;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;

/** The whole text of each message that concerns a build, a class or a typed definition. */
public final class BuildMessages {
  private static final String UNSUPPORTED = "[Bimorph/Unsupported] ";

  private BuildMessages() {}

  public static String typeNote(String definition, Typing typing) {
    return "[Bimorph] " + definition + " : " + typing;
  }

  public static String coversNothing(JavaClass owner) {
    return "[Bimorph] @Typed on "
        + owner.nestedName()
        + " covers no definition.\nA definition is a `static final Term` field.";
  }

  public static String inLocalClass(String annotation) {
    return "[Bimorph] @"
        + annotation
        + " in a local or anonymous class reaches no processor, so its terms are not checked.\n"
        + "Move them to a top-level or member class.";
  }

  public static String processorSkipped() {
    return """
        [Bimorph] The processor did not run, so no term is checked.
        From JDK 23, javac skips processors that are only on the class path.
        Put bimorph-processor on the processor path, or pass -proc:full.""";
  }

  public static String noCompilerModule() {
    return UNSUPPORTED
        + "Terms are read with javac's parser, and this Java runtime lacks the module jdk.compiler. Run the compiler on a JDK.";
  }

  public static String noSource(String className) {
    return UNSUPPORTED
        + className
        + " cannot be checked: terms are read from source, and this compiler does not give this class's."
        + " Build with javac or Eclipse's compiler; in another IDE, delegate the build to Maven or Gradle.";
  }

  public static String manyErrors(long errors, int shown) {
    return "[Bimorph] There are "
        + errors
        + " errors. To see more than javac's first "
        + shown
        + ", pass -Xmaxerrs "
        + errors
        + ".";
  }

  public static String reportNotWritten(String folder, Exception failure) {
    return UNSUPPORTED + "Nothing could be written to " + folder + ": " + failure;
  }

  public static String badBudget() {
    return UNSUPPORTED
        + "-Abimorph.budget takes a positive number of steps, such as "
        + Limits.DEFAULT_BUDGET
        + ".";
  }

  public static String badLines() {
    return UNSUPPORTED + "-Abimorph.lines takes source or generated.";
  }

  public static String badReportFolder() {
    return UNSUPPORTED + "-Abimorph.report takes a folder, as in -Abimorph.report=target/bimorph.";
  }

  public static String badSarifFile() {
    return UNSUPPORTED
        + "-Abimorph.sarif takes a file, as in -Abimorph.sarif=target/bimorph.sarif.";
  }

  public static String inCompactSource(String className) {
    return UNSUPPORTED
        + className
        + " cannot be checked: it stands in a compact source file, whose class generated code cannot name. Declare a class around it, or move it to a file of its own.";
  }

  public static String releaseTooOld(String release) {
    return UNSUPPORTED
        + "Bimorph needs Java 17 or later, and this build is for Java "
        + release
        + ". Raise --release.";
  }

  public static String apiTooOld() {
    return UNSUPPORTED
        + "bimorph-dsl-api is older than bimorph-processor. Give both the same version.";
  }

  public static String badFlag(String option) {
    return UNSUPPORTED + "-A" + option + " takes true or false.";
  }

  public static String untypableAsAsserted(String why) {
    return "It has no type, as its @Untypable says.\n" + why;
  }

  public static String blocked() {
    return "It uses a faulty definition, so its type is not known.";
  }
}

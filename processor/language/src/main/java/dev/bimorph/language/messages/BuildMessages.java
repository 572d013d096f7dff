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
    return UNSUPPORTED
        + "@"
        + annotation
        + " in a local or anonymous class reaches no processor, so its terms cannot be checked.\n"
        + "Move them to a top-level or member class.";
  }

  public static String notAmongTheSources(String file) {
    return UNSUPPORTED
        + file
        + " is compiled without being processed, so its terms are not checked.\n"
        + "Javac processes no file that it finds through -sourcepath or the class path, nor one that"
        + " is generated in the last round. List it among the files to compile.";
  }

  public static String processorSkipped() {
    return UNSUPPORTED
        + """
        The processor did not run, so no term is checked.
        From JDK 23, javac skips processors that are only on the class path.
        Put bimorph-processor on the processor path, or pass -proc:full.
        To compile without it, pass -proc:none or take it off the class path.""";
  }

  public static String processorPassedOver() {
    return UNSUPPORTED
        + """
        The processor did not run, so no term is checked.
        Either -processor names only others, or one before it claims every annotation.
        Add dev.bimorph.processor.TypedProcessor to that list, or put Bimorph first on the path.""";
  }

  public static String linesNotRewritten(String className, Exception failure) {
    return "[Bimorph] Stack traces and coverage will name generated lines, and not yours.\nThe class file of "
        + className
        + " could not be rewritten: "
        + failure.getMessage()
        + "\nCompile for an earlier --release, or accept it with -Abimorph.lines=generated.";
  }

  public static String otherEncoding(String className) {
    return UNSUPPORTED
        + className
        + " cannot be checked: its file is not in the compiler's encoding."
        + " Save it in that one, or name its own with -encoding.";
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

  public static String javacStopped() {
    return "The build stopped before all classes were written: see its log. ";
  }
}

package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;

/** The classes that generated code names. */
final class RuntimeNames {
  static final ClassName OBJECT = ClassName.get("java.lang", "Object");
  static final ClassName STRING = ClassName.get("java.lang", "String");
  static final ClassName EXCEPTION = ClassName.get("java.lang", "Exception");
  static final ClassName THROWABLE = ClassName.get("java.lang", "Throwable");
  static final ClassName LIST = ClassName.get("java.util", "List");
  static final ClassName OPTIONAL = ClassName.get("java.util", "Optional");
  static final ClassName OVERRIDE = ClassName.get("java.lang", "Override");
  static final ClassName SUPPRESS_WARNINGS = ClassName.get("java.lang", "SuppressWarnings");
  static final ClassName PAIR = api("Pair");
  static final ClassName LEFT = api("Either").nestedClass("Left");
  static final ClassName RIGHT = api("Either").nestedClass("Right");
  static final ClassName EVALUATION_EXCEPTION = api("EvaluationException");
  static final ClassName REF = api("Ref");
  static final ClassName UNIT = api("Unit");

  static final ClassName BOUNDARY = runtime("Boundary");
  static final ClassName CALLBACK = runtime("Callback");
  static final ClassName CALLBACK_CONTENTS = CALLBACK.nestedClass("Contents");
  static final ClassName CONJUNCTS = runtime("Conjuncts");
  static final ClassName MEMO = runtime("Memo");
  static final ClassName SUSPENDED = runtime("Suspended");
  static final ClassName CELL = runtime("Cell");
  static final ClassName CHECKED = runtime("Checked");
  static final ClassName CONS_LIST = runtime("ConsList");
  static final ClassName LIST_BUILDER = CONS_LIST.nestedClass("Builder");
  static final ClassName DEFINITIONS = runtime("Definitions");
  static final ClassName DEPTH = runtime("Depth");
  static final ClassName EQUALITY = runtime("Equality");
  static final ClassName JAVA_FUNCTION = runtime("JavaFunction");
  static final ClassName LISTS = runtime("Lists");
  static final ClassName EXPORTED = runtime("Exported");
  static final ClassName FAILURES = runtime("Failures");
  static final ClassName FN = runtime("Fn");
  static final ClassName FN2 = runtime("Fn2");
  static final ClassName JUMP = runtime("Jump");
  static final ClassName LAZY = runtime("Lazy");
  static final ClassName OBJ = runtime("Obj");
  static final ClassName OPS = runtime("Ops");
  static final ClassName THUNK = runtime("Thunk");
  static final ClassName SIGNATURES = runtime("Signatures");

  static final ClassName TAIL = runtime("Tail");
  static final ClassName STEP = TAIL.nestedClass("Step");
  static final ClassName STEP2 = TAIL.nestedClass("Step2");
  static final ClassName WALK = runtime("Walk");

  private RuntimeNames() {}

  private static ClassName api(String name) {
    return ClassName.get("dev.bimorph", name);
  }

  private static ClassName runtime(String name) {
    return ClassName.get("dev.bimorph.runtime", name);
  }
}

package dev.bimorph.processor.testing;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Finds the casts in generated implementations that {@code -Xlint:cast} would report, if their code
 * did not suppress that warning for the sake of users who build with {@code -Werror}.
 */
@SupportedAnnotationTypes("*")
public final class NeedlessCasts extends AbstractProcessor implements TaskListener {
  private final List<String> found = new ArrayList<>();

  public List<String> found() {
    return found;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    JavacTask.instance(environment).addTaskListener(this);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE
        || !event.getTypeElement().toString().endsWith("Impl")) {
      return;
    }
    Trees trees = Trees.instance(processingEnv);
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitTypeCast(TypeCastTree cast, Void unused) {
        ExpressionTree operand = cast.getExpression();
        while (operand instanceof ParenthesizedTree brackets) {
          operand = brackets.getExpression();
        }
        // A lambda has the type of its cast, and no other.
        if (!(operand instanceof LambdaExpressionTree || operand instanceof MemberReferenceTree)
            && processingEnv.getTypeUtils().isSameType(typeOf(operand), typeOf(cast.getType()))) {
          found.add(cast.toString());
        }
        return super.visitTypeCast(cast, null);
      }

      private TypeMirror typeOf(Tree part) {
        return trees.getTypeMirror(new TreePath(getCurrentPath(), part));
      }
    }.scan(trees.getPath(event.getTypeElement()), null);
  }
}

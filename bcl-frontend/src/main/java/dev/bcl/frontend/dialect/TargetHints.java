package dev.bcl.frontend.dialect;

import dev.bcl.frontend.source.SourceFile;
import java.util.Set;

/** A {@link Dialect} that can tell from the source that its usual target will not do. */
public interface TargetHints {
    /** The features without which the program cannot be translated. They choose the target if none is named. */
    Set<String> neededFeatures(SourceFile file);
}

package dev.bcl.tools.reload;

import dev.bcl.engine.compile.Translation;
import dev.bcl.frontend.ir.Local;
import dev.bcl.tools.debug.Place;
import java.util.List;
import java.util.Map;

/**
 * What a running program was made from.
 *
 * @param stops the lines that have a probe, each with the locals that it lends
 */
record LoadedBuild(Translation translation, Map<Place, List<Local>> stops) {}

package dev.bcl.engine.workshop;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.debug.Place;
import dev.bcl.frontend.ir.Local;
import java.util.List;
import java.util.Map;

/**
 * What a running program was made from.
 *
 * @param stops the lines that have a probe, each with the locals that it lends
 */
record Build(Translation translation, Map<Place, List<Local>> stops) {}

package dev.bcl.engine.workshop;

import java.util.List;
import dev.bcl.frontend.ir.Local;
import java.util.Map;
import dev.bcl.engine.debug.Place;
import dev.bcl.engine.compile.Translation;

/**
 * What a running program was made from.
 *
 * @param stops the lines that have a probe, each with the locals that it lends
 */
record Build(Translation translation, Map<Place, List<Local>> stops) {}

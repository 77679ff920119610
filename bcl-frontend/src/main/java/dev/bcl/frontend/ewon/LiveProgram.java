package dev.bcl.frontend.ewon;

import dev.bcl.base.ewon.EwonMetadata;
import java.util.List;
import java.util.Map;

/**
 * A running program, as code in a string is compiled against it.
 *
 * @param fields the field of each global variable, by the variable's name in upper case
 */
public record LiveProgram(String className, Map<String, String> fields, List<EwonMetadata.Function> functions) {}

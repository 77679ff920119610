package dev.bcl.frontend.dialect;

import dev.bcl.base.program.Metadata;
import java.util.Map;

/**
 * A running program, as code in a string is compiled against it.
 *
 * @param fields the field of each global variable, by the variable's name in upper case
 */
public record LiveProgram(String className, Map<String, String> fields, Metadata metadata) {}

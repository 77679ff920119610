package dev.bcl.frontend.basicx.lowering;

/** What a name stands for. */
sealed interface Symbol permits Storage, Routine, Symbol.Constant, Symbol.Enumeration, Symbol.Damaged {
    /** A Const, a member of an Enum, or one of the library's constants. */
    record Constant(Value value) implements Symbol {}

    /** An Enum, which is another name for Byte. */
    record Enumeration(Scope members) implements Symbol {}

    /** A name whose declaration has an error. */
    record Damaged() implements Symbol {}
}

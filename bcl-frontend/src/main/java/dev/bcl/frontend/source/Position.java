package dev.bcl.frontend.source;

/** A place in a source file. Lines and columns count from 1. */
public record Position(SourceFile file, int line, int column) {
    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}

package dev.bcl.runtime.ewon.script;

/** Where the device records the errors of its script. */
public interface ScriptLog {
    void scriptError(String text);
}

package dev.bcl.runtime.barix.model;

import java.util.Set;

/** A target's name and its {@link Features}. */
public record Hardware(String target, Set<String> features) {
    public boolean has(String feature) {
        return features.contains(feature);
    }

    /** Tells the user that the target has no such thing as {@code what}. */
    public String lacks(String what) {
        return "the target " + target + " has no " + what + "; 'bcl targets' lists those that do";
    }
}

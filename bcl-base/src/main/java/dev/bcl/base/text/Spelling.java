package dev.bcl.base.text;

import java.util.Locale;

/** Finds the name that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** A clause such as {@code "; did you mean count?"}, or nothing if no candidate is near. Case is ignored. */
    public static String suggest(String written, Iterable<String> candidates) {
        String word = written.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.min(3, (word.length() + 1) / 3) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < bestDistance) {
                int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best == null ? "" : "; did you mean " + best + "?";
    }

    /** Edits between two words, where swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[] twoUp = new int[b.length() + 1];
        int[] up = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] spare = twoUp;
            twoUp = up;
            up = row;
            row = spare;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(up[j - 1] + change, Math.min(up[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoUp[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}

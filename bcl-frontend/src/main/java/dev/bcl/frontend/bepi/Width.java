package dev.bcl.frontend.bepi;

import org.jspecify.annotations.Nullable;

/** The types of variables. */
enum Width {
    U8("u8", 0xFF),
    U16("u16", 0xFFFF),
    U32("u32", 0xFFFF_FFFFL);

    final String keyword;
    final long max;

    Width(String keyword, long max) {
        this.keyword = keyword;
        this.max = max;
    }

    static @Nullable Width of(Token word) {
        for (Width width : values()) {
            if (word.is(width.keyword)) {
                return width;
            }
        }
        return null;
    }
}

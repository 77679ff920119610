package dev.bcl.runtime.strings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SearchTest {
    private static final String WANTED = "a".repeat(100_000) + "b";

    @Test
    void findsALongStringAtEitherEndOrNotAtAll() {
        String text = WANTED + "a".repeat(900_000) + "b";
        assertThat(Search.find(text, WANTED, 0)).isZero();
        assertThat(Search.find(text, WANTED, 1)).isEqualTo(900_001);
        assertThat(Search.find(text, WANTED + "b", 0)).isEqualTo(-1);
        assertThat(Search.find(text, WANTED, Integer.MAX_VALUE)).isEqualTo(-1);
        assertThat(Search.find("ab", WANTED, Integer.MAX_VALUE)).isEqualTo(-1);
    }
}

package dev.bcl.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.frontend.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenCursorTest {
    private record Word(String text) implements TokenCursor.Lexeme {
        @Override
        public boolean is(String spelling) {
            return text.equals(spelling);
        }

        @Override
        public SyntaxError unexpected(String wanted) {
            return new SyntaxError(Fixtures.AT, wanted + ", not " + text);
        }
    }

    private final TokenCursor<Word> cursor = new TokenCursor<>(List.of(new Word("a"), new Word("b"), new Word("end")));

    @Test
    void staysOnTheLastToken() {
        assertThat(List.of(cursor.take(), cursor.take(), cursor.take(), cursor.take()))
                .extracting(Word::text)
                .containsExactly("a", "b", "end", "end");
        assertThat(cursor.atEnd()).isTrue();
        assertThat(cursor.taken()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"-9, a", "-1, a", "0, b", "1, end", "9, end"})
    void peeksBothWaysUpToTheEnds(int ahead, String text) {
        cursor.take();
        assertThat(cursor.peek(ahead).text()).isEqualTo(text);
    }

    @Test
    void takesOnlyTheTokenThatIsAskedFor() {
        assertThat(cursor.accept("b")).isFalse();
        assertThat(cursor.accept("a")).isTrue();
        assertThatThrownBy(() -> cursor.expect("a")).hasMessage("'a', not b");
        assertThat(cursor.expect("b").text()).isEqualTo("b");
    }
}

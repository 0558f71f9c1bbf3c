package org.queuebook.server.windows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandWordsTest {
    /** The first six are the cases in Microsoft's description of the C runtime's rules. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            "a b c" d e => a b c|d|e
            "ab\\"c" "\\\\" d => ab"c|\\|d
            a\\\\\\b d"e f"g h => a\\\\\\b|de fg|h
            a\\\\\\"b c d => a\\"b|c|d
            a\\\\\\\\"b c" d e => a\\\\b c|d|e
            a"b"" c d => ab" c d
            a "" b => a||b
            --get agents,asa rates=1;2 30% => --get|agents,asa|rates=1;2|30%
            "My plans\\" --target 0.9 => My plans\\|--target|0.9
            "a b\\" -o "c d\\" => a b\\|-o|c d\\
            "say \\"yes\\" now" x => say "yes" now|x
            "Name=\\"a b\\"" x => Name="a b"|x
            \\\\server\\share\\ x => \\\\server\\share\\|x
            """)
    void splits(String line, String words) {
        assertThat(CommandWords.split("\t " + line)).containsExactly(words.split("\\|", -1));
    }
}

package org.queuebook.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            C1_Sales!A1+Plan!$B$2:$B$9      ~ 'C1_Sales'!A1+'Plan'!$B$2:$B$9
            Plan!$1:$2,Plan!$A:$A           ~ 'Plan'!$1:$2,'Plan'!$A:$A
            SUM(Jan:Dec!B2)                 ~ SUM('Jan:Dec'!B2)
            SUM($A$1:Plan!B2)               ~ SUM($A$1:'Plan'!B2)
            Plan!Start:Plan!End             ~ 'Plan'!Start:'Plan'!End
            'Q1 plan'!Start:Plan!End        ~ 'Q1 plan'!Start:'Plan'!End
            INDEX(Plan!A:A,2):Plan!A9       ~ INDEX('Plan'!A:A,2):'Plan'!A9
            [1]Plan!A1+[2]!Rate             ~ '[1]Plan'!A1+[2]!Rate
            План!A1&2024!A1&RC!A1           ~ 'План'!A1&'2024'!A1&'RC'!A1
            IF(Plan!#REF!,#DIV/0!,#NUM!)    ~ IF('Plan'!#REF!,#DIV/0!,#NUM!)
            1+#REF!A1+Plan!A1#              ~ 1+#REF!A1+'Plan'!A1#
            "Go!"&""&\"\"\"Plan!A1"&Plan!A1 ~ "Go!"&""&\"\"\"Plan!A1"&'Plan'!A1
            'Jo''s!'!A1+Calls[Stop!]        ~ 'Jo''s!'!A1+Calls[Stop!]
            Calls[[#This Row],[a'[b!]]+!A1  ~ Calls[[#This Row],[a'[b!]]+!A1
            """)
    void quotesTheSheetsOfAFormulaAndNothingElse(String formula, String quoted) {
        assertThat(SheetNames.quotedIn(formula)).isEqualTo(quoted);
        assertThat(SheetNames.quotedIn(quoted)).isEqualTo(quoted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Plan     ~ 'Plan'     ~ Plan
            Costs    ~ 'Costs'    ~ Costs
            C1_Sales ~ 'C1_Sales' ~ 'C1_Sales'
            R2D2     ~ 'R2D2'     ~ 'R2D2'
            RC       ~ 'RC'       ~ 'RC'
            TRUE     ~ 'TRUE'     ~ 'TRUE'
            Jo's     ~ 'Jo''s'    ~ 'Jo''s'
            """)
    void aFileHasQuotesEvenWhereAMessageNeedsNone(String sheet, String quoted, String shown) {
        assertThat(SheetNames.quoted(sheet)).isEqualTo(quoted);
        assertThat(SheetNames.shown(sheet)).isEqualTo(shown);
    }
}

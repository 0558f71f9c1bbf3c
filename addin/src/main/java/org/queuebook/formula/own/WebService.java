package org.queuebook.formula.own;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.Query;
import org.queuebook.formula.SheetResult;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Operand;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/**
 * {@code WEBSERVICE} with no network. A URL is ours if it names a function under the service's usual address, or under
 * the workbook's {@code QueuebookUrl}.
 */
final class WebService {
    private static final Pattern FUNCTION_URL = Pattern.compile(
            "([^?]*?)/*" + Query.ROUTE + "(?!(?:functions|batch)\\b)(\\w+)(?:\\?(.*))?", Pattern.DOTALL);

    private WebService() {}

    static Operand call(Invocation call) {
        Caller caller = call.site().caller();
        Matcher url = FUNCTION_URL.matcher(call.text(0));
        if (!url.matches() || !isOurs(url.group(1), caller)) {
            return caller.foreignService();
        }
        String query = url.group(3) == null ? "" : url.group(3);
        String format = Query.format(query);
        if (!List.of("", "plain", Query.CELLS).contains(format)) {
            return caller.foreignService();
        }
        caller.called();
        Supplier<Query> request = () -> {
            Query parsed = Query.parse(url.group(2), query);
            GivenShares.tell(caller, parsed);
            return parsed;
        };
        if (format.equals(Query.CELLS)) {
            return Operand.of(NamedFunction.shown(SheetResult.replyTo(request), caller));
        }
        try {
            return Operand.of(Query.plain(request.get().answers()));
        } catch (QueuebookException failure) {
            return Operand.of(NamedFunction.shown(new SheetResult.Failed(failure), caller));
        }
    }

    private static boolean isOurs(String address, Caller caller) {
        if (address.replace("localhost", "127.0.0.1").equals(Call.DEFAULT_URL)) {
            return true;
        }
        CellValue base = caller.serviceAddress();
        return base.kind() == CellKind.TEXT && base.text().replaceAll("/+$", "").equals(address);
    }
}

package org.queuebook.server.http.page;

import com.fasterxml.jackson.core.JsonGenerator;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.option.Option;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.server.http.exchange.Replies;
import org.queuebook.server.http.exchange.RequestOptions;
import org.queuebook.server.json.Answers;
import org.queuebook.workbook.number.WrittenNumber;

/** Says how each number in the form of a function or a job is read, so that the page reads no unit itself. */
record FieldReadings(List<JobDeclaration> jobs) implements Handler {
    @Override
    public void handle(Context context) {
        List<Parameter> parameters = parameters(context.pathParam("form"));
        RequestOptions typed = RequestOptions.of(context.queryString());
        Replies.json(context, json -> {
            json.writeStartObject();
            for (Parameter parameter : parameters) {
                Optional<String> text = typed.take(parameter.name());
                if (text.isPresent()
                        && parameter.shape() == Parameter.Shape.SINGLE
                        && parameter.choices().isEmpty()) {
                    json.writeFieldName(parameter.name());
                    write(json, parameter, text.get().strip());
                }
            }
            json.writeEndObject();
        });
    }

    private List<Parameter> parameters(String form) {
        return jobs.stream()
                .filter(job -> job.name().equals(form))
                .findFirst()
                .map(job -> job.options().stream()
                        .map(Option::parameter)
                        .filter(Objects::nonNull)
                        .toList())
                .orElseGet(() -> Catalog.function(form).parameters());
    }

    private static void write(JsonGenerator json, Parameter parameter, String text) throws IOException {
        try {
            double number = parameter.readNumber(text, Origin.TYPED);
            // A patience is as long as a call. Scripts may rely on a bare one being seconds, but a person can be asked.
            if (parameter.name().equals("patience") && WrittenNumber.isNumber(text)) {
                UnitTrap.HANDLE_TIME.check(parameter.name(), number, Origin.TYPED);
            }
            json.writeNumber(number);
        } catch (QueuebookException refusal) {
            Answers.write(json, refusal);
        }
    }
}

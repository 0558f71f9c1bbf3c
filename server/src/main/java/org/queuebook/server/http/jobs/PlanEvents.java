package org.queuebook.server.http.jobs;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuebook.job.schedule.Schedule;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.job.staff.plan.Totals;
import org.queuebook.job.survey.FileSurvey;
import org.queuebook.job.whatif.ResultsTable;
import org.queuebook.server.http.exchange.Limits;
import org.queuebook.table.Forecast;
import org.queuebook.table.notes.Layout;

/** The events that tell what a job found in a file and what it planned, for the page to draw. */
final class PlanEvents {
    /** Few enough rows in a line for a browser to read it without a pause. */
    private static final int ROWS_IN_A_LINE = 2000;

    private PlanEvents() {}

    /** Sends what a job has shown, of the kinds that have an event. */
    static void send(Events events, List<Object> found, Upload upload) throws IOException {
        for (Object finding : found) {
            if (finding instanceof Layout layout) {
                sendLayout(events, layout);
            } else if (finding instanceof FileSurvey survey) {
                events.send("survey", json -> new WorkbookJson(json).write(survey));
            } else if (finding instanceof ResultsTable results) {
                events.send("results", json -> new WorkbookJson(json).write(results, upload));
            } else if (finding instanceof Staffed staffed) {
                sendPlan(events, staffed);
            } else if (finding instanceof Schedule schedule) {
                events.send("schedule", json -> ScheduleJson.write(json, schedule));
            }
        }
    }

    private static void sendLayout(Events events, Layout layout) throws IOException {
        ObjectNode found = JsonNodeFactory.instance.objectNode();
        layout.sheets().forEach(found.putArray("sheets")::add);
        found.put("sheet", layout.sheet()).put("header_row", layout.headerRow() + 1);
        ArrayNode headers = found.putArray("headers");
        for (Layout.HeaderText header : layout.headers()) {
            headers.addObject().put("column", header.letters()).put("text", header.text());
        }
        ObjectNode sources = found.putObject("sources");
        for (Layout.Provenance source : layout.sources()) {
            ObjectNode json =
                    sources.putObject(source.name()).put("text", source.text()).put("reading", source.reading());
            source.letters().forEach(json.putArray("columns")::add);
        }
        events.send("layout", json -> json.writeRawValue(found.toString()));
    }

    private static void sendPlan(Events events, Staffed staffed) throws IOException {
        events.send("plan", json -> {
            json.writeStartObject();
            json.writeNumberField("interval", staffed.forecast().interval());
            writeTotals(json, "totals", staffed, staffed.totals());
            Optional<Totals> plain = staffed.plainTotals();
            if (plain.isPresent()) {
                writeTotals(json, "plain_totals", staffed, plain.get());
            }
            json.writeEndObject();
        });
        int reported = Math.min(staffed.size(), Limits.REPORTED_ROWS);
        List<Figure> figures = staffed.figures();
        for (int start = 0; start < reported; start += ROWS_IN_A_LINE) {
            int first = start;
            events.send("rows", json -> {
                json.writeStartArray();
                for (int item = first; item < Math.min(first + ROWS_IN_A_LINE, reported); item++) {
                    writeRow(json, staffed, figures, item);
                }
                json.writeEndArray();
            });
        }
    }

    private static void writeTotals(JsonGenerator json, String name, Staffed staffed, Totals totals)
            throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("rows", totals.rows());
        json.writeNumberField("rows_with_note", totals.rowsWithNote());
        json.writeNumberField("peak_agents", totals.peakAgents());
        if (totals.peakItem() >= 0) {
            json.writeStringField("peak_at", staffed.forecast().label(totals.peakItem()));
            json.writeNumberField("peak_row", totals.peakItem());
        }
        json.writeNumberField("agent_hours", totals.agentHours());
        json.writeNumberField("missed", totals.missed());
        json.writeEndObject();
    }

    /** What a row does not have is left out. */
    private static void writeRow(JsonGenerator json, Staffed staffed, List<Figure> figures, int item)
            throws IOException {
        Forecast forecast = staffed.forecast();
        json.writeStartObject();
        json.writeStringField("label", forecast.label(item));
        writeText(json, "queue", forecast.queue(item));
        writeNumber(json, "calls", staffed.input("calls", item));
        writeNumber(json, "target", staffed.target(item));
        writeNumber(json, "rostered", staffed.input("agents", item));
        for (Figure figure : figures) {
            writeNumber(json, figure.name().toLowerCase(Locale.ROOT), staffed.values(figure)[item]);
        }
        writeText(json, "note", staffed.note(item).orElse(""));
        json.writeEndObject();
    }

    static void writeNumber(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        }
    }

    static void writeText(JsonGenerator json, String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }
}

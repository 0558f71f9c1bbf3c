package org.queuebook.server.http.jobs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.queuebook.job.formulas.Readout;
import org.queuebook.job.survey.FileSurvey;
import org.queuebook.job.survey.LabelledCell;
import org.queuebook.job.whatif.ResultsTable;
import org.queuebook.server.http.exchange.Limits;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/** Writes what a workbook holds and what was read back from it, with each value as its cell would show it. */
final class WorkbookJson {
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final JsonGenerator json;

    WorkbookJson(JsonGenerator json) {
        this.json = json;
    }

    void write(FileSurvey survey) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", survey.kind().name().toLowerCase(Locale.ROOT));
        writeCells("inputs", survey.inputs());
        writeCells("answers", survey.answers());
        json.writeEndObject();
    }

    void write(ResultsTable table, Upload upload) throws IOException {
        json.writeStartObject();
        json.writeStringField("header", table.labelHeader());
        json.writeNumberField("size", table.rows().size());
        json.writeArrayFieldStart("rows");
        for (ResultsTable.ResultsRow row :
                table.rows().stream().limit(Limits.REPORTED_ROWS).toList()) {
            json.writeStartObject();
            json.writeStringField("label", upload.reworded(row.label()).toString());
            writeReadouts("inputs", row.inputs());
            writeReadouts("answers", row.answers());
            json.writeStringField("note", upload.reworded(row.note()).toString());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeCells(String name, List<LabelledCell> cells) throws IOException {
        json.writeArrayFieldStart(name);
        for (LabelledCell cell : cells) {
            json.writeStartObject();
            json.writeStringField("place", cell.place());
            json.writeStringField("label", cell.label());
            writeValue(cell.value(), cell.format(), cell.date1904());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** A value that is in doubt is left out, so that no reader can show it as sound. */
    private void writeReadouts(String name, List<Readout> readouts) throws IOException {
        json.writeArrayFieldStart(name);
        for (Readout readout : readouts) {
            json.writeStartObject();
            json.writeStringField("place", readout.label());
            if (readout.doubt().isEmpty()) {
                writeValue(readout.value(), readout.format(), false);
            } else {
                json.writeStringField("doubt", readout.doubt());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeValue(CellValue value, NumberFormat format, boolean date1904) throws IOException {
        if (value.kind() == CellKind.NUMBER) {
            PlanEvents.writeNumber(json, "number", value.number());
            json.writeStringField("shown", shown(value, format, date1904));
        } else {
            json.writeStringField("shown", value.toString());
        }
    }

    private String shown(CellValue value, NumberFormat format, boolean date1904) {
        try {
            return formatter
                    .formatRawCellContents(value.number(), -1, format.code(), date1904)
                    .strip();
        } catch (IllegalArgumentException unknownFormat) {
            return value.toString();
        }
    }
}

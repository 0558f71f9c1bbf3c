package org.queuebook.workbook.fresh;

import java.io.IOException;
import java.util.List;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.chart.NativeChart;
import org.queuebook.workbook.chart.Palette;
import org.queuebook.workbook.fresh.NewSheet.AnchoredChart;
import org.queuebook.workbook.fresh.XlsxPackage.PartType;
import org.queuebook.workbook.xml.XmlBuffer;

/** Writes a new sheet and its charts. Elements stand in the schema's order. Sheets are numbered from 1. */
record SheetPart(NewSheet sheet, int number, StylesPart styles) {
    private static final String DRAWING = XlsxPackage.SCHEMAS + "drawingml/2006/";

    /** Excel repairs a sheet that has more manual page breaks. */
    private static final int MOST_BREAKS = 1023;

    String name() {
        return "xl/worksheets/sheet" + number + ".xml";
    }

    void write(XlsxPackage parts, String owner) throws IOException {
        parts.part(owner, name(), PartType.SHEET, this::worksheet);
        if (sheet.charts.isEmpty()) {
            return;
        }
        parts.part(name(), drawingName(), PartType.DRAWING, this::drawing);
        for (int i = 0; i < sheet.charts.size(); i++) {
            String markup = sheet.charts.get(i).chart().xml();
            parts.part(drawingName(), chartName(i), PartType.CHART, xml -> xml.markup(markup));
        }
    }

    private String drawingName() {
        return "xl/drawings/drawing" + number + ".xml";
    }

    private String chartName(int index) {
        return "xl/charts/chart" + number + "_" + (index + 1) + ".xml";
    }

    private void worksheet(XmlBuffer xml) {
        xml.markup("<worksheet" + XlsxPackage.NAMESPACES + ">" + view());
        if (!sheet.widths.isEmpty()) {
            xml.markup("<cols>");
            sheet.widths.forEach((column, width) -> xml.markup("<col min=\"" + (column + 1) + "\" max=\"" + (column + 1)
                    + "\" width=\"" + width + "\" customWidth=\"1\"/>"));
            xml.markup("</cols>");
        }
        RowWriter rows = new RowWriter(xml.markup("<sheetData>"), styles);
        sheet.blocks.forEach(block -> block.accept(rows));
        List<CellRange> merged = rows.finish();
        xml.markup("</sheetData>" + (sheet.mainTable == null ? "" : "<autoFilter ref=\"" + sheet.mainTable + "\"/>"));
        if (!merged.isEmpty()) {
            xml.markup("<mergeCells>");
            merged.forEach(range -> xml.markup("<mergeCell ref=\"" + range + "\"/>"));
            xml.markup("</mergeCells>");
        }
        for (int i = 0; i < sheet.heatMaps.size(); i++) {
            xml.markup("<conditionalFormatting sqref=\"" + sheet.heatMaps.get(i)
                    + "\"><cfRule type=\"colorScale\" priority=\"" + (i + 1)
                    + "\"><colorScale><cfvo type=\"min\"/><cfvo type=\"max\"/><color rgb=\"FF" + Palette.WHITE
                    + "\"/><color rgb=\"FF" + Palette.MID_BLUE + "\"/></colorScale></cfRule></conditionalFormatting>");
        }
        if (!sheet.bare) {
            printing(xml);
        }
        xml.markup((sheet.charts.isEmpty() ? "" : "<drawing r:id=\"" + XlsxPackage.id(drawingName()) + "\"/>")
                + "</worksheet>");
    }

    private String view() {
        int frozen = sheet.frozenRows;
        return (sheet.bare ? "" : "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
                + "<sheetViews><sheetView showGridLines=\"" + (sheet.bare ? 1 : 0) + "\" workbookViewId=\"0\">"
                + (frozen == 0
                        ? ""
                        : "<pane ySplit=\"" + frozen + "\" topLeftCell=\"A" + (frozen + 1)
                                + "\" activePane=\"bottomLeft\" state=\"frozen\"/>")
                + "</sheetView></sheetViews><sheetFormatPr baseColWidth=\"" + sheet.baseWidth + "\" defaultRowHeight=\""
                + NewSheet.ROW_HEIGHT + "\"/>";
    }

    private void printing(XmlBuffer xml) {
        xml.markup("<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.5\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>"
                + "<pageSetup paperSize=\"9\" fitToHeight=\"" + (sheet.onePage ? 1 : 0) + "\" orientation=\""
                + (sheet.landscape ? "landscape" : "portrait")
                + "\"/><headerFooter><oddFooter>");
        xml.text("&L&8&F, &A&R&8Page &P of &N").markup("</oddFooter></headerFooter>");
        List<Integer> breaks = sheet.pageBreaks.stream().limit(MOST_BREAKS).toList();
        if (!breaks.isEmpty()) {
            xml.markup("<rowBreaks count=\"" + breaks.size() + "\" manualBreakCount=\"" + breaks.size() + "\">");
            breaks.forEach(row -> xml.markup("<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>"));
            xml.markup("</rowBreaks>");
        }
    }

    private void drawing(XmlBuffer xml) {
        xml.markup("<wsDr xmlns=\"" + DRAWING + "spreadsheetDrawing\" xmlns:a=\"" + DRAWING + "main\" xmlns:c=\""
                + DRAWING + "chart\" xmlns:r=\"" + XlsxPackage.LINKS + "\">");
        for (int i = 0; i < sheet.charts.size(); i++) {
            AnchoredChart anchored = sheet.charts.get(i);
            String anchor = anchored.chart().isGraph() ? "oneCellAnchor" : "twoCellAnchor";
            xml.markup("<" + anchor + "><from>" + corner(0, anchored.row()) + "</from>" + extent(anchored)
                    + "<graphicFrame><nvGraphicFramePr><cNvPr id=\"" + (i + 2) + "\" name=\"Chart " + (i + 1)
                    + "\"");
            xml.attribute("descr", anchored.chart().title().replaceAll("[\\p{C}]", " "));
            xml.markup(
                    "/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/>"
                            + "</xfrm><a:graphic><a:graphicData uri=\"" + DRAWING + "chart\"><c:chart r:id=\""
                            + XlsxPackage.id(chartName(i))
                            + "\"/></a:graphicData></a:graphic></graphicFrame><clientData/></" + anchor + ">");
        }
        xml.markup("</wsDr>");
    }

    /** A graph is not tied to a far cell, because column widths differ by program, which would stretch it. */
    private String extent(AnchoredChart anchored) {
        return anchored.chart().isGraph()
                ? "<ext cx=\"" + NativeChart.GRAPH_WIDTH * NativeChart.UNITS_A_POINT + "\" cy=\""
                        + NativeChart.GRAPH_HEIGHT * NativeChart.UNITS_A_POINT + "\"/>"
                : "<to>" + corner(sheet.spannedColumns(), anchored.row() + NewSheet.CHART_ROWS) + "</to>";
    }

    private static String corner(int column, int row) {
        return "<col>" + column + "</col><colOff>0</colOff><row>" + row + "</row><rowOff>0</rowOff>";
    }
}

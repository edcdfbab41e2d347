package app.plumbline.ingest;

import static app.plumbline.ingest.Views.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mill,Opened,Sales\nMoss,2024-01-31,\"1,204.5\"\nLund,2024-02-01,88\n",
                "Mill;Opened;Sales\r\nMoss;31.01.2024;1.204,5\r\nLund;01.02.2024;88\r\n",
                "sep=;\nMill;Opened;Sales\nMoss;1/31/2024;1 204,5\n;;\nLund;2/1/2024;88",
                "Mill\tOpened\tSales\rMoss\t31/01/2024\t1,204.5\rLund\t01/02/2024\t88",
                "Mill sales,,,\n\n,Mill, Opened ,Sales\n,Moss,2024-01-31,\"1,204.5\"\n\n,Lund,2024-02-01,=\"88\"\n"
            })
    void everySpellingGivesTheSameRows(String csv) {
        Reading reading = Views.read("A.CSV", csv);
        assertThat(rows(reading.content()))
                .containsExactly(
                        "Mill=Moss; Opened=2024-01-31; Sales=1,204.5", "Mill=Lund; Opened=2024-02-01; Sales=88");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aTitleRowIsTheCaptionAndRowsKeepTheirNumbers() {
        Content content = Views.read(
                        "a.csv",
                        "Sales (in millions),,\n,,\nYear,Paper,Pulp\n2023,12,3\n2024,1987,2001\n2025,5,6\n\nMill,Staff\nMoss,200")
                .content();
        assertThat(rows(content))
                .containsExactly(
                        "Year=2023; Paper=12; Pulp=3",
                        "Year=2024; Paper=1987; Pulp=2001",
                        "Year=2025; Paper=5; Pulp=6",
                        "Mill=Moss; Staff=200");
        assertThat(Views.captions(content).get(0)).isEqualTo("Sales (in millions)");
        assertThat(content.blocks().get(2).location().place()).isEqualTo("row 4");
    }

    @Test
    void readsStackedHeadersAndExportedFigures() {
        assertThat(rows(Views.read("a.csv", ",Sales,,Staff,\nMill,Paper,Pulp,Day,Night\nMoss,1.2045E+03,150-,１２,3")
                        .content()))
                .containsExactly("Mill=Moss; Sales Paper=1204.5; Sales Pulp=-150; Staff Day=12; Staff Night=3");
    }

    @Test
    void whatIsAmbiguousIsNamed() {
        assertThat(Views.read("a.csv", "Mill;Sales;Day\nMoss;1.204;01/02/2024").warnings())
                .satisfiesExactly(
                        figures -> assertThat(figures).contains("1.204", "read as 1204"),
                        dates -> assertThat(dates).contains("01/02/2024", "YYYY-MM-DD"));
        assertThat(Views.read("a.csv", "Mill,Sales\nMoss,1,204").warnings())
                .singleElement()
                .asString()
                .contains("more cells in row 2");
        assertThatThrownBy(() -> Views.read("a.csv", "Mill,Sales\n\"Moss,1\nLund,2"))
                .hasMessage("a.csv has a quotation mark in row 2 that is never closed.");
    }

    @Test
    void readsAWorkbookAsExcelShowsIt() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            XSSFSheet sheet = book.createSheet("Results");
            cell(sheet, 0, 1, "General").setCellValue("Sales");
            sheet.addMergedRegion(new CellRangeAddress(0, 0, 1, 2));
            cell(sheet, 0, 3, "General").setCellValue("Audited");
            cell(sheet, 1, 1, "General").setCellValue(2024);
            cell(sheet, 1, 2, "General").setCellValue("Share");
            cell(sheet, 2, 0, "General").setCellValue("Moss");
            cell(sheet, 2, 1, "_(\"$\"* #,##0_);_(\"$\"* \\(#,##0\\);_(@_)").setCellFormula("4000+187.2");
            cell(sheet, 2, 2, "0.0%").setCellValue(0.083);
            cell(sheet, 2, 3, "m/d/yy").setCellValue(LocalDate.of(2025, 2, 1));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.createSheet("Scratch");
            book.setSheetHidden(1, true);
            book.write(bytes);
        }
        Reading reading = Views.read("a.xlsx", bytes.toByteArray());
        assertThat(rows(reading.content()))
                .containsExactly("Moss; Sales 2024=$4,187; Sales Share=8.3%; Audited=2025-02-01");
        assertThat(reading.content().blocks())
                .last()
                .extracting(block -> block.location().place())
                .isEqualTo("Results, row 3");
        assertThat(reading.warnings()).containsExactly("a.xlsx has a hidden sheet, Scratch, which was not read.");
    }

    private static XSSFCell cell(XSSFSheet sheet, int row, int column, String format) {
        XSSFCell cell = (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
        cell.setCellStyle(sheet.getWorkbook().createCellStyle());
        cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        return cell;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mill,Sales\n\"Moss, East\",\"1,204.5\"\nLund,88\n",
                "Mill;Sales\r\nMoss, East;1.204,5\r\nLund;88"
            })
    void aSourceGivenAsAStringIsATableAndKeepsItsText(String csv) {
        Content content = Ingest.standard().parseSource(csv);
        assertThat(rows(content)).containsExactly("Mill=Moss, East; Sales=1,204.5", "Mill=Lund; Sales=88");
        assertThat(content.text()).isEqualTo(csv);
        Views.assertSound(content);
    }

    @Test
    void proseWithCommasIsNoTable() {
        assertThat(rows(Ingest.standard().parseSource("Sales rose, it said\nCosts were 1,200\nMoss shut, at last\n")))
                .isEmpty();
    }
}

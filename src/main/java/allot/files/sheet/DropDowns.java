package allot.files.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** The drop-down lists of a workbook that is being written. Each different list is a column of one sheet. */
public final class DropDowns {
    private final String sheetName;
    private final List<List<String>> columns;

    /** {@code before} are columns that the sheet has ahead of the lists. */
    public DropDowns(String sheetName, List<List<String>> before) {
        this.sheetName = sheetName;
        this.columns = new ArrayList<>(before);
    }

    /** The list only helps: a cell may name several values, and the upload checks each anyway. */
    public void offer(XSSFSheet sheet, CellRangeAddressList cells, List<String> choices) {
        if (choices.isEmpty()) {
            return;
        }
        if (!columns.contains(choices)) {
            columns.add(choices);
        }
        String letter = Sheet.letter(columns.indexOf(choices));
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation list = helper.createValidation(
                helper.createFormulaListConstraint(
                        "'" + sheetName + "'!$" + letter + "$1:$" + letter + "$" + choices.size()),
                cells);
        list.setShowErrorBox(false);
        sheet.addValidationData(list);
    }

    /** What the sheet must hold, once every list has been offered. */
    public List<List<String>> columns() {
        return List.copyOf(columns);
    }
}

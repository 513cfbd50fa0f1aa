package allot.web.form;

import java.util.List;

/**
 * A field of the form, or a group or table of fields, for the templates under {@code form/}.
 *
 * @param pointer its fact's JSON pointer, which is also the field's name
 * @param shape line, choice, ticks, series, group or rows
 * @param hint how to write it, or what counts when it is left empty
 * @param spare an optional column that no row uses, and which is hidden until asked for
 * @param parts the fields of a group or a row, or the rows of a table
 * @param columns the columns of a table
 */
public record Control(
        String pointer,
        String shape,
        String label,
        String meaning,
        String hint,
        Need need,
        boolean numeric,
        boolean spare,
        String value,
        String error,
        List<Option> options,
        List<Control> parts,
        List<Control> columns) {

    public record Option(String value, String label, boolean chosen) {}

    public boolean required() {
        return need == Need.ALWAYS;
    }

    public static String idOf(String pointer) {
        return "fact" + pointer.replace('/', '-');
    }

    public String id() {
        return idOf(pointer);
    }

    public boolean compound() {
        return shape.equals("group") || shape.equals("rows");
    }

    public long spareColumns() {
        return columns.stream().filter(Control::spare).count();
    }

    public long ticked() {
        return options.stream().filter(Option::chosen).count();
    }
}

package allot.web.form;

import allot.plan.Field;

/** How a fact is entered. */
enum Shape {
    /** One line of text. */
    LINE,
    /** One of a list. */
    CHOICE,
    /** Any number of a list. */
    TICKS,
    /** Plain values on one line, between semicolons. */
    SERIES,
    GROUP,
    ROWS;

    static Shape of(Field field) {
        return switch (field.type()) {
            case OBJECT -> GROUP;
            case LIST ->
                field.element().type() == Field.Type.OBJECT
                        ? ROWS
                        : field.element().choices().isEmpty() ? SERIES : TICKS;
            case FLAG -> CHOICE;
            case TEXT, DECIMAL, COUNT, DAY -> field.choices().isEmpty() ? LINE : CHOICE;
        };
    }
}

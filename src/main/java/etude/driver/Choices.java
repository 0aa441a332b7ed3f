package etude.driver;

import java.util.List;
import java.util.stream.Collectors;

/** Looks up what the user has named in one of the tables. The name of a row is its {@code toString}. */
public final class Choices {
    private Choices() {}

    public static <T> T named(String name, String kind, List<T> rows) throws DriverException {
        for (T row : rows) {
            if (row.toString().equalsIgnoreCase(name)) {
                return row;
            }
        }
        throw new DriverException("there is no " + kind + " `" + name + "`; choose one of " + list(rows));
    }

    public static String list(List<?> rows) {
        return rows.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}

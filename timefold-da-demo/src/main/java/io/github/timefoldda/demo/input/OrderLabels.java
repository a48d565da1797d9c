package io.github.timefoldda.demo.input;

import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet of orders that say which order a row is. They change no plan, but links refer to them. */
final class OrderLabels {

    private static final String ORDER = "order(?:id|no|nr|number|ref)?";

    /** Each part is empty where the row has none. */
    record Label(String name, String id, String order, String address) {}

    private final Sheet sheet;
    private final @Nullable Heading name;
    private final @Nullable Heading order;
    private final @Nullable Heading address;
    private @Nullable Heading id;

    OrderLabels(Sheet sheet) {
        this.sheet = sheet;
        Columns columns = sheet.columns();
        name = columns.preferred(
                "name",
                "(?:customer|client|stop|location|company)name",
                "customer|client|company",
                "stop|location|place",
                "address");
        id = columns.preferred(
                "id",
                "(?:stop|visit)(?:id|no|nr|number)?|" + ORDER,
                "no|nr|number|ref|reference|(?:customer|client)id");
        order = columns.preferred("order", ORDER);
        address = columns.preferred("address", "(?:customer|client|delivery|street)address|street");
    }

    Label of(Sheet.SheetRow row) {
        return new Label(text(row, name), text(row, id), text(row, order), text(row, address));
    }

    private String text(Sheet.SheetRow row, @Nullable Heading column) {
        return sheet.cell(row, column).text();
    }

    /** The column that a pickup and its delivery share if nothing else links them. */
    @Nullable
    Heading orderOrId() {
        return order != null ? order : id;
    }

    /** Takes a column that links nothing for the id, if there is none and each row has its own value. */
    void offerAsId(Heading column) {
        if (id == null
                && column.whole().matches(".*(?:id|no|number|ref|name)")
                && new HashSet<>(sheet.texts(column)).size() == sheet.rows().size()) {
            id = sheet.columns().bind(column, "id");
        }
    }
}

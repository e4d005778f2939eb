package app.vitrine.transfer.items;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;

/** This site's part of an exported id, by which an import tells its own exports from another site's. */
@ServiceHelper
public class ExportMark {
    @Inject
    private SqlRunner sql;

    public String get() {
        return sql.texts(Sql.of("select mark from export_mark")).get(0);
    }
}

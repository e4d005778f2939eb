package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.support.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** What the platform can do with none of Vitrine in the way. */
final class Ceilings {
    private Ceilings() {}

    /** A running {@link BareServlet}, started by the launcher as a site is. */
    static Installation servlet(Path home, byte[] page) throws IOException {
        Installation bare = new Installation(home).atFullSpeed();
        Files.delete(bare.war());
        String servlet = BareServlet.class.getName().replace('.', '/');
        WebArchive war = ShrinkWrap.create(WebArchive.class)
                .addAsWebResource(new ByteArrayAsset(page), "page.html")
                .addAsResource(servlet + ".class");
        war.as(ZipExporter.class).exportTo(bare.war().toFile());
        bare.serveUntil("is running");
        return bare;
    }

    /** Searches a second, if every core did nothing but SQLite's ranking of the matches. */
    static double ranking(Path database, List<String> words) throws SQLException {
        try (DatabaseFile file = new DatabaseFile(database)) {
            long start = System.nanoTime();
            for (String word : words) {
                assertThat(file.texts(
                                "select rowid from search_index where search_index match ?"
                                        + " order by bm25(search_index, 10, 1) limit 20",
                                word + "*"))
                        .isNotEmpty();
            }
            return words.size() * Runtime.getRuntime().availableProcessors() / Report.secondsSince(start);
        }
    }
}

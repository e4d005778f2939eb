package app.vitrine.catalogue.presentation;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** An {@link About} in an entity. Jakarta Persistence 3.1 cannot embed a record. */
@Embeddable
public class AboutColumns {
    private String about;

    @Column(name = "about_html")
    private String html;

    @Column(name = "picture_id")
    private @Nullable Long pictureId;

    protected AboutColumns() {}

    public AboutColumns(About value) {
        about = value.text();
        html = value.html();
        pictureId = value.pictureId();
    }

    public About value() {
        return new About(about, html, pictureId);
    }
}

package app.vitrine.site;

import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Markdown;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/** The single row of site settings, created at set-up. */
@Entity
public class Site extends VersionedEntity {
    /** Raise this whenever the same content would give other index entries or sort keys. */
    private static final int INDEX_VERSION = 1;

    private String name;
    private String introduction;

    @Enumerated(EnumType.STRING)
    private Signup signup;

    @Column(name = "time_zone")
    private String timeZone;

    @Enumerated(EnumType.STRING)
    private Language language;

    @Column(name = "comments_open")
    private boolean commentsOpen;

    @Column(name = "logo_id")
    private @Nullable Long logoId;

    private String accent;
    private String footer;

    @Column(name = "footer_html")
    private String footerHtml;

    private String menu;

    @Enumerated(EnumType.STRING)
    private Look look;

    @Column(name = "cover_id")
    private @Nullable Long coverId;

    @Column(name = "map_tiles")
    private String mapTiles;

    @Column(name = "map_credit")
    private String mapCredit;

    @Column(name = "index_version")
    private int indexVersion = INDEX_VERSION;

    protected Site() {}

    Site(SiteSettings settings) {
        change(settings);
    }

    final void change(SiteSettings settings) {
        settings.check().throwIfAny();
        name = settings.name();
        introduction = settings.introduction();
        signup = settings.signup();
        timeZone = settings.timeZone();
        language = settings.language();
        commentsOpen = settings.commentsOpen();
        logoId = settings.appearance().logoId();
        accent = settings.appearance().accent();
        footer = settings.appearance().footer().source();
        footerHtml = settings.appearance().footer().html();
        menu = settings.appearance().menu();
        look = settings.appearance().look();
        coverId = settings.appearance().coverId();
        mapTiles = settings.appearance().tiles().address();
        mapCredit = settings.appearance().tiles().credit();
    }

    /** Returns whether it was outdated. */
    boolean markIndexCurrent() {
        boolean outdated = indexVersion != INDEX_VERSION;
        indexVersion = INDEX_VERSION;
        return outdated;
    }

    SiteSettings settings() {
        return new SiteSettings(
                name,
                introduction,
                signup,
                timeZone,
                language,
                commentsOpen,
                new Appearance(
                        look,
                        logoId,
                        coverId,
                        accent,
                        Markdown.stored(footer, footerHtml),
                        menu,
                        new MapTiles(mapTiles, mapCredit)));
    }
}

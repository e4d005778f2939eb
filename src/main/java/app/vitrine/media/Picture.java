package app.vitrine.media;

import app.vitrine.account.Account;
import app.vitrine.media.decode.Renditions;
import app.vitrine.platform.database.BaseEntity;
import app.vitrine.platform.text.Text;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An uploaded picture, identified by a hash of its content. The same file is stored once, whoever uploads it. */
@Entity
public class Picture extends BaseEntity {
    private static final int MAX_NAME_LENGTH = 100;

    private String hash;
    private String name;
    private int width;
    private int height;
    private String extension;

    /** The name of the upload's copy; empty for a picture of a version that kept none. */
    private String original;

    private int turns;

    @Column(name = "zoom_width")
    private int zoomWidth;

    @Column(name = "is_private")
    private boolean isPrivate;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    @Column(name = "uploaded_at")
    private @Nullable Instant uploadedAt;

    @ManyToMany
    @JoinTable(
            name = "picture_uploader",
            joinColumns = @JoinColumn(name = "picture_id"),
            inverseJoinColumns = @JoinColumn(name = "account_id"))
    private Set<Account> uploaders = new HashSet<>();

    protected Picture() {}

    Picture(String hash, String filename, String original, int turns, Renditions renditions) {
        this.hash = hash;
        this.original = original;
        this.turns = turns;
        name = Text.shorten(filename, MAX_NAME_LENGTH);
        width = renditions.width();
        height = renditions.height();
        extension = renditions.extension();
        zoomWidth = renditions.zoomWidth();
    }

    /** For a picture without an original, whose file has been uploaded again. */
    void keepOriginal(String fileName) {
        original = fileName;
    }

    void makePrivate() {
        isPrivate = true;
    }

    /** Whoever has uploaded the file may use the picture. */
    void uploadedBy(Account account, Instant now) {
        uploaders.add(account);
        uploadedAt = now;
    }

    PictureSummary summary() {
        return new PictureSummary(id(), hash, name, width, height, extension, original, turns, zoomWidth, isPrivate);
    }
}

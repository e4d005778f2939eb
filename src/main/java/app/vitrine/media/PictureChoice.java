package app.vitrine.media;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.web.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form's controls for one optional picture: the one that it has, a file to replace it, and a box to remove it. */
public final class PictureChoice {
    private final String name;
    private final PictureService pictures;
    private @Nullable PictureSummary picture;
    private boolean removed;

    /** {@code name} is that of the file control, and of its problems. */
    public PictureChoice(String name, @Nullable Long stored, PictureService pictures) {
        this.name = name;
        this.pictures = pictures;
        setId(stored);
    }

    /** Stores the file if one was sent, and keeps it in the form, so that it outlasts a mistake in another field. */
    public @Nullable Long resolve(Form form) {
        if (removed) {
            picture = null;
            removed = false;
        }
        new Problems()
                .addFrom(name, () -> form.uploads().forEach(file -> picture = pictures.store(file)))
                .throwIfAny();
        return getId();
    }

    public @Nullable Long getId() {
        return picture == null ? null : picture.id();
    }

    /** An id that the library no longer has gives no picture. */
    public void setId(@Nullable Long id) {
        picture = id == null ? null : pictures.find(List.of(id)).get(id);
    }

    public @Nullable PictureSummary getPicture() {
        return picture;
    }

    public boolean isRemoved() {
        return removed;
    }

    public void setRemoved(boolean removed) {
        this.removed = removed;
    }
}

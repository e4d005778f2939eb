package app.vitrine.media;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.form.Upload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form's controls for one optional picture: the one that it has, a file to replace it, and a box to remove it. */
public final class PictureChoice {
    private final String name;
    private final PictureService pictures;
    private final @Nullable PictureSummary stored;
    private @Nullable PictureSummary picture;
    private boolean unavailable;
    private boolean removed;

    /** {@code name} is that of the file control, and of its problems. */
    public PictureChoice(String name, @Nullable Long storedId, PictureService pictures) {
        this.name = name;
        this.pictures = pictures;
        stored = pictures.find(storedId).orElse(null);
        picture = stored;
    }

    /** Stores the file if one was sent, and keeps it in the form, so that it outlasts a mistake in another field. */
    public @Nullable Long resolve(Form form) {
        if (removed) {
            picture = null;
            removed = false;
        }
        List<Upload> sent = form.uploads().stream()
                .filter(file -> file.control().equals(name))
                .toList();
        new Problems()
                .addIf(unavailable && sent.isEmpty(), name, Message.of("item.pictures.gone"))
                .addFrom(name, () -> sent.forEach(file -> picture = pictures.store(file)))
                .throwIfAny();
        return getId();
    }

    public @Nullable Long getId() {
        return picture == null ? null : picture.id();
    }

    /** The id comes from the browser, so it counts only if it is the stored one or one that the caller may use. */
    public void setId(@Nullable Long id) {
        if (id == null) {
            picture = null;
        } else {
            picture = (stored != null && stored.id() == id)
                    ? stored
                    : pictures.findUsable(id).orElse(null);
        }
        unavailable = id != null && picture == null;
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

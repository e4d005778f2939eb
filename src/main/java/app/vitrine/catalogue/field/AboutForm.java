package app.vitrine.catalogue.field;

import app.vitrine.catalogue.presentation.About;
import app.vitrine.media.PictureChoice;
import app.vitrine.media.PictureService;
import app.vitrine.platform.web.form.Form;

/** A form's controls for an {@link About}. */
public final class AboutForm {
    private final PictureChoice picture;
    private String text;

    public AboutForm(About stored, PictureService pictures) {
        picture = new PictureChoice("picture", stored.pictureId(), pictures);
        text = stored.text();
    }

    /** Stores the picture that came with the form. */
    public About resolve(Form form) {
        return About.of(text, picture.resolve(form));
    }

    public PictureChoice getPicture() {
        return picture;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}

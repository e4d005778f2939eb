package app.vitrine.platform.web;

/** A page whose form edits something that another person may save first. */
public abstract class EditPage implements Page {
    private long version;

    /** The stored version after loading; in an action, the one that the form was opened with. */
    public long getVersion() {
        return version;
    }

    public void setVersion(long version) {
        this.version = version;
    }
}

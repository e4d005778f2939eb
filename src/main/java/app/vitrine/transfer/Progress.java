package app.vitrine.transfer;

import app.vitrine.platform.database.WriteLock;
import app.vitrine.platform.text.Message;

/** A job's progress. One thread writes it, and others read it. */
public final class Progress {
    private volatile Step step = new Step(Message.of("job.waiting").text(), 0, 0);

    /**
     * A moment of the work.
     *
     * @param total 0 if it is not known
     */
    public record Step(String label, long done, long total) {
        private String text() {
            return total == 0
                    ? label
                    : label + " (" + Message.of("job.position", done, total).text() + ")";
        }
    }

    public void begin(Message label, long total) {
        step = new Step(label.text(), 0, total);
    }

    public void reach(long done) {
        Step before = step;
        step = new Step(before.label(), done, before.total());
        WriteLock.describe(step::text);
    }

    Step step() {
        return step;
    }
}

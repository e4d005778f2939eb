package app.vitrine.platform.config;

/** A reason not to start or go on that the operator can mend. Its message is the one sentence that they are shown. */
public class StartException extends RuntimeException {
    public StartException(String sentence) {
        super(sentence);
    }

    public StartException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}

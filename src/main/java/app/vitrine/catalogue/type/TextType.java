package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.util.Optional;

/** One line of text. */
public class TextType implements ValueType {
    public static final int MAX_LENGTH = 500;

    @Override
    public Optional<String> parse(FieldDefinition field, String typed) {
        return Optional.of(Text.line(typed)).filter(text -> text.length() <= MAX_LENGTH);
    }

    @Override
    public Message expectation(FieldDefinition field) {
        return Message.of("form.tooLong", MAX_LENGTH);
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.FREE_TEXT;
    }
}

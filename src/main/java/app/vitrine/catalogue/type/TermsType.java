package app.vitrine.catalogue.type;

import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Message;
import java.util.List;

/** Any number of free values, such as subjects or tags. They keep the order in which they were given. */
final class TermsType extends TextType {
    @Override
    public boolean isMultiple() {
        return true;
    }

    @Override
    public List<String> split(String text, List<String> stored) {
        return ValueLists.split(text, stored);
    }

    @Override
    public Object toJson(List<String> values) {
        return values;
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.LINE;
    }

    @Override
    public String getControl() {
        return "terms";
    }

    @Override
    public String getHint() {
        return Message.of("value.hint.TERMS").text();
    }
}

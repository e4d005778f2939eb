package app.vitrine.catalogue.bulk;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.browse.ValueCount;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The table of a field's terms, or with {@code ?term=} the form that renames, merges or removes one. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/terms/{field}", view = "/admin/catalogue/terms.xhtml")
public class TermsPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private TermService termService;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private FieldDefinition field;
    private Slice<ValueCount> terms;
    private List<String> suggestions = List.of();
    private String term;
    private int uses;
    private String name;

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        field = collection
                .field(address.variable("field"))
                .filter(collection.termFields()::contains)
                .orElseThrow(NotFoundException::new);
        terms = termService.list(field, address.parameter("q"), address.page());
        term = address.parameter("term");
        name = term;
        if (!term.isEmpty()) {
            uses = termService.itemsWith(field, term).size();
            suggestions = termService.suggestions(field);
        }
    }

    public void rename() {
        new Problems()
                .addIf(Text.line(name).isEmpty(), "name", Message.of("maker.name.missing"))
                .throwIfAny();
        replaceWith(name);
    }

    public void remove() {
        replaceWith("");
    }

    private void replaceWith(String typed) {
        exchange.redirect(
                exchange.getAddress().without("term").link(), termService.replace(collection, field, term, typed));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public FieldDefinition getField() {
        return field;
    }

    public Slice<ValueCount> getTerms() {
        return terms;
    }

    public List<String> getSuggestions() {
        return suggestions;
    }

    public String getTerm() {
        return term;
    }

    public int getUses() {
        return uses;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}

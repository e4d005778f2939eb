package app.vitrine.catalogue;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A collection as pages see it, with its fields in order. */
public record CollectionDefinition(
        long id, String slug, Words words, boolean makerRequired, List<FieldDefinition> fields) {
    public String path() {
        return "/catalogue/" + Address.encode(slug);
    }

    public String adminPath() {
        return "/admin" + path();
    }

    public String makersPath() {
        return adminPath() + "/makers";
    }

    public List<FieldDefinition> cardFields() {
        return fields.stream().filter(FieldDefinition::onCards).toList();
    }

    /**
     * Checks a draft against every rule, and gives the values to store by field id.
     *
     * @throws InvalidException with all that is wrong
     */
    Map<Long, String> accept(ItemDraft draft) {
        Problems problems = Problems.in(draft)
                .addIf(draft.name().isEmpty(), "name", Message.of("form.required", words.name()))
                .addIf(makerRequired && draft.maker().isEmpty(), "maker", Message.of("form.required", words.maker()))
                .addIf(!draft.hasUsableImageUrl(), "imageUrl", Message.of("item.imageUrl.invalid"));
        Map<Long, String> values = new HashMap<>();
        for (FieldDefinition field : fields) {
            field.read(draft.values().getOrDefault(field.slug(), ""), problems)
                    .ifPresent(value -> values.put(field.id(), value));
        }
        problems.throwIfAny();
        return values;
    }
}

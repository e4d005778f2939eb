package app.vitrine.transfer.items.plan;

import app.vitrine.catalogue.type.FieldDraft;

/**
 * What becomes of one column.
 *
 * @param field the slug, if the target is an existing field
 * @param draft what it would be as a new field
 * @param inName whether a field's value is part of the item's name too
 */
public record ColumnPlan(ColumnTarget target, String field, FieldDraft draft, CellFormat format, boolean inName) {
    public boolean isField() {
        return target == ColumnTarget.FIELD || target == ColumnTarget.NEW_FIELD;
    }
}

package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.List;

/** Finds the columns that name pictures, under any heading. */
final class PictureColumns {
    private PictureColumns() {}

    /** Thumbnails beside full-size pictures are left out, or each would be there twice. */
    static void assign(Assignment columns, boolean byValues) {
        SheetSurvey survey = columns.survey();
        // An export's other columns are fields, and a sheet's only column is its items' names.
        boolean guessing = byValues && !survey.isExport() && survey.columns().size() > 1;
        List<Integer> found = columns.free()
                .filter(at -> at == survey.pictureColumn()
                        || columns.heading(at).equals(Headings.FILES)
                        || (guessing && namesPictures(columns.column(at))))
                .toList();
        boolean fullSize = columns.has(ColumnTarget.IMAGE_URL)
                || found.stream().anyMatch(at -> !columns.column(at).means(Meaning.THUMBNAIL));
        found.forEach(at -> columns.put(
                at,
                fullSize && columns.column(at).means(Meaning.THUMBNAIL) ? ColumnTarget.SKIP : ColumnTarget.IMAGE_URL));
        if (survey.pictureColumn() != ImportPlan.NONE) {
            // A column whose cells held only pictures has no text.
            columns.putAll(
                    at -> columns.column(at).isEmpty() && columns.column(at).means(Meaning.PICTURE), ColumnTarget.SKIP);
        }
    }

    /** A scan of a receipt is no picture for visitors. */
    private static boolean namesPictures(ColumnProfile column) {
        boolean headed = column.means(Meaning.PICTURE);
        boolean named = column.namesPictures()
                || (headed
                        && !column.means(Meaning.CREDIT)
                        && column.sample().share(text -> LinkType.isWebAddress(text) || PictureRefs.isFileName(text))
                                >= 0.6);
        return named && !column.means(Meaning.PRIVATE) && !column.heading().regionMatches(true, 0, "meta:", 0, 5);
    }
}

package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.Reader;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.problem.Problems;
import app.vitrine.transfer.files.FileReport;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    private static final List<String> CHOICES = List.of("a", "b", "a|b", "N/A", "x, y", "=1");
    /** One of each type, some with the labels of an export's own columns. */
    private static final CollectionDefinition ALL_TYPES = new CollectionDefinition(
            1,
            1,
            "things",
            new CollectionLabels("Things", "", "", "=Maker", "Title"),
            CollectionSettings.DEFAULT,
            Presentation.DEFAULT,
            new Reader(Visibility.STAFF, true),
            Stream.of(FieldType.values())
                    .map(type -> new FieldDraft(label(type), type, "kg", String.join("\n", CHOICES), "", "", Set.of())
                            .define(type.ordinal() + 1, "f" + type.ordinal(), new Problems()))
                    .toList());

    private static String label(FieldType type) {
        return Map.of(FieldType.YEAR, "Published", FieldType.LONG_TEXT, "Description", FieldType.TEXT, "Vitrine ID")
                .getOrDefault(type, type.label());
    }

    @Property(seed = "42", tries = 150)
    void exportThenImportChangesNothing(@ForAll("drafts") List<ItemDraft> drafts, @ForAll SheetFormat format)
            throws IOException {
        List<ItemDetail> items = IntStream.range(0, drafts.size())
                .mapToObj(at -> stored(at + 1, drafts.get(at)))
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        SheetWriter writer = format.writer(file, ExportRows.headings(ALL_TYPES));
        writer.write(
                items.stream().map(item -> ExportRows.cells(item, Trial.MARK)).toList());
        writer.finish();

        Trial trial = Trial.of(file.toByteArray(), Destination.of(ALL_TYPES), items);

        assertThat(trial.report())
                .isEqualTo(new ImportReport(
                        new ImportCounts(0, 0, items.size(), 0),
                        List.of(),
                        0,
                        0,
                        List.of(),
                        GoneItems.NONE,
                        FileReport.NONE));
    }

    @Provide
    Arbitrary<List<ItemDraft>> drafts() {
        Arbitrary<String> text = Arbitraries.of(
                        "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\n", " ", "0", "1.250", "é", "😀", "<b>", "&",
                        "_x0041_", "N/A", "Total", "|", "a")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        Arbitrary<Long> number = Arbitraries.longs().between(-999_999_999_999_999L, 999_999_999_999_999L);
        List<Arbitrary<List<String>>> values = List.of(
                text.map(List::of),
                text.map(List::of),
                number.map(whole -> List.of(whole.toString())),
                Arbitraries.integers().between(-9999, 9999).map(year -> List.of(year.toString())),
                Arbitraries.oneOf(number, Arbitraries.longs().between(1000, 9999))
                        .map(digits -> List.of(BigDecimal.valueOf(digits, 3).toPlainString())),
                number.map(cents -> List.of(BigDecimal.valueOf(cents, 2).toPlainString())),
                Arbitraries.longs()
                        .between(-300_000, 60_000)
                        .map(day -> List.of(LocalDate.ofEpochDay(day).toString())),
                Arbitraries.of("yes", "no").list().ofMaxSize(1),
                Arbitraries.of(CHOICES).list().ofMaxSize(1),
                Arbitraries.of(CHOICES).list().ofMaxSize(3),
                Arbitraries.of("https://example.org/a,b?c=\"d\"").list().ofMaxSize(1),
                text.list().ofMaxSize(3),
                Arbitraries.of("c. 1950", "03/04/2020", "44123", "0", "N/A", "1901–05")
                        .list()
                        .ofMaxSize(1),
                Arbitraries.of("46.02, -112.52", "-1, 2", "0, 0").list().ofMaxSize(1));
        Arbitrary<Map<String, List<String>>> bySlug = Combinators.combine(values)
                .as(lists ->
                        IntStream.range(0, lists.size()).boxed().collect(Collectors.toMap(at -> "f" + at, lists::get)));
        return Combinators.combine(
                        text.list().ofMaxSize(3),
                        text.filter(name -> !name.isBlank()),
                        bySlug,
                        text,
                        Arbitraries.of(true, false))
                .as((maker, name, typed, description, published) ->
                        new ItemDraft(maker, name, typed, PictureRefs.NONE, description, List.of(), published))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    private static ItemDetail stored(long id, ItemDraft draft) {
        ItemValues values = Item.of(ALL_TYPES, draft).values();
        return new ItemDetail(
                new ItemSummary(
                        id,
                        ALL_TYPES,
                        draft.makers(),
                        draft.name(),
                        draft.published(),
                        false,
                        PictureRefs.NONE,
                        values,
                        List.of()),
                draft.description(),
                "",
                1);
    }
}

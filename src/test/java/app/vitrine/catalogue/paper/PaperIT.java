package app.vitrine.catalogue.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PaperIT extends CollectionTest {
    @BeforeEach
    void addItems() {
        addField("Price", "Money", "Unit=€");
        addField("Insured", "Money", "Unit=€", "Who can see it=Staff only");
        load(30);
    }

    private void load(int count) {
        ApiClient.of(admin)
                .upload(
                        "/imports?collection=" + list.replace("/catalogue/", ""),
                        IntStream.rangeClosed(1, count)
                                .mapToObj(at -> "%s,No. %d,%d,100.10,%s"
                                        .formatted(at > 28 ? "Gibson" : "Fender", at, at, at == 1 ? "no" : "yes"))
                                .collect(Collectors.joining("\n", "Builder,Model,Price,Insured,Published\n", ""))
                                .getBytes(UTF_8));
    }

    @Test
    void aVisitorPrintsAllPagesOfAFilteredListButNothingPrivate() {
        Browser reader = anonymous().open(list + "?maker=Fender").follow("Print");

        assertThat(reader.texts(".printout h2"))
                .hasSize(27)
                .startsWith("Fender No. 2")
                .endsWith("Fender No. 28");
        assertThat(reader.open(list + "/print?_field=insured&_field=price&show=all&_layout=table")
                        .text())
                .contains("€30")
                .doesNotContain("Insured", "100.10", "No. 1 ", "Total");
    }

    @Test
    void staffAddPrivateFieldsAndGetTotals() {
        admin.open(table)
                .follow("Print")
                .choose("Layout", "Price list or inventory")
                .tick("Insured", true)
                .press("Apply");

        assertThat(admin.texts(".totals > *")).containsExactly("Total", "€465", "€3,003");
        assertThat(admin.text()).contains("With private values");
    }

    @Test
    void whatIsNotOnOfferIsMarkedAndNeverCalledAvailable() {
        ApiClient.of(admin).send("PATCH", list.replace("/catalogue", "/collections"), "{'selling': true}");
        admin.open(table)
                .tick("Select Fender No. 2", true)
                .choose("Action", "Mark as sold")
                .press("Apply to selected");

        assertThat(admin.open(table).follow("Print").texts("tbody tr"))
                .startsWith("Fender No. 1 Hidden €1", "Fender No. 2 €2 Sold", "Fender No. 3 €3 Available");
        assertThat(admin.open(list + "/print?show=hidden&_layout=catalogue").texts(".printout article > div > *"))
                .startsWith("Fender No. 1 Hidden", "Price: €1", "");
        assertThat(anonymous().open(list + "/print?_field=price").texts("tbody tr"))
                .startsWith("Fender No. 2 Sold €2", "Fender No. 3 €3");
        assertThat(admin.open(table + "/labels").texts(".sticker .value")).startsWith("€1", "Sold", "€2", "€3");

        admin.open(table)
                .tick("Select Fender No. 3", true)
                .choose("Action", "Move to the trash")
                .press("Apply to selected");
        assertThat(admin.open(list + "/print?show=trash").texts("tbody tr")).startsWith("Fender No. 3 In the trash €3");
    }

    @Test
    void labelsAreForTheTickedRowsAndWarnOfCodesThatWillNotWork() {
        admin.open(table)
                .tick("Select Fender No. 1", true)
                .tick("Select Gibson No. 30", true)
                .choose("Action", "Print labels")
                .press("Apply to selected");

        assertThat(admin.texts(".sticker")).containsExactly("Fender No. 1€1", "Gibson No. 30€30");
        assertThat(admin.texts(".caution")).hasSize(2).first().asString().contains("only works on this computer");
        assertThat(admin.choose("Sheet", LabelSheet.A4_21.label())
                        .fill("Start at", "21")
                        .press("Apply")
                        .texts(".label-sheet"))
                .containsExactly("Fender No. 1€1", "Gibson No. 30€30");
    }

    @Test
    void labelsAndPrintedListsHaveLimits() {
        Browser reader = anonymous();
        assertThat(IntStream.range(0, 33)
                        .map(each -> reader.get(list + "/print?maker=Gibson").status()))
                .startsWith(200)
                .endsWith(429);

        load(5010);
        assertThat(admin.get(table + "/labels").texts("h1"))
                .containsExactly("Up to 2,000 labels can be printed at once");
        assertThat(admin.text()).contains("This list has 5,040 ");
        assertThat(admin.link("Back to the list")).isEqualTo(table);
        assertThat(admin.open(list + "/print?page=2").texts(".printout h2")).hasSize(38);
    }
}

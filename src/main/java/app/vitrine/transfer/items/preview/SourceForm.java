package app.vitrine.transfer.items.preview;

import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import app.vitrine.transfer.sheet.Encodings;
import app.vitrine.transfer.sheet.ReadOptions;
import app.vitrine.transfer.sheet.Separator;
import java.util.List;
import java.util.stream.Stream;

/** The preview's controls for how the file is read. */
public final class SourceForm {
    private final SheetSurvey survey;
    private String sheet;
    private String encoding;
    private String separator;
    private String headerRow;
    private boolean combine;

    SourceForm(SheetSurvey survey) {
        this.survey = survey;
        sheet = survey.sheet().options().sheet();
        encoding = survey.sheet().options().encoding();
        separator = survey.sheet().options().separator();
        headerRow = Integer.toString(survey.header().number());
        combine = survey.options().combine() != SurveyOptions.Combine.NONE;
    }

    /** What the owner has not changed is still detected, also when the sheet comes again. */
    SurveyOptions options() {
        ReadOptions shown = survey.sheet().options();
        ReadOptions asked = survey.options().read();
        ReadOptions read = new ReadOptions(
                sheet.equals(shown.sheet()) ? asked.sheet() : sheet,
                encoding.equals(shown.encoding()) ? asked.encoding() : encoding,
                separator.equals(shown.separator()) ? asked.separator() : separator);
        int number = SurveyOptions.parseHeaderRow(Text.line(headerRow), "ref-headerRow");
        if (number == survey.header().number()) {
            number = read.equals(asked) ? survey.options().headerRow() : SurveyOptions.GUESS;
        }
        boolean combined = survey.options().combine() != SurveyOptions.Combine.NONE;
        return new SurveyOptions(
                read,
                number,
                combine == combined
                        ? survey.options().combine()
                        : combine ? SurveyOptions.Combine.ALL : SurveyOptions.Combine.NONE);
    }

    boolean isChanged() {
        return !options().equals(survey.options());
    }

    public String getFilename() {
        return survey.file().name();
    }

    public List<String> getSheets() {
        return survey.sheet().sheets();
    }

    public List<String> getEncodings() {
        return Stream.concat(
                        Encodings.COMMON.stream(),
                        Stream.of(survey.sheet().options().encoding()))
                .distinct()
                .toList();
    }

    public List<SelectOption> getSeparators() {
        return Stream.of(Separator.values())
                .map(each -> new SelectOption(each.name(), each.label()))
                .toList();
    }

    public String getSheet() {
        return sheet;
    }

    public void setSheet(String sheet) {
        this.sheet = sheet;
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    public String getSeparator() {
        return separator;
    }

    public void setSeparator(String separator) {
        this.separator = separator;
    }

    public String getHeaderRow() {
        return headerRow;
    }

    public void setHeaderRow(String headerRow) {
        this.headerRow = headerRow;
    }

    public boolean isCombinable() {
        return survey.hasCombinedRows()
                || (survey.options().combine() == SurveyOptions.Combine.NONE && !survey.listsOwnFiles());
    }

    public boolean isCombine() {
        return combine;
    }

    public void setCombine(boolean combine) {
        this.combine = combine;
    }
}

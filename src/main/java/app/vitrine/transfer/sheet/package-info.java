/**
 * Spreadsheets as files: CSV, TSV and XLSX, read and written a row at a time, and the ways in which their cells spell
 * numbers and dates. It knows nothing of the catalogue.
 */
@NullMarked
package app.vitrine.transfer.sheet;

import org.jspecify.annotations.NullMarked;

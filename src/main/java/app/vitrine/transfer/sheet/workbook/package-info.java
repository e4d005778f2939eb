/**
 * Reads the cells of XLSX, XLS and ODS files as they are stored. What a number means in its format is decided by the
 * caller.
 */
@NullMarked
package app.vitrine.transfer.sheet.workbook;

import org.jspecify.annotations.NullMarked;

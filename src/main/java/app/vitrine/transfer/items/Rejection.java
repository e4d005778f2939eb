package app.vitrine.transfer.items;

/**
 * Why a row was not imported.
 *
 * @param column the heading; empty if the fault is the whole row's
 */
public record Rejection(int row, String column, String message) {}

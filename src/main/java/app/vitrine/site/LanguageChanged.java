package app.vitrine.site;

import app.vitrine.platform.text.Language;

/** Fired inside the transaction that gives the site another language. */
public record LanguageChanged(Language earlier) {}

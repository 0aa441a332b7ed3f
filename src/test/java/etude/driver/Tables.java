package etude.driver;

import etude.front.FrontEnd;

/** Gives tests the front end behind a row of the table of languages, which the driver hides from the tools. */
public final class Tables {
    private Tables() {}

    public static FrontEnd frontEndOf(SourceLanguage language) {
        return language.frontEnd();
    }
}

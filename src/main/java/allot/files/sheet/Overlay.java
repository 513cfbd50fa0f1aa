package allot.files.sheet;

import allot.base.Bilingual;

/**
 * Something that a sheet shows over its cells, and that is not read.
 *
 * @param place a cell or a range; empty where the file does not say
 */
public record Overlay(Sort sort, String place) {
    public enum Sort {
        COMMENT("Comments on cells were not read", "Nie wczytano komentarzy do komórek"),
        DRAWING(
                "Text boxes, lines or pictures lie over the sheet, and were not read",
                "Na arkuszu leżą pola tekstowe, linie lub obrazy, których nie wczytano"),
        CONDITIONAL_STRIKE(
                "Conditional formatting may show cells as struck out, and they were read like the rest",
                "Formatowanie warunkowe może przekreślać komórki, a wczytano je tak jak pozostałe");

        private final String en;
        private final String pl;

        Sort(String en, String pl) {
            this.en = en;
            this.pl = pl;
        }

        public Bilingual words() {
            return new Bilingual(en, pl);
        }
    }
}

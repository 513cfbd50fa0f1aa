package allot.cli;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.imports.roster.RosterTemplate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Writes an empty list of participants for a plan.")
@SuppressWarnings("NullAway.Init")
final class TemplateCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "PLAN", description = Inputs.PLAN)
    String plan;

    @Parameters(index = "1", paramLabel = "FILE", description = "A new file: CSV if it ends in .csv, else XLSX.")
    Path file;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Override
    public void run() {
        RosterTemplate template = new RosterTemplate(Inputs.plan(plan).plan(), language);
        boolean csv = file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        try {
            Files.write(file, (csv ? template.csv() : template.xlsx()).bytes(), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "unwritable-file",
                    Bilingual.of(
                            "%s cannot be written. It must be a new file in a folder that exists.",
                            "Nie można zapisać %s. To musi być nowy plik w istniejącym folderze.", file));
        }
    }
}

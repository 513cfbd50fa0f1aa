package allot.cli;

import allot.base.Language;
import allot.files.imports.roster.Roster;
import allot.files.sheet.Spreadsheet;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import-participants", description = "Reads a list of participants and prints it as JSON facts.")
@SuppressWarnings("NullAway.Init")
final class ImportParticipantsCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PLAN", description = Inputs.PLAN)
    String plan;

    @Parameters(index = "1", paramLabel = "FILE", description = "CSV, XLSX, XLS or ODS; - for standard input.")
    Path file;

    @Option(names = "--sheet", description = "The sheet to read, where several hold a list.")
    @Nullable
    String sheet;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Override
    public void run() {
        Roster roster = Roster.read(Inputs.plan(plan).plan(), Inputs.file(file, Spreadsheet.MOST_BYTES), sheet);
        command.commandLine().getOut().println(roster.toJson(language).toPrettyString());
    }
}

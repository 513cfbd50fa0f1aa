package allot.cli;

import allot.base.Language;
import allot.files.imports.prices.PriceImport;
import allot.files.imports.prices.PriceQuery;
import allot.files.sheet.Spreadsheet;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import-prices", description = "Averages daily share prices over a period and prints the mean as JSON.")
@SuppressWarnings("NullAway.Init")
final class ImportPricesCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Daily quotes; - for standard input.")
    List<Path> files;

    @Option(names = "--from", required = true, paramLabel = "DAY", description = "The first day of the period.")
    String from;

    @Option(names = "--to", required = true, paramLabel = "DAY", description = "Its last day.")
    String to;

    @Option(names = "--basis", description = "volume-weighted (the default) or close.")
    @Nullable
    String basis;

    @Option(names = "--instrument", description = "A name, ticker or ISIN, where the files quote several.")
    @Nullable
    String instrument;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Override
    public void run() {
        PriceImport prices = new PriceImport(PriceQuery.of(from, to, basis, instrument));
        for (Path file : files) {
            prices.add(
                    files.size() == 1 ? "" : String.valueOf(file.getFileName()),
                    Inputs.file(file, Spreadsheet.MOST_BYTES));
        }
        command.commandLine().getOut().println(prices.mean().toJson(language).toPrettyString());
    }
}

using Spectre.Console;

namespace Gnc.Flight.Cli.Reports;

/// <summary>A page as plain text for the terminal.</summary>
internal static class TextReport
{
    public static string Render(Page page)
    {
        using var text = new StringWriter { NewLine = "\n" };
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = 160;
        console.Profile.Capabilities.Unicode = true;
        foreach (object block in page.Title is null ? page.Blocks : page.Blocks.Prepend(page.Title))
        {
            switch (block)
            {
                case string note:
                    text.WriteLine(Terminal.Printable(note));
                    break;
                case FactList { Facts: [_, ..] facts }:
                    int width = facts.Max(fact => fact.Name.Length) + 2;
                    Array.ForEach(facts, fact => text.WriteLine(Terminal.Printable(fact.Name.PadRight(width) + fact.Value)));
                    break;
                case Listing { Rows.Length: > 0 } listing:
                    text.WriteLine($"\n{Terminal.Printable(listing.Heading)}");
                    console.Write(Tabulate(listing));
                    break;
            }
        }

        return text + (page.Title is null ? "" : "\n");
    }

    private static Table Tabulate(Listing listing)
    {
        Table table = new Table().Border(TableBorder.Rounded).AddColumns([.. listing.Columns.Select(column => new TableColumn(Cell(column)).RightAligned())]);
        foreach (string[] row in listing.Rows)
        {
            table.AddRow(row.Select(Cell));
        }

        return table;
    }

    private static Text Cell(string text) => new(Terminal.Printable(text));
}

namespace Gnc.Flight.Testing;

/// <summary>One of the manual's scenarios. Its name starts with its verb.</summary>
internal sealed record Example(string Name)
{
    public static IEnumerable<Example> All =>
        Directory.GetFiles(Repository.File("docs/examples"), "*.json").Order(StringComparer.Ordinal).Select(path => new Example(System.IO.Path.GetFileNameWithoutExtension(path)));

    public string Verb => Name.Split('-')[0];

    public string Path => Repository.File($"docs/examples/{Name}.json");
}
